/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_PLAN_PLAN_H
#define MONOPANEL_PLAN_PLAN_H

#include "plan/rects.h"

/**
 * struct monopanel_shadow - What the controller holds
 * @ram: its RAM
 * @valid: @ram and @start can be trusted
 * @doubted_pages: pages of @ram that cannot, all the same
 * @doubted_addressing: nor can @start and @cursor
 * @start: the RAM row that the top row of the glass shows
 * @next_start: what @start becomes when an unfinished plan goes on; else the same
 * @cursor: where the next byte will go
 * @regret: clocks that the other addressing mode would have saved lately
 */
struct monopanel_shadow {
	struct monopanel_frame ram;
	bool valid;
	u16 doubted_pages;
	bool doubted_addressing;
	u8 start;
	u8 next_start;
	struct monopanel_cursor cursor;
	unsigned int regret;
};

/**
 * struct monopanel_preamble - The commands before a plan's writes, in their order
 * @enter_window_mode: set the horizontal addressing mode
 * @open_window: widen the window to the whole RAM
 * @enter_page_mode: set the page addressing mode
 * @set_start: set the start line
 */
struct monopanel_preamble {
	bool enter_window_mode;
	bool open_window;
	bool enter_page_mode;
	bool set_start;
};

/**
 * struct monopanel_plan - What to send
 * @preamble: what comes first
 * @windowed: the writes are for the horizontal addressing mode
 * @start: the start line
 * @count: number of @writes
 * @writes: the areas to send; the caller provides room for one for every other byte of RAM
 * @unfinished: send this, and then plan the same frame again for the rest
 * @spans: private to the planner
 */
struct monopanel_plan {
	struct monopanel_preamble preamble;
	bool windowed;
	u8 start;
	unsigned int count;
	struct monopanel_write *writes;
	bool unfinished;

	struct monopanel_spans spans;
};

void monopanel_shadow_rewind(struct monopanel_shadow *shadow);
void monopanel_shadow_forget(struct monopanel_shadow *shadow,
			     const struct monopanel_target *target);
void monopanel_shadow_doubt_pages(struct monopanel_shadow *shadow, u16 pages);
void monopanel_shadow_doubt_addressing(struct monopanel_shadow *shadow);
bool monopanel_shadow_shows(const struct monopanel_shadow *shadow,
			    const struct monopanel_frame *frame,
			    const struct monopanel_target *target);
void monopanel_plan(struct monopanel_plan *plan, struct monopanel_shadow *shadow,
		    const struct monopanel_frame *frame, const struct monopanel_target *target);

#endif
