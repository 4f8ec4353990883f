// SPDX-License-Identifier: GPL-2.0-only
/* Blit, compare, plan and keep the prices, on I2C at 400 kHz */

#include "convert.h"
#include "plan/blit.c"
#include "plan/rects.c"
#include "plan/plan.c"
#include "plan/prices.c"
#include "plan/ram.c"
#include "plan/start_line.c"

#define BYTE_NS		22500
#define MESSAGE_NS	50000

static struct monopanel_target target = {
	.columns = BENCH_WIDTH,
	.pages = BENCH_HEIGHT / MONOPANEL_PAGE_ROWS,
	.rows = BENCH_HEIGHT,
	.has_window = true,
};

static struct monopanel_shadow shadow;
static struct monopanel_prices prices;

void convert_monopanel_restart(void)
{
	const struct monopanel_tariff tariff = {
		.hz = 400000, .byte = 9, .framing = 20, .inline_command = 18, .max_bytes = 142
	};

	monopanel_prices_init(&prices, &tariff, -1);
	monopanel_shadow_rewind(&shadow);
	monopanel_shadow_forget(&shadow, &target);

	/* A driver that has run for a while has all its timings to sift. */
	for (int i = 0; i < MONOPANEL_TIMINGS; i++) {
		monopanel_prices_note(&prices, 3, MESSAGE_NS + 3 * BYTE_NS);
		monopanel_prices_note(&prices, 142, MESSAGE_NS + 142 * BYTE_NS);
	}
}

static void convert(struct monopanel_source source)
{
	static struct monopanel_frame frame;
	static struct monopanel_write writes[MONOPANEL_MAX_RAM / 2];
	static struct monopanel_plan plan = { .writes = writes };
	struct monopanel_glass glass = { .width = BENCH_WIDTH, .height = BENCH_HEIGHT };
	struct drm_rect all = DRM_RECT_INIT(0, 0, BENCH_WIDTH, BENCH_HEIGHT);
	struct monopanel_tone tone = { .threshold = 128 };

	/* The driver's compiler knows none of these values, so this one must not. */
	barrier_data(&target);
	barrier_data(&glass);
	barrier_data(&source);
	barrier_data(&all);
	barrier_data(&tone);

	monopanel_blit(&frame, &glass, &source, &all, &tone);

	target.costs = prices.quote.costs;
	do {
		monopanel_plan(&plan, &shadow, &frame, &target);
	} while (plan.unfinished);

	if (plan.count || plan.preamble.set_start)
		monopanel_prices_update(&prices);
}

void convert_monopanel(void *pixels)
{
	convert((struct monopanel_source) { pixels, DRM_FORMAT_XRGB8888, BENCH_PITCH });
}

void convert_monopanel_1bpp(void *pixels)
{
	convert((struct monopanel_source) {
		pixels, DRM_FORMAT_R1, BENCH_WIDTH / 8, .lsb_first = true
	});
}
