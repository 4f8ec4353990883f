// SPDX-License-Identifier: GPL-2.0-only
/* Packing 9-bit words into bytes */

#include <kunit/test.h>

#include "bus/pack9.h"

static const struct pack9_case {
	const char *name;
	size_t count;
	u16 words[9];
	size_t len;
	u8 want[18];
} pack9_table[] = {
	{ "nothing", 0, {}, 0, {} },
	{ "D/C leads each word", 8, { 0x100, 0x100, 0x100, 0x100, 0x100, 0x100, 0x100, 0x100 },
	  9, { 0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01, 0x00 } },
	{ "commands", 8, { 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff },
	  9, { 0x7f, 0xbf, 0xdf, 0xef, 0xf7, 0xfb, 0xfd, 0xfe, 0xff } },
	{ "seven NOPs pad one word", 1, { 0xaf },
	  9, { 0x57, 0xb8, 0xdc, 0x6e, 0x37, 0x1b, 0x8d, 0xc6, 0xe3 } },
	{ "a second group", 9, { 0, 0, 0, 0, 0, 0, 0, 0x1a5, 0x1ff },
	  18, { 0, 0, 0, 0, 0, 0, 0, 0x01, 0xa5,
		0xff, 0xb8, 0xdc, 0x6e, 0x37, 0x1b, 0x8d, 0xc6, 0xe3 } },
};

KUNIT_ARRAY_PARAM_DESC(pack9, pack9_table, name);

static void pack9_literal(struct kunit *test)
{
	const struct pack9_case *c = test->param_value;
	u8 stream[19];

	/* What the last transfer left must not show through. */
	memset(stream, 0xff, sizeof(stream));
	for (size_t i = 0; i < c->count; i++)
		monopanel_pack9(stream, i, c->words[i]);

	KUNIT_EXPECT_EQ(test, monopanel_pack9_finish(stream, c->count, 0xe3), c->len);
	KUNIT_EXPECT_MEMEQ(test, stream, c->want, c->len);
	KUNIT_EXPECT_EQ(test, stream[c->len], 0xff);
}

static struct kunit_case pack9_cases[] = {
	KUNIT_CASE_PARAM(pack9_literal, pack9_gen_params),
	{ }
};

static struct kunit_suite pack9_suite = { .name = "monopanel-pack9", .test_cases = pack9_cases };
kunit_test_suite(pack9_suite);
