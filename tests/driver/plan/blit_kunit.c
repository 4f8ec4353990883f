// SPDX-License-Identifier: GPL-2.0-only
/* The blitter: literal bytes, and seeded random cases against a naive reference */

#include <kunit/test.h>
#include <linux/module.h>
#include <linux/prandom.h>

#include "plan/blit.c"

#define W	0xffffff
#define G	0x808080

static const struct literal_case {
	const char *name;
	u32 pixels[3][4];
	struct drm_rect clip;
	unsigned int rotation;
	struct monopanel_tone tone;
	u8 want[4];
} literal_cases[] = {
	/* The frame holds 0xf0 before; only rows 0 to 2 (or 3, if turned) are glass. */
	{ "top row is bit 0", { { W, 0, 0, W }, { 0, W, 0, W }, { 0, 0, W, W } },
	  { 0, 0, 4, 3 }, 0, { 128 }, { 0xf1, 0xf2, 0xf4, 0xf7 } },
	{ "clip", { { W, W, W, W }, { W, W, W, W }, { W, W, W, W } },
	  { 1, 1, 3, 2 }, 0, { 128 }, { 0xf0, 0xf2, 0xf2, 0xf0 } },
	{ "clip beyond the glass", { { W, W, W, W }, { W, W, W, W }, { W, W, W, W } },
	  { -5, 2, 99, 99 }, 0, { 128 }, { 0xf4, 0xf4, 0xf4, 0xf4 } },
	{ "empty clip", { { W, W, W, W } },
	  { 2, 0, 2, 3 }, 0, { 128 }, { 0xf0, 0xf0, 0xf0, 0xf0 } },
	{ "threshold", { { 0x7f7f7f, 0x808080, 0xff7f7f7f, 0xff808080 } },
	  { 0, 0, 4, 3 }, 0, { 128 }, { 0xf0, 0xf1, 0xf0, 0xf1 } },
	{ "luma, not brightness", { { 0xff0000, 0x00ff00, 0x0000ff, 0xff00ff } },
	  { 0, 0, 4, 3 }, 0, { 128 }, { 0xf0, 0xf1, 0xf0, 0xf0 } },
	{ "highest threshold", { { W, 0xfefefe, 0xfffffe } },
	  { 0, 0, 4, 3 }, 0, { 255 }, { 0xf1, 0xf0, 0xf0, 0xf0 } },
	{ "invert", { { W } },
	  { 0, 0, 2, 2 }, 0, { 128, false, true }, { 0xf2, 0xf3, 0xf0, 0xf0 } },
	{ "half grey dithers to a chequer", { { G, G, G, G }, { G, G, G, G } },
	  { 0, 0, 4, 3 }, 0, { 1, true }, { 0xf1, 0xf2, 0xf1, 0xf2 } },
	{ "90: top left to top right", { { W, W } },
	  { 0, 0, 4, 3 }, 90, { 128 }, { 0xf0, 0xf0, 0xf3, 0xf0 } },
	{ "180: top left to bottom right", { { W, W } },
	  { 0, 0, 4, 3 }, 180, { 128 }, { 0xf0, 0xf0, 0xf4, 0xf4 } },
	{ "270: top left to bottom left", { { W, W } },
	  { 0, 0, 4, 3 }, 270, { 128 }, { 0xfc, 0xf0, 0xf0, 0xf0 } },
};

KUNIT_ARRAY_PARAM_DESC(literal, literal_cases, name);

static void blit_literal(struct kunit *test)
{
	const struct literal_case *c = test->param_value;
	struct monopanel_frame *frame = kunit_kmalloc(test, sizeof(*frame), GFP_KERNEL);
	const bool turned = c->rotation % 180;
	const struct monopanel_glass glass = { 0, turned ? 3 : 4, turned ? 4 : 3, c->rotation };
	const struct monopanel_source source = {
		(const u8 *)c->pixels, DRM_FORMAT_XRGB8888, sizeof(c->pixels[0])
	};

	KUNIT_ASSERT_NOT_NULL(test, frame);
	memset(frame, 0xf0, sizeof(*frame));
	monopanel_blit(frame, &glass, &source, &c->clip, &c->tone);

	for (int x = 0; x < 4; x++)
		KUNIT_EXPECT_EQ_MSG(test, frame->column[x].page[0], c->want[x], "column %d", x);
}

static unsigned int naive_luma(const struct monopanel_source *source, int x, int y)
{
	const u8 *line = source->pixels + (source->y + y) * source->pitch;
	unsigned int red, green, blue, pixel;

	x += source->x;

	switch (source->format) {
	case DRM_FORMAT_R1:
		return line[x / 8] >> (source->lsb_first ? x % 8 : 7 - x % 8) & 1 ? 255 : 0;
	case DRM_FORMAT_R8:
		return line[x];
	case DRM_FORMAT_RGB565:
		pixel = line[2 * x] + 256 * line[2 * x + 1];
		red = (pixel >> 11) * 33 / 4;
		green = (pixel >> 5 & 63) * 65 / 16;
		blue = (pixel & 31) * 33 / 4;
		break;
	default:
		blue = line[4 * x];
		green = line[4 * x + 1];
		red = line[4 * x + 2];
	}

	return (77 * red + 150 * green + 29 * blue) / 256;
}

