// SPDX-License-Identifier: GPL-2.0-only
/*
 * Covers the bytes that must be written with the cheapest rectangles. Pure.
 *
 * The pages are cut into bands, and each band is swept from left to right,
 * bridging every gap that costs less than addressing past it. In page mode a
 * band is one page. With windows, dynamic programming picks the cuts.
 */

#include <linux/bitops.h>
#include <linux/math.h>

#include "plan/rects.h"

/* Return: the cost of @len bytes that begin a transfer. */
unsigned int monopanel_bytes_cost(const struct monopanel_costs *costs, unsigned int len)
{
	unsigned int transfers = len > costs->max_bytes ? DIV_ROUND_UP(len, costs->max_bytes) : 1;

	return transfers * costs->transfer + len * costs->byte;
}

/* Return: what @len command bytes add to the cost of the @data bytes that follow. */
static unsigned int monopanel_command_cost(const struct monopanel_costs *costs, unsigned int len,
					   unsigned int data)
{
	if (!len)
		return 0;

	return monopanel_inline_pays(costs, len, data) ? len * costs->inline_command :
							 monopanel_bytes_cost(costs, len);
}

/* Work out the addressing that @write needs after @cursor. Return: its whole cost. */
static unsigned int monopanel_price(struct monopanel_write *write,
				    const struct monopanel_cursor *cursor,
				    const struct monopanel_costs *costs)
{
	const struct monopanel_area *area = &write->area, *at = &cursor->at;
	bool page = area->page != at->page, column = area->column != at->column;
	unsigned int len, data = area->pages * area->columns;

	if (cursor->windowed) {
		page |= area->pages != at->pages;
		column |= area->columns != at->columns;
		len = (page + column) * MONOPANEL_LEN_RANGE;
	} else {
		len = page * MONOPANEL_LEN_PAGE + column * MONOPANEL_LEN_COLUMN;
	}

	write->set_page = page;
	write->set_column = column;

	return monopanel_command_cost(costs, cursor->queued + len, data) +
	       monopanel_bytes_cost(costs, data);
}

/* Write @area, or a larger one if that saves more addressing than it adds data. */
static void monopanel_rects_area(struct monopanel_rects *rects, struct monopanel_area area,
				 const struct monopanel_target *target,
				 struct monopanel_write **out)
{
	struct monopanel_cursor *cursor = &rects->cursor;
	struct monopanel_area *at = &cursor->at;
	const unsigned int end = area.column + area.columns;
	struct monopanel_write best = { area }, options[3];
	unsigned int cost = monopanel_price(&best, cursor, &target->costs), count = 0;

	if (at->column <= area.column && (!cursor->windowed || end <= at->column + at->columns)) {
		options[count].area = area;
		options[count].area.column = at->column;
		options[count++].area.columns = cursor->windowed ? at->columns : end - at->column;
	}

	if (cursor->windowed && at->page <= area.page &&
	    area.page + area.pages <= at->page + at->pages) {
		if (count)
			options[count++].area = *at;
		options[count].area = area;
		options[count].area.page = at->page;
		options[count++].area.pages = at->pages;
	}

	while (count--) {
		unsigned int price = monopanel_price(&options[count], cursor, &target->costs);

		if (price < cost) {
			cost = price;
			best = options[count];
		}
	}

	/* A window wraps to its start. Where a page ends, the controllers differ. */
	*at = best.area;
	cursor->queued = 0;
	if (!cursor->windowed) {
		at->column = end < target->columns ? end : MONOPANEL_UNKNOWN;
		if (end == target->columns && target->leaves_page)
			at->page = MONOPANEL_UNKNOWN;
	}

	rects->cost += cost;
	if (out)
		*(*out)++ = best;
}

/* Return: the most columns of a band of @pages that are cheaper to write than to skip. */
static unsigned int monopanel_max_gap(const struct monopanel_rects *rects, unsigned int pages,
				      const struct monopanel_target *target)
{
	const struct monopanel_costs *costs = &target->costs;
	unsigned int len = rects->cursor.windowed ? MONOPANEL_LEN_RANGE : MONOPANEL_LEN_COLUMN;
	unsigned int byte = costs->byte;

	if (rects->solid)
		return target->columns;

	/* Where long writes are split, each byte brings the next transfer nearer. */
	if (pages * target->columns > costs->max_bytes)
		byte += costs->transfer / costs->max_bytes;

	return (monopanel_command_cost(costs, len, 1) + costs->transfer) / (byte * pages);
}

