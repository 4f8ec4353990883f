// SPDX-License-Identifier: GPL-2.0-only
/* The planner: literal plans, and seeded properties over any prices */

#include <kunit/test.h>
#include <linux/prandom.h>

#include "plan/rects.c"
#include "plan/plan.c"
#include "plan/ram.c"
#include "plan/start_line.c"
#include "plan_world.h"

#define I2C_COSTS	{ 9, 20, 18, 142 }
#define SPI_COSTS	{ 8, 100, 0, 1120 }

/* The RAMs that can be described. No controller has the last one. */
static const struct shape {
	const char *name;
	struct monopanel_target target;
} shapes[] = {
	{ "64 rows", { I2C_COSTS, 132, 8, 64 } },
	{ "64 rows, windows", { I2C_COSTS, 128, 8, 64, true } },
	{ "128 rows, transposed", { I2C_COSTS, 128, 16, 128, false, true, true } },
	{ "128 rows, windows", { I2C_COSTS, 128, 16, 128, true } },
	{ "64 rows, wide", { I2C_COSTS, 192, 8, 64 } },
};

KUNIT_ARRAY_PARAM_DESC(shape, shapes, name);

static const struct plan_case {
	const char *name;
	struct monopanel_target target;
	struct monopanel_area changes[2];
	struct monopanel_write want[2];
} plan_table[] = {
	{ "nothing", { I2C_COSTS, 132, 8, 64 } },
	{ "I2C bridges 6 bytes", { I2C_COSTS, 132, 8, 64 }, { { 2, 1, 10, 1 }, { 2, 1, 17, 1 } },
	  { { { 2, 1, 10, 8 }, 1, 1 } } },
	{ "I2C skips 7", { I2C_COSTS, 132, 8, 64 }, { { 2, 1, 10, 1 }, { 2, 1, 18, 1 } },
	  { { { 2, 1, 10, 1 }, 1, 1 }, { { 2, 1, 18, 1 }, 0, 1 } } },
	{ "SPI bridges 27", { SPI_COSTS, 132, 8, 64 }, { { 2, 1, 10, 1 }, { 2, 1, 38, 1 } },
	  { { { 2, 1, 10, 29 }, 1, 1 } } },
	{ "SPI skips 28", { SPI_COSTS, 132, 8, 64 }, { { 2, 1, 10, 1 }, { 2, 1, 39, 1 } },
	  { { { 2, 1, 10, 1 }, 1, 1 }, { { 2, 1, 39, 1 }, 0, 1 } } },
	{ "the column is nearly there", { I2C_COSTS, 132, 8, 64 },
	  { { 1, 1, 5, 2 }, { 4, 1, 9, 1 } },
	  { { { 1, 1, 5, 2 }, 1, 1 }, { { 4, 1, 7, 3 }, 1, 0 } } },
	{ "one window for two pages", { SPI_COSTS, 128, 8, 64, true },
	  { { 3, 1, 40, 6 }, { 4, 1, 42, 6 } }, { { { 3, 2, 40, 8 }, 1, 1 } } },
	{ "two windows for far corners", { SPI_COSTS, 128, 8, 64, true },
	  { { 0, 2, 0, 20 }, { 6, 2, 100, 20 } },
	  { { { 0, 2, 0, 20 }, 1, 1 }, { { 6, 2, 100, 20 }, 1, 1 } } },
	{ "the old window is cheaper", { SPI_COSTS, 128, 8, 64, true }, { { 0, 8, 1, 127 } },
	  { { { 0, 8, 0, 128 }, 0, 0 } } },
};

KUNIT_ARRAY_PARAM_DESC(plan, plan_table, name);

static void plan_literal(struct kunit *test)
{
	const struct plan_case *c = test->param_value;
	struct world *w = begin(test, c->target);

	for (const struct monopanel_area *area = c->changes; area < c->changes + 2; area++)
		for (int x = area->column; x < area->column + area->columns; x++)
			memset(&w->frame.column[x].page[area->page], 0xff, area->pages);

	plan_and_check(test, w);
	KUNIT_EXPECT_FALSE(test, w->plan.preamble.set_start || w->plan.preamble.enter_page_mode);
	KUNIT_ASSERT_EQ(test, w->plan.count, !!c->want[0].area.pages + !!c->want[1].area.pages);

	for (int i = 0; i < w->plan.count; i++) {
		const struct monopanel_write *got = &w->plan.writes[i], *want = &c->want[i];

		KUNIT_EXPECT_MEMEQ(test, &got->area, &want->area, sizeof(got->area));
		KUNIT_EXPECT_TRUE(test, got->set_page == want->set_page);
		KUNIT_EXPECT_TRUE(test, got->set_column == want->set_column);
	}
}

/* Move the picture up, and round. */
static void rotate_frame(struct world *w, unsigned int rows)
{
	const int pages = ring_of(w) / 8;

	for (int x = 0; x < w->target.columns; x++) {
		const union monopanel_column old = w->frame.column[x];

		for (int page = 0; page < pages; page++) {
			int from = page + rows / 8;

			w->frame.column[x].page[page] =
				(old.page[from % pages] | old.page[(from + 1) % pages] << 8) >>
				rows % 8;
		}
	}
}

