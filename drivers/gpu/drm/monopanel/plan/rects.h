/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_PLAN_RECTS_H
#define MONOPANEL_PLAN_RECTS_H

#include "plan/frame.h"
#include "plan/prices.h"

/* Lengths of the addressing commands, in bytes */
#define MONOPANEL_LEN_PAGE	1
#define MONOPANEL_LEN_COLUMN	2
#define MONOPANEL_LEN_RANGE	3
#define MONOPANEL_LEN_MODE	2

/* A rectangle of RAM. It is written page by page, from left to right. */
struct monopanel_area {
	u8 page;
	u8 pages;
	u8 column;
	u8 columns;
};

#define MONOPANEL_UNKNOWN	0xff

/**
 * struct monopanel_cursor - The controller's addressing state
 * @windowed: horizontal addressing mode, as opposed to page mode
 * @at: the window, with the pointer at its start; in page mode only the
 *	pointer's page and column, either of which can be MONOPANEL_UNKNOWN
 * @queued: command bytes that will go out with the next write's addressing
 */
struct monopanel_cursor {
	bool windowed;
	struct monopanel_area at;
	u8 queued;
};

/**
 * struct monopanel_target - What is fixed about a panel and its bus
 * @costs: prices of the bus
 * @columns: number of column addresses
 * @pages: number of page addresses
 * @rows: number of the frame's rows that the glass has
 * @has_window: the controller has the horizontal addressing mode
 * @transposed: a page is eight columns of the frame, and a column address is a row
 * @long_start: the start line takes two bytes, not one
 * @spare_columns: number of the frame's columns after the last of the glass
 * @fixed_start: it has no start line
 * @leaves_page: its pointer goes on to the next page after the last column
 */
struct monopanel_target {
	struct monopanel_costs costs;
	unsigned int columns;
	unsigned int pages;
	unsigned int rows;
	bool has_window;
	bool transposed;
	bool long_start;
	unsigned int spare_columns;
	bool fixed_start;
	bool leaves_page;
};

/* One run of data, and the addressing that must precede it. */
struct monopanel_write {
	struct monopanel_area area;
	u8 set_page : 1;
	u8 set_column : 1;
};

/* Neighbouring columns that have the same pages to write. */
struct monopanel_span {
	u8 column;
	u8 end;
	u16 pages;
};

/* The bytes to write, from left to right; @pages are all that they touch. */
struct monopanel_spans {
	unsigned int count;
	u16 pages;
	struct monopanel_span span[MONOPANEL_MAX_COLUMNS];
};

/*
 * A way to cover the spans. Bit n of @cuts says that a band ends with
 * page n. If @solid, each band is one rectangle.
 */
struct monopanel_rects {
	unsigned int cost;
	u16 cuts;
	bool solid;
	struct monopanel_cursor cursor;
};

unsigned int monopanel_bytes_cost(const struct monopanel_costs *costs, unsigned int len);
struct monopanel_rects monopanel_rects(const struct monopanel_spans *spans,
				       struct monopanel_cursor cursor,
				       const struct monopanel_target *target);
unsigned int monopanel_rects_list(struct monopanel_write *writes,
				  const struct monopanel_rects *rects,
				  const struct monopanel_spans *spans,
				  struct monopanel_cursor cursor,
				  const struct monopanel_target *target);

#endif