/* Cover pages @first to @last, and append the writes at @out unless that is NULL. */
static void monopanel_rects_band(struct monopanel_rects *rects, const struct monopanel_spans *spans,
				 const struct monopanel_target *target, unsigned int first,
				 unsigned int last, struct monopanel_write **out)
{
	const struct monopanel_span *span = spans->span, *stop = span + spans->count;
	const unsigned int max_gap = monopanel_max_gap(rects, last - first + 1, target);
	const u16 band = GENMASK(last, first);

	while (span < stop) {
		unsigned int column = span->column, end = span->end, pages = span->pages & band;

		span++;
		if (!pages)
			continue;

		for (; span < stop && span->column <= end + max_gap; span++) {
			if (span->pages & band) {
				pages |= span->pages & band;
				end = span->end;
			}
		}

		monopanel_rects_area(rects, (struct monopanel_area) {
			.page = __ffs(pages),
			.pages = __fls(pages) - __ffs(pages) + 1,
			.column = column,
			.columns = end - column,
		}, target, out);
	}

	rects->cuts |= BIT(last);
}

/* Return: @empty, completed with the cheapest bands for @spans. */
static struct monopanel_rects monopanel_cut_bands(const struct monopanel_spans *spans,
						  struct monopanel_rects empty,
						  const struct monopanel_target *target)
{
	/* best[n] covers the pages before n. */
	struct monopanel_rects best[MONOPANEL_MAX_PAGES + 1];
	const int pages = fls(spans->pages);

	best[0] = empty;

	for (int last = 0; last < pages; last++) {
		struct monopanel_rects *next = &best[last + 1];

		*next = best[last];
		if (!(spans->pages & BIT(last)))
			continue;

		monopanel_rects_band(next, spans, target, last, last, NULL);

		for (int first = last - 1; empty.cursor.windowed && first >= 0; first--) {
			struct monopanel_rects rects = best[first];

			if (!(spans->pages & BIT(first)))
				continue;

			monopanel_rects_band(&rects, spans, target, first, last, NULL);
			if (rects.cost <= next->cost)
				*next = rects;
		}
	}

	return best[pages];
}

/**
 * monopanel_rects() - Find the cheapest cover
 * @spans: the bytes to write
 * @cursor: the addressing before the first write
 * @target: the panel and its bus
 *
 * Return: the rectangles, with their cost and the addressing that they leave.
 */
struct monopanel_rects monopanel_rects(const struct monopanel_spans *spans,
				       struct monopanel_cursor cursor,
				       const struct monopanel_target *target)
{
	struct monopanel_rects empty = { .cursor = cursor }, best, solid;
	unsigned int columns;

	if (!spans->pages) {
		empty.cost = monopanel_command_cost(&target->costs, cursor.queued, 0);
		return empty;
	}

	best = monopanel_cut_bands(spans, empty, target);

	/* The sweep judges each gap alone, which can add up to more than sending everything. */
	columns = spans->span[spans->count - 1].end - spans->span[0].column;
	if (best.cost <= monopanel_bytes_cost(&target->costs, hweight16(spans->pages) * columns))
		return best;

	empty.solid = true;
	solid = monopanel_cut_bands(spans, empty, target);

	return solid.cost < best.cost ? solid : best;
}

/**
 * monopanel_rects_list() - Spell a cover out
 * @writes: receives the writes
 * @rects: what monopanel_rects() returned for the other arguments
 * @spans: the bytes to write
 * @cursor: the addressing before the first write
 * @target: the panel and its bus
 *
 * Return: the number of writes.
 */
unsigned int monopanel_rects_list(struct monopanel_write *writes,
				  const struct monopanel_rects *rects,
				  const struct monopanel_spans *spans,
				  struct monopanel_cursor cursor,
				  const struct monopanel_target *target)
{
	struct monopanel_rects again = { .solid = rects->solid, .cursor = cursor };
	struct monopanel_write *next = writes;

	for (u16 pages = spans->pages; pages;) {
		unsigned int last = __ffs(rects->cuts & pages);

		monopanel_rects_band(&again, spans, target, __ffs(pages), last, &next);
		pages &= ~GENMASK(last, 0);
	}

	return next - writes;
}
