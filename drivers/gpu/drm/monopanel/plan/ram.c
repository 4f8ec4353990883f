// SPDX-License-Identifier: GPL-2.0-only
/*
 * Compares a frame with the RAM, in terms of the bytes that the bus carries. Pure.
 *
 * A byte is eight rows of one column. In a transposed RAM it is eight columns of
 * one row: there the page address counts the frame's columns, and the column
 * address its rows.
 */

#include <linux/math.h>
#include <linux/minmax.h>

#include "plan/ram.h"

struct monopanel_change monopanel_ram_compare(const struct monopanel_frame *ram,
					      const struct monopanel_frame *frame,
					      const struct monopanel_target *target)
{
	const unsigned int bits = target->pages * MONOPANEL_PAGE_ROWS;

	return (struct monopanel_change) {
		.ram = ram,
		.frame = frame,
		.visible = rows_first(target->rows),
		.ring = target->transposed ? target->columns : round_up(bits, MONOPANEL_WORD_ROWS),
		.columns = target->transposed ? bits : target->columns,
		.spare_columns = target->spare_columns,
		.transposed = target->transposed,
	};
}

/* Return: the column addresses at which @page of a transposed RAM is wrong. */
static struct monopanel_rows monopanel_wrong_in_page(struct monopanel_change change,
						     unsigned int page, unsigned int start)
{
	struct monopanel_rows wrong = {};

	for (unsigned int i = 0; i < MONOPANEL_PAGE_ROWS; i++)
		wrong = rows_or(wrong, monopanel_wrong_rows(change, page * MONOPANEL_PAGE_ROWS + i,
							    start));

	return wrong;
}

static __always_inline unsigned int monopanel_count_wrong(struct monopanel_change change,
							  unsigned int start)
{
	unsigned int bytes = 0;

	if (change.transposed)
		for (unsigned int page = 0; page < change.columns / MONOPANEL_PAGE_ROWS; page++)
			bytes += rows_count(monopanel_wrong_in_page(change, page, start));
	else
		for (unsigned int x = 0; x < change.columns; x++)
			bytes += rows_count_pages(monopanel_wrong_rows(change, x, start));

	return bytes;
}

/* Return: how many bytes must be written if the start line is @start. */
unsigned int monopanel_ram_count_wrong(const struct monopanel_change *change, unsigned int start)
{
	if (monopanel_is_plain(change))
		return monopanel_count_wrong(monopanel_as_plain(change), start);

	return monopanel_count_wrong(monopanel_as_tall(change), start);
}

/* Return: the bits of the eight rows from @row on. */
static __always_inline u8 monopanel_eight_rows(struct monopanel_rows rows, unsigned int row)
{
	return (row < MONOPANEL_WORD_ROWS ? rows.low : rows.high) >> row % MONOPANEL_WORD_ROWS;
}

/* Add to @pages, for each column address of a transposed RAM, the pages that are wrong. */
static void monopanel_mark_transposed(u16 *pages, struct monopanel_change change,
				      unsigned int start)
{
	for (unsigned int first = 0; first < change.columns / MONOPANEL_PAGE_ROWS; first += 8) {
		struct monopanel_rows wrong[8];

		for (unsigned int i = 0; i < 8; i++)
			wrong[i] = monopanel_wrong_in_page(change, first + i, start);

		for (unsigned int row = 0; row < change.ring; row += 8) {
			u64 square = 0;

			for (unsigned int i = 0; i < 8; i++)
				square |= (u64)monopanel_eight_rows(wrong[i], row) << 8 * i;

			square = monopanel_transpose(square);
			for (u16 *next = &pages[row]; square; square >>= 8)
				*next++ |= (square & 0xff) << first;
		}
	}
}