/* The Bayer matrix from its definition: interleave x ^ y with y, and reverse. */
static unsigned int naive_level(int x, int y)
{
	unsigned int rank = 0;

	for (int bit = 0; bit < 3; bit++)
		rank = rank * 4 + ((x ^ y) >> bit & 1) * 2 + (y >> bit & 1);

	return 4 * rank + 2;
}

static void naive_blit(struct monopanel_frame *frame, const struct monopanel_glass *glass,
		       const struct monopanel_source *source, const struct drm_rect *clip,
		       const struct monopanel_tone *tone)
{
	const int w = glass->transposed ? glass->height : glass->width;
	const int h = glass->transposed ? glass->width : glass->height;

	for (int gy = 0; gy < glass->height; gy++) {
		for (int gx = 0; gx < glass->width; gx++) {
			const int u = glass->transposed ? gy : gx, v = glass->transposed ? gx : gy;
			const int xs[] = { u, v, w - 1 - u, h - 1 - v };
			const int ys[] = { v, w - 1 - u, h - 1 - v, u };
			int x = xs[glass->rotation / 90], y = ys[glass->rotation / 90];
			u8 *byte = &frame->column[glass->column + gx].page[gy / 8];
			unsigned int level = tone->dither ? naive_level(gx, gy) : tone->threshold;

			if (x < clip->x1 || x >= clip->x2 || y < clip->y1 || y >= clip->y2)
				continue;

			*byte &= ~BIT(gy % 8);
			if ((naive_luma(source, x, y) >= level) != tone->invert)
				*byte |= BIT(gy % 8);
		}
	}
}

static int below(struct rnd_state *random, int limit)
{
	return prandom_u32_state(random) % limit;
}

static void blit_random(struct kunit *test)
{
	struct monopanel_frame *frames = kunit_kcalloc(test, 2, sizeof(*frames), GFP_KERNEL);
	const int formats = ARRAY_SIZE(monopanel_blit_formats);
	struct rnd_state random;

	KUNIT_ASSERT_NOT_NULL(test, frames);
	prandom_seed_state(&random, 1306);

	for (int round = 0; round < 2500; round++) {
		struct monopanel_glass glass = {
			.width = 8 + below(&random, 125),
			.height = 16 + below(&random, 113),
			.rotation = 90 * below(&random, 4),
			.transposed = below(&random, 2),
		};
		struct monopanel_tone tone = {
			1 + below(&random, 255), !below(&random, 3), below(&random, 2)
		};
		struct monopanel_source source = {
			.format = monopanel_blit_formats[round % formats],
			.x = below(&random, 20),
			.y = below(&random, 5),
			.lsb_first = below(&random, 2),
		};
		struct drm_rect clip;
		size_t line, size;
		u8 *pixels;
		int w, h;

		/* Whole bytes of 1 bpp take a path of their own. */
		if (below(&random, 2)) {
			glass.width &= ~7;
			source.x &= ~7;
		}

		w = glass.width;
		h = glass.height;
		if (glass.transposed != !!(glass.rotation % 180))
			swap(w, h);
		line = drm_format_info_min_pitch(drm_format_info(source.format), 0, source.x + w);

		drm_rect_init(&clip, 0, 0, w, h);
		if (below(&random, 4))
			drm_rect_init(&clip, below(&random, w + 8) - 8, below(&random, h + 8) - 8,
				      below(&random, w + 8), below(&random, h + 8));
		glass.column = below(&random, MONOPANEL_MAX_COLUMNS + 1 - glass.width);

		/* No byte to spare, so that KASAN sees any read beyond the picture */
		source.pitch = line + below(&random, 9);
		size = (source.y + h - 1) * source.pitch + line;
		pixels = kunit_kmalloc(test, size, GFP_KERNEL);
		KUNIT_ASSERT_NOT_NULL(test, pixels);
		prandom_bytes_state(&random, pixels, size);
		source.pixels = pixels;

		prandom_bytes_state(&random, &frames[0], sizeof(*frames));
		frames[1] = frames[0];
		monopanel_blit(&frames[0], &glass, &source, &clip, &tone);
		naive_blit(&frames[1], &glass, &source, &clip, &tone);
		KUNIT_ASSERT_EQ_MSG(test, memcmp(&frames[0], &frames[1], sizeof(*frames)), 0,
				    "round %d", round);
		kunit_kfree(test, pixels);
	}
}

static struct kunit_case blit_cases[] = {
	KUNIT_CASE_PARAM(blit_literal, literal_gen_params),
	KUNIT_CASE_SLOW(blit_random),
	{ }
};

static struct kunit_suite blit_suite = { .name = "monopanel-blit", .test_cases = blit_cases };
kunit_test_suite(blit_suite);

MODULE_DESCRIPTION("Unit tests of monopanel");
MODULE_LICENSE("GPL");
