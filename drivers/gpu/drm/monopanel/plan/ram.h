/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_PLAN_RAM_H
#define MONOPANEL_PLAN_RAM_H

#include "plan/rects.h"
#include "plan/rows.h"

/**
 * struct monopanel_change - A picture, and the RAM that is to show it
 * @ram: what the RAM holds
 * @frame: what the glass should show
 * @visible: the rows of @frame that matter; at most those that the glass has
 * @ring: number of rows in @ram, 64 or 128
 * @columns: number of columns in @ram
 * @spare_columns: number of those after the last of the glass, which never change
 * @transposed: as in &struct monopanel_target; such a RAM is 128x128
 */
struct monopanel_change {
	const struct monopanel_frame *ram;
	const struct monopanel_frame *frame;
	struct monopanel_rows visible;
	unsigned int ring;
	unsigned int columns;
	unsigned int spare_columns;
	bool transposed;
};

/*
 * Most controllers have 64 rows, in bytes that run down a column. So each loop
 * over a change is written once and inlined twice: for such a plain change, of
 * which the compiler then knows that a column is one word, and for a tall one.
 */
static inline bool monopanel_is_plain(const struct monopanel_change *change)
{
	return change->ring == MONOPANEL_WORD_ROWS;
}

static __always_inline struct monopanel_change
monopanel_as_plain(const struct monopanel_change *change)
{
	return (struct monopanel_change) {
		.ram = change->ram,
		.frame = change->frame,
		.visible.low = change->visible.low,
		.ring = MONOPANEL_WORD_ROWS,
		.columns = change->columns,
		.spare_columns = change->spare_columns,
	};
}

static __always_inline struct monopanel_change
monopanel_as_tall(const struct monopanel_change *change)
{
	struct monopanel_change tall = *change;

	tall.ring = MONOPANEL_MAX_ROWS;

	return tall;
}

static __always_inline struct monopanel_rows
monopanel_lit_rows(const struct monopanel_frame *frame, unsigned int x, unsigned int ring)
{
	const __le64 *word = frame->column[x].word;

	return (struct monopanel_rows) {
		le64_to_cpu(word[0]), ring > MONOPANEL_WORD_ROWS ? le64_to_cpu(word[1]) : 0
	};
}

/* Return: the RAM rows of column @x that are wrong if the start line is @start. */
static __always_inline struct monopanel_rows
monopanel_wrong_rows(struct monopanel_change change, unsigned int x, unsigned int start)
{
	const unsigned int ring = change.ring;
	struct monopanel_rows wanted = monopanel_lit_rows(change.frame, x, ring);

	return rows_and(rows_xor(monopanel_lit_rows(change.ram, x, ring),
				 rows_rotate(wanted, start, ring)),
			rows_rotate(change.visible, start, ring));
}

struct monopanel_change monopanel_ram_compare(const struct monopanel_frame *ram,
					      const struct monopanel_frame *frame,
					      const struct monopanel_target *target);
unsigned int monopanel_ram_count_wrong(const struct monopanel_change *change, unsigned int start);
void monopanel_ram_find_wrong(struct monopanel_spans *spans, const struct monopanel_change *change,
			      unsigned int start, u16 doubted);
void monopanel_ram_put_right(struct monopanel_frame *ram, const struct monopanel_change *change,
			     unsigned int start, const struct monopanel_spans *spans);
size_t monopanel_ram_read(u8 *bytes, const struct monopanel_frame *ram, struct monopanel_area area,
			  bool transposed);

#endif