static struct world *begin_with_noise(struct kunit *test, struct monopanel_target target,
				      struct rnd_state *random)
{
	struct world *w = begin(test, target);

	prandom_seed_state(random, 1315);
	prandom_bytes_state(random, &w->frame, sizeof(w->frame));
	plan_and_check(test, w);

	return w;
}

static void plan_rotation_is_one_command(struct kunit *test)
{
	const struct shape *shape = test->param_value;
	struct rnd_state random;
	struct world *w = begin_with_noise(test, shape->target, &random);
	unsigned int start = 0;

	for (unsigned int rows = 1; rows < ring_of(w); rows++) {
		rotate_frame(w, rows);
		start = (start + rows) % ring_of(w);
		plan_and_check(test, w);
		KUNIT_EXPECT_EQ(test, w->start, start);
		KUNIT_EXPECT_EQ(test, w->plan.count, 0);
	}
}

/* One line of eight rows that stays forbids the move, wherever it is in the column. */
static void plan_line_stays(struct kunit *test)
{
	const struct shape *shape = test->param_value;
	struct rnd_state random;
	struct world *w = begin_with_noise(test, shape->target, &random);

	for (int page = 0; page < ring_of(w) / 8 - 1; page++) {
		u8 line[MONOPANEL_MAX_COLUMNS];

		for (int x = 0; x < w->target.columns; x++)
			line[x] = w->frame.column[x].page[page];
		rotate_frame(w, 3);
		for (int x = 0; x < w->target.columns; x++)
			w->frame.column[x].page[page] = line[x];

		plan_and_check(test, w);
		KUNIT_EXPECT_EQ_MSG(test, w->start, 0, "page %d", page);
	}
}

/* Column 100 is bit 4 of page 12, and row 70 is that column address. */
static void plan_transposed_pixel(struct kunit *test)
{
	struct world *w = begin(test, shapes[2].target);
	const struct monopanel_area want = { 12, 1, 70, 1 };

	w->frame.column[100].page[8] = 0x40;
	plan_and_check(test, w);
	KUNIT_ASSERT_EQ(test, w->plan.count, 1);
	KUNIT_EXPECT_MEMEQ(test, &w->plan.writes[0].area, &want, sizeof(want));
	KUNIT_EXPECT_EQ(test, w->data[0], 0x10);
}

/* The array of writes has room for the worst frame on a bus with free addressing. */
static void plan_worst_case(struct kunit *test)
{
	const struct monopanel_target target = { { 9, 0, 1, 999 }, 128, 16, 128 };
	struct world *w = begin(test, target);

	for (int x = 1; x < 128; x += 2)
		memset(&w->frame.column[x], 0xff, sizeof(w->frame.column[x]));

	plan_and_check(test, w);
	KUNIT_EXPECT_EQ(test, w->plan.count, ARRAY_SIZE(w->writes));
}

static void plan_doubted_page(struct kunit *test)
{
	struct world *w = begin(test, (struct monopanel_target) { I2C_COSTS, 128, 8, 64, true });

	memset(w->ram[5], 0x5a, sizeof(w->ram[5]));
	monopanel_shadow_doubt_pages(&w->shadow, BIT(5));
	plan_and_check(test, w);
	KUNIT_EXPECT_EQ(test, w->clocks, 20 + 3 * 9 + 20 + 128 * 9);

	plan_and_check(test, w);
	KUNIT_EXPECT_EQ(test, w->clocks, 0);
}

/* In either mode, and not before there is something to write */
static void plan_doubted_addressing(struct kunit *test)
{
	struct world *w = begin(test, (struct monopanel_target) { I2C_COSTS, 128, 8, 64, true });

	for (int windowed = 1; windowed >= 0; windowed--) {
		KUNIT_ASSERT_EQ(test, w->windowed, windowed);
		monopanel_shadow_doubt_addressing(&w->shadow);
		plan_and_check(test, w);
		KUNIT_EXPECT_EQ(test, w->clocks, 0);

		w->windowed = !windowed;
		w->start = 7;
		memset(&w->at, 0xee, sizeof(w->at));
		w->frame.column[9].page[0] ^= 1;
		plan_and_check(test, w);
		KUNIT_EXPECT_EQ(test, w->windowed, windowed);
		KUNIT_EXPECT_EQ(test, w->plan.preamble.open_window, !windowed);

		for (int i = 0; i < 24; i++)
			w->frame.column[i * 37 % 128].page[i % 8] ^= 1;
		plan_and_check(test, w);
	}
}

/* Return: the clocks for all of the RAM, with mode, window and start line. */
static unsigned int whole_frame(const struct monopanel_target *target)
{
	const struct monopanel_costs *costs = &target->costs;

	if (target->has_window)
		return clocks_for(costs, 9, 0) +
		       clocks_for(costs, 0, target->pages * target->columns);

	return clocks_for(costs, 1 + target->long_start, 0) +
	       target->pages * clocks_for(costs, 3, target->columns);
}

