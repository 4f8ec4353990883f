/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Sets of up to 128 rows, such as the lit pixels of a column. Not every CPU has
 * an integer of that size, and the kernel's bitmaps cannot be rotated.
 *
 * All is inlined, so that an upper word that is known to be 0 costs nothing.
 */

#ifndef MONOPANEL_PLAN_ROWS_H
#define MONOPANEL_PLAN_ROWS_H

#include <linux/bitops.h>
#include <linux/types.h>

#define MONOPANEL_WORD_ROWS	64

/* Row n is bit n of @low, or bit n - 64 of @high. */
struct monopanel_rows {
	u64 low;
	u64 high;
};

static __always_inline struct monopanel_rows rows_and(struct monopanel_rows a,
						      struct monopanel_rows b)
{
	return (struct monopanel_rows) { a.low & b.low, a.high & b.high };
}

static __always_inline struct monopanel_rows rows_andnot(struct monopanel_rows a,
							 struct monopanel_rows b)
{
	return (struct monopanel_rows) { a.low & ~b.low, a.high & ~b.high };
}

static __always_inline struct monopanel_rows rows_or(struct monopanel_rows a,
						     struct monopanel_rows b)
{
	return (struct monopanel_rows) { a.low | b.low, a.high | b.high };
}

static __always_inline struct monopanel_rows rows_xor(struct monopanel_rows a,
						      struct monopanel_rows b)
{
	return (struct monopanel_rows) { a.low ^ b.low, a.high ^ b.high };
}

static __always_inline bool rows_any(struct monopanel_rows rows)
{
	return rows.low | rows.high;
}

static __always_inline bool rows_meet(struct monopanel_rows a, struct monopanel_rows b)
{
	return rows_any(rows_and(a, b));
}

static __always_inline int rows_count(struct monopanel_rows rows)
{
	return hweight64(rows.low) + (rows.high ? hweight64(rows.high) : 0);
}

/* Move @rows towards row 0 by @n, which is less than 128. */
static __always_inline struct monopanel_rows rows_up(struct monopanel_rows rows, unsigned int n)
{
	if (n >= 64)
		return (struct monopanel_rows) { rows.high >> (n - 64), 0 };

	return (struct monopanel_rows) {
		rows.low >> n | rows.high << 1 << (63 - n), rows.high >> n
	};
}

static __always_inline struct monopanel_rows rows_down(struct monopanel_rows rows, unsigned int n)
{
	if (n >= 64)
		return (struct monopanel_rows) { 0, rows.low << (n - 64) };

	return (struct monopanel_rows) {
		rows.low << n, rows.high << n | rows.low >> 1 >> (63 - n)
	};
}

/* Move @rows down by any @n, in a @ring of 64 or 128 rows. */
static __always_inline struct monopanel_rows rows_rotate(struct monopanel_rows rows, int n,
							 unsigned int ring)
{
	if (ring == MONOPANEL_WORD_ROWS)
		return (struct monopanel_rows) { rol64(rows.low, n & 63), 0 };

	return rows_or(rows_down(rows, n & 127), rows_up(rows, -n & 127));
}

/* Return: rows 0 to @count - 1, of which there is at least one. */
static inline struct monopanel_rows rows_first(unsigned int count)
{
	return rows_up((struct monopanel_rows) { ~0ULL, ~0ULL }, 128 - count);
}

/* Return: the top bit of each byte of @word that is not 0. */
static __always_inline u64 monopanel_nonzero_bytes(u64 word)
{
	const u64 low = 0x7f7f7f7f7f7f7f7fULL;

	return (((word & low) + low) | word) & ~low;
}

/* Return: a mask of the groups of eight that have any of @rows. */
static __always_inline u16 rows_pages(struct monopanel_rows rows)
{
	/* The product gathers the top bit of each byte in the top byte. */
	const u64 gather = 0x0002040810204081ULL;

	return monopanel_nonzero_bytes(rows.low) * gather >> 56 |
	       monopanel_nonzero_bytes(rows.high) * gather >> 56 << 8;
}

/* Return: the number of those groups. */
static __always_inline unsigned int rows_count_pages(struct monopanel_rows rows)
{
	u64 ones = (monopanel_nonzero_bytes(rows.low) >> 7) +
		   (monopanel_nonzero_bytes(rows.high) >> 7);

	return ones * 0x0101010101010101ULL >> 56;
}

#endif