/* @marks has the wrong pages of a transposed RAM; any other's are quickly found. */
static __always_inline void monopanel_find_spans(struct monopanel_spans *spans,
						 struct monopanel_change change, unsigned int start,
						 u16 doubted, const u16 *marks)
{
	const unsigned int addresses = change.transposed ? change.ring : change.columns;
	struct monopanel_span *next = spans->span;
	unsigned int all = 0, previous = 0;

	for (unsigned int x = 0; x < addresses; x++) {
		unsigned int pages = doubted;

		if (change.transposed)
			pages |= marks[x];
		else if (rows_any(monopanel_wrong_rows(change, x, start)))
			pages |= rows_pages(monopanel_wrong_rows(change, x, start));

		if (pages && pages == previous)
			next[-1].end = x + 1;
		else if (pages)
			*next++ = (struct monopanel_span) { x, x + 1, pages };

		previous = pages;
		all |= pages;
	}

	spans->count = next - spans->span;
	spans->pages = all;
}

/* Find the bytes that are wrong if the start line is @start, or in @doubted pages. */
void monopanel_ram_find_wrong(struct monopanel_spans *spans, const struct monopanel_change *change,
			      unsigned int start, u16 doubted)
{
	if (monopanel_is_plain(change)) {
		monopanel_find_spans(spans, monopanel_as_plain(change), start, doubted, NULL);
	} else {
		u16 marks[MONOPANEL_MAX_ROWS] = {};

		if (change->transposed)
			monopanel_mark_transposed(marks, monopanel_as_tall(change), start);
		monopanel_find_spans(spans, monopanel_as_tall(change), start, doubted, marks);
	}
}

static __always_inline void monopanel_put_right(struct monopanel_frame *ram,
						struct monopanel_change change, unsigned int start,
						unsigned int x, unsigned int end)
{
	for (; x < end; x++) {
		struct monopanel_rows wrong = monopanel_wrong_rows(change, x, start);

		ram->column[x].word[0] ^= cpu_to_le64(wrong.low);
		ram->column[x].word[1] ^= cpu_to_le64(wrong.high);
	}
}

/**
 * monopanel_ram_put_right() - Make the RAM show the frame
 * @ram: that of @change; rows that the glass lacks keep their bits, as they may scroll back in
 * @change: the RAM and the frame
 * @start: the start line
 * @spans: what monopanel_ram_find_wrong() has found for these
 */
void monopanel_ram_put_right(struct monopanel_frame *ram, const struct monopanel_change *change,
			     unsigned int start, const struct monopanel_spans *spans)
{
	const struct monopanel_change plain = monopanel_as_plain(change);

	if (monopanel_is_plain(change))
		for (unsigned int i = 0; i < spans->count; i++)
			monopanel_put_right(ram, plain, start, spans->span[i].column,
					    spans->span[i].end);
	else if (spans->count)
		monopanel_put_right(ram, monopanel_as_tall(change), start, 0, change->columns);
}

static void monopanel_read_transposed(u8 *bytes, const union monopanel_column *eight,
				      unsigned int first, unsigned int end)
{
	for (unsigned int row = first; row < end; ) {
		const unsigned int stop = min(round_up(row + 1, 8), end);
		u64 square = 0;

#pragma GCC unroll 8
		for (unsigned int i = 0; i < 8; i++)
			square |= (u64)eight[i].page[row / 8] << 8 * i;

		square = monopanel_transpose(square) >> row % 8 * 8;
		for (; row < stop; row++, square >>= 8)
			*bytes++ = square;
	}
}

/* Copy @area to @bytes, in the order in which it is written. Return: their number. */
size_t monopanel_ram_read(u8 *bytes, const struct monopanel_frame *ram, struct monopanel_area area,
			  bool transposed)
{
	for (unsigned int page = area.page; page < area.page + area.pages; page++) {
		if (transposed)
			monopanel_read_transposed(bytes, &ram->column[page * MONOPANEL_PAGE_ROWS],
						  area.column, area.column + area.columns);
		else
			for (unsigned int i = 0; i < area.columns; i++)
				bytes[i] = ram->column[area.column + i].page[page];

		bytes += area.columns;
	}

	return area.pages * area.columns;
}