static void plan_never_dearer(struct kunit *test)
{
	static const unsigned int sizes[] = { 1, 3, 16, 32, 142, 142, 1120, 1120 };
	static const unsigned int prices[] = { 0, 20, 60, 120, 420, 1000, 4000, 65535 };
	struct monopanel_target target = ((const struct shape *)test->param_value)->target;
	struct rnd_state random;

	prandom_seed_state(&random, 2112);

	for (int round = 0; round < 64; round++) {
		const bool i2c = round & 1;
		struct world *w;

		target.costs = (struct monopanel_costs) {
			8 + i2c, prices[round / 8], 18 * i2c, sizes[round % 8]
		};
		w = begin(test, target);

		for (int frame = 0; frame < 30; frame++) {
			u32 r = prandom_u32_state(&random);

			if (r % 4 == 0)
				rotate_frame(w, r / 4 % ring_of(w));
			if (r % 5 == 0)
				monopanel_shadow_doubt_addressing(&w->shadow);

			for (int dots = 2 << r / 256 % 12; dots; dots--) {
				r = prandom_u32_state(&random);
				w->frame.column[r % 132].page[r / 132 % target.pages] ^= r >> 24;
			}

			plan_and_check(test, w);
			KUNIT_ASSERT_LE_MSG(test, w->clocks, whole_frame(&w->target),
					    "round %d, frame %d", round, frame);
		}

		kunit_kfree(test, w);
	}
}

/* Skipping a gap can leave two half-empty transfers where there were full ones. */
static void plan_never_dearer_for_a_gap(struct kunit *test)
{
	const struct monopanel_target target = { { 8, 420, 0, 32 }, 128, 8, 64, true };
	struct world *w = begin(test, target);

	for (int gap = 1; gap < 12; gap++) {
		for (int from = 1; from < 8; from++) {
			for (int x = 0; x < 128; x++)
				if (x < from || x >= from + gap)
					w->frame.column[x].word[0] ^= cpu_to_le64(U64_MAX);

			plan_and_check(test, w);
			KUNIT_ASSERT_LE(test, w->clocks, whole_frame(&w->target));
		}
	}
}

static void plan_any_frames(struct kunit *test)
{
	struct monopanel_target target = ((const struct shape *)test->param_value)->target;
	const unsigned int ring = target.rows, pages = ring / 8;
	struct rnd_state random;
	u8 r[8];

	prandom_seed_state(&random, 7565);

	for (int round = 0; round < 30; round++) {
		struct world *w;

		prandom_bytes_state(&random, r, sizeof(r));
		target.costs = (struct monopanel_costs) {
			8 + r[0] % 2, r[1] % 3 ? r[2] : 0, r[3] % 2 * 18, 1 + r[4]
		};
		target.rows = r[5] % 2 ? ring : 16 + r[6] % (ring - 15);
		w = begin(test, target);

		for (int frame = 0; frame < 100; frame++) {
			prandom_bytes_state(&random, r, sizeof(r));
			if (r[0] % 4 == 0)
				rotate_frame(w, r[1] % ring);
			if (r[0] % 32 == 1)
				memset(&w->frame, 0, sizeof(w->frame));

			for (int patches = r[2] % 16; patches; patches--) {
				prandom_bytes_state(&random, r, sizeof(r));
				for (int x = r[0] % 132; x < min(r[0] % 132 + r[1] % 24, 132); x++)
					prandom_bytes_state(&random,
							    &w->frame.column[x].page[r[2] % pages],
							    1 + r[3] % (pages - r[2] % pages));
			}

			plan_and_check(test, w);
			monopanel_plan(&w->plan, &w->shadow, &w->frame, &w->target);
			KUNIT_ASSERT_EQ(test, w->plan.count, 0);
			KUNIT_ASSERT_NULL(test, memchr_inv(&w->plan.preamble, 0,
							   sizeof(w->plan.preamble)));
		}

		kunit_kfree(test, w);
	}
}

static struct kunit_case plan_cases[] = {
	KUNIT_CASE_PARAM(plan_literal, plan_gen_params),
	KUNIT_CASE_PARAM(plan_rotation_is_one_command, shape_gen_params),
	KUNIT_CASE_PARAM(plan_line_stays, shape_gen_params),
	KUNIT_CASE(plan_transposed_pixel),
	KUNIT_CASE(plan_worst_case),
	KUNIT_CASE(plan_doubted_page),
	KUNIT_CASE(plan_doubted_addressing),
	KUNIT_CASE_PARAM_ATTR(plan_never_dearer, shape_gen_params, { KUNIT_SPEED_SLOW }),
	KUNIT_CASE(plan_never_dearer_for_a_gap),
	KUNIT_CASE_PARAM_ATTR(plan_any_frames, shape_gen_params, { KUNIT_SPEED_SLOW }),
	{ }
};

static struct kunit_suite plan_suite = { .name = "monopanel-plan", .test_cases = plan_cases };
kunit_test_suite(plan_suite);
