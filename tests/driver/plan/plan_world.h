/* SPDX-License-Identifier: GPL-2.0-only */
/* A planner, and a controller that obeys it */

#ifndef PLAN_WORLD_H
#define PLAN_WORLD_H

#include <kunit/test.h>

#include "plan/plan.h"
#include "plan/ram.h"

/* From @ram on, this is a second controller, which only obeys the plans, and its bus. */
struct world {
	struct monopanel_target target;
	struct monopanel_shadow shadow;
	struct monopanel_frame frame;
	struct monopanel_plan plan;
	struct monopanel_write writes[MONOPANEL_MAX_RAM / 2];
	u8 data[MONOPANEL_MAX_PAGES * MONOPANEL_MAX_COLUMNS];

	u8 ram[MONOPANEL_MAX_PAGES][MONOPANEL_MAX_COLUMNS];
	unsigned int start;
	bool windowed;
	struct monopanel_area at;
	unsigned int commands;
	unsigned int clocks;
};

/* Return: the clocks for some command bytes and then data, sent in the cheaper way. */
static unsigned int clocks_for(const struct monopanel_costs *costs, unsigned int commands,
			       unsigned int data)
{
	unsigned int room = costs->max_bytes, both = 2 * commands + data;
	unsigned int apart = (DIV_ROUND_UP(commands, room) + DIV_ROUND_UP(data, room)) *
			     costs->transfer + (commands + data) * costs->byte;

	if (!costs->inline_command || !data || 2 * commands >= room)
		return apart;

	return min(apart, DIV_ROUND_UP(both, room) * costs->transfer +
			  commands * costs->inline_command + data * costs->byte);
}

static void obey(struct kunit *test, struct world *w)
{
	const struct monopanel_plan *plan = &w->plan;
	const struct monopanel_preamble *first = &plan->preamble;

	if (first->enter_window_mode || first->enter_page_mode) {
		w->windowed = !first->enter_page_mode;
		memset(&w->at, 0xee, sizeof(w->at));
	}
	if (first->set_start)
		w->start = plan->start;

	w->commands += 2 * first->enter_window_mode + 6 * first->open_window +
		       2 * first->enter_page_mode + first->set_start * (1 + w->target.long_start);

	for (const struct monopanel_write *write = plan->writes; write < plan->writes + plan->count;
	     write++) {
		const struct monopanel_area *area = &write->area;
		const u8 *byte = w->data;

		if (write->set_page)
			w->at.page = area->page;
		if (write->set_page || !w->windowed)
			w->at.pages = w->windowed ? area->pages : 1;
		if (write->set_column)
			w->at.column = area->column;
		if (write->set_column || !w->windowed)
			w->at.columns = area->columns;

		KUNIT_ASSERT_MEMEQ(test, &w->at, area, sizeof(*area));
		KUNIT_ASSERT_LE(test, area->column + area->columns, w->target.columns);
		KUNIT_ASSERT_LE(test, area->page + area->pages, w->target.pages);

		monopanel_ram_read(w->data, &w->shadow.ram, *area, w->target.transposed);
		for (int page = area->page; page < area->page + area->pages; page++)
			for (int x = area->column; x < area->column + area->columns; x++)
				w->ram[page][x] = *byte++;

		if (!w->windowed)
			w->at.column += area->columns;

		w->commands += w->windowed ? 3 * (write->set_page + write->set_column) :
					     write->set_page + 2 * write->set_column;
		w->clocks += clocks_for(&w->target.costs, w->commands, area->pages * area->columns);
		w->commands = 0;
	}
}

static int ring_of(const struct world *w)
{
	return w->target.transposed ? w->target.columns : 8 * w->target.pages;
}

static void plan_and_check(struct kunit *test, struct world *w)
{
	int wrong = 0;

	w->clocks = 0;
	do {
		monopanel_plan(&w->plan, &w->shadow, &w->frame, &w->target);
		obey(test, w);
	} while (w->plan.unfinished);
	w->clocks += clocks_for(&w->target.costs, w->commands, 0);
	w->commands = 0;

	for (int x = 0; x < (w->target.transposed ? 8 * w->target.pages : w->target.columns); x++) {
		for (int y = 0; y < w->target.rows; y++) {
			int row = (y + w->start) % ring_of(w);
			int shown = w->target.transposed ? w->ram[x / 8][row] >> x % 8 :
							   w->ram[row / 8][x] >> row % 8;

			wrong += (shown ^ w->frame.column[x].page[y / 8] >> y % 8) & 1;
		}
	}

	KUNIT_ASSERT_EQ(test, wrong, 0);
}

static struct world *begin(struct kunit *test, struct monopanel_target target)
{
	struct world *w = kunit_kzalloc(test, sizeof(*w), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, w);
	w->target = target;
	w->plan.writes = w->writes;
	memset(&w->at, 0xee, sizeof(w->at));
	w->start = 33;
	memset(w->ram, 0x5a, sizeof(w->ram));

	monopanel_shadow_forget(&w->shadow, &target);
	plan_and_check(test, w);

	return w;
}

#endif
