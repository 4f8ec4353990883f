// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chooses the cheapest traffic that makes the glass show a frame. Pure: the
 * result depends on the shadow, the frame and the prices alone.
 *
 * Three choices are nested: the start line, the addressing mode, and how to
 * cover the wrong bytes with rectangles. The start line moves only if nothing
 * that stays would be seen to jump.
 */

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "plan/plan.h"
#include "plan/start_line.h"

/* While the start line is inside a page, an aligned line of text takes two pages. */
static bool monopanel_is_askew(unsigned int start, const struct monopanel_target *target)
{
	return start % MONOPANEL_PAGE_ROWS && !target->transposed;
}

/* Do not let a chance match of a few bytes cause that. */
static unsigned int monopanel_handicap(unsigned int cost, unsigned int start,
				       const struct monopanel_target *target)
{
	return monopanel_is_askew(start, target) ? cost + cost / 16 : cost;
}

/**
 * struct monopanel_goal - What one plan is to achieve
 * @change: the rows to put right
 * @start: the start line to write them for
 * @early: the start line moves there only afterwards
 * @rects: how to cover the plan's spans
 */
struct monopanel_goal {
	struct monopanel_change change;
	unsigned int start;
	bool early;
	struct monopanel_rects rects;
};

/* Return: the bytes of @preamble, with the start line in any case if that @moves. */
static u8 monopanel_preamble_len(struct monopanel_preamble preamble, bool moves,
				 const struct monopanel_target *target)
{
	return (preamble.enter_window_mode + preamble.enter_page_mode) * MONOPANEL_LEN_MODE +
	       preamble.open_window * 2 * MONOPANEL_LEN_RANGE +
	       (preamble.set_start || moves) * (1 + target->long_start);
}

/* Price @goal, of which @early rows go before the move. Return: the cost of the frame. */
static unsigned int monopanel_price_move(struct monopanel_plan *plan, struct monopanel_goal *goal,
					 struct monopanel_rows early,
					 const struct monopanel_shadow *shadow,
					 const struct monopanel_target *target)
{
	struct monopanel_cursor cursor = shadow->cursor;
	struct monopanel_change rest = goal->change;

	goal->early = rows_any(early);
	if (goal->early)
		goal->change.visible = early;

	cursor.queued = monopanel_preamble_len(plan->preamble, !goal->early, target);
	monopanel_ram_find_wrong(&plan->spans, &goal->change, goal->start, shadow->doubted_pages);
	goal->rects = monopanel_rects(&plan->spans, cursor, target);
	if (!goal->early)
		return goal->rects.cost;

	rest.visible = rows_andnot(rest.visible, early);
	cursor = goal->rects.cursor;
	cursor.queued = monopanel_preamble_len((struct monopanel_preamble) {}, true, target);
	monopanel_ram_find_wrong(&plan->spans, &rest, goal->start, 0);

	return goal->rects.cost + monopanel_rects(&plan->spans, cursor, target).cost;
}

/* Improve on @best by moving the start line. Leaves the winner's spans. */
static void monopanel_choose_start(struct monopanel_plan *plan, struct monopanel_goal *best,
				   const struct monopanel_shadow *shadow,
				   const struct monopanel_target *target)
{
	const struct monopanel_change change = best->change;
	unsigned int count, to_beat = monopanel_handicap(best->rects.cost, best->start, target);
	u8 guess[MONOPANEL_START_LINE_GUESSES + 1];
	bool spans_lost = false;

	count = monopanel_start_line_guess(&change, shadow->start, guess);
	if (monopanel_is_askew(shadow->start, target))
		guess[count++] = 0;

	for (unsigned int i = 0; i < count; i++) {
		struct monopanel_goal goal = { change, guess[i] };
		unsigned int cost, bytes = monopanel_ram_count_wrong(&change, goal.start);
		struct monopanel_rows early;

		if (bytes * target->costs.byte >= to_beat ||
		    !monopanel_start_line_is_smooth(&change, shadow->start, goal.start, &early))
			continue;

		cost = monopanel_price_move(plan, &goal, early, shadow, target);
		cost = monopanel_handicap(cost, goal.start, target);
		spans_lost = goal.early || cost >= to_beat;
		if (cost < to_beat) {
			to_beat = cost;
			*best = goal;
		}
	}

	if (spans_lost)
		monopanel_ram_find_wrong(&plan->spans, &best->change, best->start,
					 shadow->doubted_pages);
}

static struct monopanel_cursor monopanel_lost_cursor(bool windowed)
{
	return (struct monopanel_cursor) {
		.windowed = windowed,
		.at = { .page = MONOPANEL_UNKNOWN, .column = MONOPANEL_UNKNOWN },
	};
}

/*
 * Windows suit tall changes, and page mode, with its shorter commands, scattered
 * ones. Switching is not free, so it waits until staying has cost as much as
 * the way there and back.
 */
static void monopanel_choose_mode(struct monopanel_plan *plan, struct monopanel_goal *goal,
				  struct monopanel_shadow *shadow,
				  const struct monopanel_target *target)
{
	const struct monopanel_costs *costs = &target->costs;
	const struct monopanel_area whole = { 0, target->pages, 0, target->columns };
	const unsigned int pages = DIV_ROUND_UP(target->rows, MONOPANEL_PAGE_ROWS);
	const unsigned int limit = monopanel_bytes_cost(costs, pages * target->columns);
	const unsigned int fare = 2 * (MONOPANEL_LEN_MODE + MONOPANEL_LEN_RANGE) * costs->byte;
	const bool moves = !goal->early && goal->start != shadow->start;
	struct monopanel_cursor other = monopanel_lost_cursor(!shadow->cursor.windowed);
	struct monopanel_preamble preamble = plan->preamble;
	struct monopanel_rects rects;

	other.queued = monopanel_preamble_len(preamble, moves, target);
	rects = monopanel_rects(&plan->spans, other, target);
	shadow->regret = max((int)(shadow->regret + goal->rects.cost - rects.cost), 0);

	/* But no frame may take longer than a whole one, for staying or for switching. */
	if (shadow->regret <= fare && goal->rects.cost <= limit)
		return;

	/* The datasheets do not say that page mode ignores a narrow window. */
	preamble.open_window = !other.windowed && memcmp(&shadow->cursor.at, &whole, sizeof(whole));
	preamble.enter_window_mode |= other.windowed;
	preamble.enter_page_mode = !other.windowed;
	other.queued = monopanel_preamble_len(preamble, moves, target);
	rects = monopanel_rects(&plan->spans, other, target);
	if (rects.cost >= max(limit, goal->rects.cost))
		return;

	plan->preamble = preamble;
	shadow->cursor = other;
	shadow->regret = 0;
	goal->rects = rects;
}

/* Set all that addressing depends on again. Only window mode can set the window. */
static void monopanel_address_afresh(struct monopanel_plan *plan, struct monopanel_shadow *shadow,
				     const struct monopanel_target *target)
{
	const bool paged = target->has_window && !shadow->cursor.windowed;

	plan->preamble = (struct monopanel_preamble) {
		.enter_window_mode = target->has_window,
		.open_window = paged,
		.enter_page_mode = paged,
		.set_start = !target->fixed_start,
	};
	shadow->doubted_addressing = false;
}

/**
 * monopanel_shadow_rewind() - Begin again at start line 0, whatever that makes jump
 * @shadow: the shadow
 */
void monopanel_shadow_rewind(struct monopanel_shadow *shadow)
{
	shadow->valid = false;
	shadow->doubted_addressing = true;
	shadow->start = 0;
	shadow->next_start = 0;
}

/**
 * monopanel_shadow_forget() - Distrust the shadow
 * @shadow: the shadow
 * @target: the panel
 *
 * The next plan writes all RAM, and sets all addressing and the start line.
 */
void monopanel_shadow_forget(struct monopanel_shadow *shadow,
			     const struct monopanel_target *target)
{
	shadow->valid = false;
	shadow->next_start = shadow->start;
	shadow->regret = 0;
	shadow->cursor.windowed = target->has_window;
	monopanel_shadow_doubt_addressing(shadow);
}

/**
 * monopanel_shadow_doubt_pages() - Have the next plan write some pages in full
 * @shadow: the shadow
 * @pages: a mask of RAM pages
 */
void monopanel_shadow_doubt_pages(struct monopanel_shadow *shadow, u16 pages)
{
	shadow->doubted_pages |= pages;
}

/**
 * monopanel_shadow_doubt_addressing() - Distrust mode, window, pointer and start line
 * @shadow: the shadow
 *
 * The next plan that has anything to write sets them all.
 */
void monopanel_shadow_doubt_addressing(struct monopanel_shadow *shadow)
{
	shadow->doubted_addressing = true;
	shadow->cursor = monopanel_lost_cursor(shadow->cursor.windowed);
}

/* Return: whether the glass is known to show @frame. */
bool monopanel_shadow_shows(const struct monopanel_shadow *shadow,
			    const struct monopanel_frame *frame,
			    const struct monopanel_target *target)
{
	const struct monopanel_change change = monopanel_ram_compare(&shadow->ram, frame, target);

	return shadow->valid && !monopanel_ram_count_wrong(&change, shadow->start);
}

/**
 * monopanel_plan() - Plan the traffic for a frame
 * @plan: receives what to send
 * @shadow: the controller before the plan; becomes the controller after it,
 *	and so holds the bytes that the writes refer to
 * @frame: the picture to show
 * @target: the panel and its bus
 */
void monopanel_plan(struct monopanel_plan *plan, struct monopanel_shadow *shadow,
		    const struct monopanel_frame *frame, const struct monopanel_target *target)
{
	struct monopanel_goal goal = {
		.change = monopanel_ram_compare(&shadow->ram, frame, target),
		.start = shadow->next_start,
	};
	struct monopanel_spans *spans = &plan->spans;

	plan->preamble = (struct monopanel_preamble) {};

	monopanel_ram_find_wrong(spans, &goal.change, goal.start,
				 shadow->valid ? shadow->doubted_pages : BIT(target->pages) - 1);
	if (spans->pages && shadow->doubted_addressing)
		monopanel_address_afresh(plan, shadow, target);

	shadow->cursor.queued = monopanel_preamble_len(plan->preamble, goal.start != shadow->start,
						       target);
	goal.rects = monopanel_rects(spans, shadow->cursor, target);
	if (spans->pages && shadow->valid && goal.start == shadow->start && !target->fixed_start)
		monopanel_choose_start(plan, &goal, shadow, target);
	if (spans->pages && shadow->valid && target->has_window)
		monopanel_choose_mode(plan, &goal, shadow, target);

	plan->start = goal.early ? shadow->start : goal.start;
	plan->preamble.set_start |= plan->start != shadow->start;
	shadow->cursor.queued = monopanel_preamble_len(plan->preamble, false, target);
	plan->count = monopanel_rects_list(plan->writes, &goal.rects, spans, shadow->cursor,
					   target);
	monopanel_ram_put_right(&shadow->ram, &goal.change, goal.start, spans);

	plan->unfinished = goal.early;
	plan->windowed = goal.rects.cursor.windowed;
	shadow->start = plan->start;
	shadow->next_start = goal.start;
	shadow->cursor = goal.rects.cursor;
	shadow->doubted_pages = 0;
	shadow->valid = true;
}
