// SPDX-License-Identifier: GPL-2.0-only
/* Recognises vertical scrolling, and what stays meanwhile, from the pixels alone. Pure. */

#include <linux/limits.h>
#include <linux/minmax.h>

#include "plan/start_line.h"

/* Trying every start line on every column would cost more than the blit. */
#define MONOPANEL_SAMPLE_PIXELS		(10 * MONOPANEL_WORD_ROWS)

static __always_inline unsigned int monopanel_guess(struct monopanel_change change,
						    unsigned int start, u8 *guess)
{
	u8 changed[MONOPANEL_MAX_COLUMNS], wrong[MONOPANEL_MAX_ROWS] = {};
	const unsigned int ring = change.ring;
	unsigned int count = 0, samples, found, line;

	for (unsigned int x = 0; x < change.columns; x++)
		if (rows_any(monopanel_wrong_rows(change, x, start)))
			changed[count++] = x;

	samples = min_t(unsigned int, count, MONOPANEL_SAMPLE_PIXELS / ring);
	for (unsigned int i = 0; i < samples; i++) {
		unsigned int x = changed[(2 * i + 1) * count / (2 * samples)];
		struct monopanel_rows ram = monopanel_lit_rows(change.ram, x, ring);
		struct monopanel_rows rows = monopanel_lit_rows(change.frame, x, ring);
		struct monopanel_rows visible = change.visible;

		for (line = 0; line < ring; line++) {
			wrong[line] += rows_count_pages(rows_and(rows_xor(ram, rows), visible));
			rows = rows_rotate(rows, 1, ring);
			visible = rows_rotate(visible, 1, ring);
		}
	}

	for (found = 0; found < MONOPANEL_START_LINE_GUESSES; found++) {
		unsigned int best = start;

		for (line = 0; line < ring; line++)
			if (wrong[line] < wrong[best])
				best = line;

		/* In a new picture, some line always saves a few bytes by chance. */
		if (wrong[best] >= wrong[start] - wrong[start] / 16)
			break;

		guess[found] = best;
		wrong[best] = U8_MAX;
	}

	return found;
}

/**
 * monopanel_start_line_guess() - Find start lines that may leave less to write
 * @change: the RAM and the new picture
 * @start: the present start line
 * @guess: receives the start lines, the most promising first
 *
 * Every start line is tried on a sample of the columns that have changed. A bad
 * guess only wastes time, as the planner prices each one in full.
 *
 * Return: the number of guesses.
 */
unsigned int monopanel_start_line_guess(const struct monopanel_change *change, unsigned int start,
					u8 guess[MONOPANEL_START_LINE_GUESSES])
{
	if (monopanel_is_plain(change))
		return monopanel_guess(monopanel_as_plain(change), start, guess);

	return monopanel_guess(monopanel_as_tall(change), start, guess);
}

/*
 * A program adds its newest line above a blank one and perhaps a margin, so a
 * picture that scrolls as a whole also changes this far behind the new rows.
 */
#define MONOPANEL_WRITING_ROWS		16

/* Widest thing that may stay among the new rows: a text cursor */
#define MONOPANEL_CURSOR_COLUMNS	8

/* Side of a square that does not stay the same by chance */
#define MONOPANEL_PATCH			6

/**
 * struct monopanel_move - A move of the start line, read as a scroll
 * @from: the present start line
 * @to: the new one
 * @entering: the rows of the new picture that the old one did not have
 * @leaving: the rows of the old picture that the new one does not have
 * @fresh: @entering, and the rows behind it where a program writes
 * @score: positive if the other rows bear this reading out
 */
struct monopanel_move {
	unsigned int from;
	unsigned int to;
	struct monopanel_rows entering;
	struct monopanel_rows leaving;
	struct monopanel_rows fresh;
	int score;
};

/* Return: the rows of the glass in column @x that are right if the start line is @start. */
static __always_inline struct monopanel_rows
monopanel_right_rows(struct monopanel_change change, unsigned int x, unsigned int start)
{
	const unsigned int ring = change.ring;
	struct monopanel_rows shown = rows_rotate(monopanel_lit_rows(change.ram, x, ring), -start,
						  ring);

	return rows_andnot(change.visible,
			   rows_xor(shown, monopanel_lit_rows(change.frame, x, ring)));
}

/* Return: how well the rows that are not @entering bear a move to @start out. */
static __always_inline int monopanel_move_score(struct monopanel_change change, unsigned int start,
						struct monopanel_rows entering)
{
	const struct monopanel_rows kept = rows_andnot(change.visible, entering);
	struct monopanel_rows previous = monopanel_lit_rows(change.frame, 0, change.ring);
	int score = 0;

	if (!rows_any(kept))
		return INT_MIN;

	/* Blank rows match anything, so only detail counts in favour. */
	for (unsigned int x = 0; x < change.columns; x++) {
		struct monopanel_rows rows = monopanel_lit_rows(change.frame, x, change.ring);
		struct monopanel_rows right = monopanel_right_rows(change, x, start);

		score += rows_count(rows_and(rows_and(kept, right), rows_xor(rows, previous))) -
			 rows_count(rows_andnot(kept, right));
		previous = rows;
	}

	return score;
}

/* The RAM is a ring: to the start line, up by n rows is the same as down by all the others. */
static __always_inline struct monopanel_move monopanel_read_move(struct monopanel_change change,
								 unsigned int from, unsigned int to)
{
	const unsigned int rise = (to - from) & (change.ring - 1), fall = change.ring - rise;
	const struct monopanel_rows all = change.visible;
	struct monopanel_move up = {
		from, to,
		rows_andnot(all, rows_up(all, rise)), rows_andnot(all, rows_down(all, rise))
	};
	struct monopanel_move down = {
		from, to,
		rows_andnot(all, rows_down(all, fall)), rows_andnot(all, rows_up(all, fall))
	};
	unsigned int behind;

	up.score = monopanel_move_score(change, to, up.entering);
	down.score = monopanel_move_score(change, to, down.entering);
	if (up.score > down.score || (up.score == down.score && rise <= fall)) {
		behind = min_t(unsigned int, 2 * rise, MONOPANEL_WRITING_ROWS);
		up.fresh = rows_andnot(all, rows_up(rows_andnot(all, up.entering), behind));
		return up;
	}

	behind = min_t(unsigned int, 2 * fall, MONOPANEL_WRITING_ROWS);
	down.fresh = rows_andnot(all, rows_down(rows_andnot(all, down.entering), behind));

	return down;
}

/* Edge n lies between rows n and n + 1. Return: the edges that touch @rows. */
static __always_inline struct monopanel_rows monopanel_edges_of(struct monopanel_rows rows)
{
	return rows_or(rows, rows_up(rows, 1));
}

/* Return: the rows on which an unchanged square lies that begins at column @x. */
static __always_inline struct monopanel_rows monopanel_patches(struct monopanel_change change,
							       unsigned int x, unsigned int start)
{
	struct monopanel_rows rows = change.visible;

	x = min(x, change.columns - change.spare_columns - MONOPANEL_PATCH);
	for (unsigned int i = 0; i < MONOPANEL_PATCH; i++)
		rows = rows_and(rows, monopanel_right_rows(change, x + i, start));
	for (unsigned int i = 1; i < MONOPANEL_PATCH; i++)
		rows = rows_and(rows, rows_up(rows, 1));
	for (unsigned int i = 1; i < MONOPANEL_PATCH; i++)
		rows = rows_or(rows, rows_down(rows, 1));

	return rows;
}

/*
 * Return: the edges between light and dark in column @x that would jump. Such an
 * edge is in both pictures, and @move takes it from its place to one where it
 * does not belong. One that is there by chance has a place to go to, unless it
 * is on a row that both enters and leaves, in a scroll by over half the glass.
 * What is written into @blank rows on their way displaces nothing.
 */
static __always_inline struct monopanel_rows
monopanel_jumping_edges(struct monopanel_change change, unsigned int x, struct monopanel_move move,
			struct monopanel_rows blank)
{
	const struct monopanel_rows rows = monopanel_lit_rows(change.frame, x, change.ring);
	const struct monopanel_rows same = monopanel_right_rows(change, x, move.from);
	struct monopanel_rows wrong, astray, edges, unsure;

	wrong = rows_andnot(change.visible, monopanel_right_rows(change, x, move.to));
	astray = rows_or(rows_rotate(wrong, move.to - move.from, change.ring), move.leaving);

	edges = rows_and(rows_xor(rows, rows_up(rows, 1)), rows_and(same, rows_up(same, 1)));
	edges = rows_and(edges, monopanel_edges_of(wrong));
	edges = rows_and(edges, monopanel_edges_of(rows_andnot(astray, blank)));

	unsure = rows_and(monopanel_edges_of(move.entering), monopanel_edges_of(move.leaving));
	if (!rows_meet(edges, unsure))
		return edges;

	return rows_andnot(edges, rows_andnot(unsure, monopanel_patches(change, x, move.from)));
}

static __always_inline bool monopanel_is_smooth(struct monopanel_change change, unsigned int from,
						unsigned int to, struct monopanel_rows *early)
{
	const struct monopanel_move move = monopanel_read_move(change, from, to);
	const struct monopanel_rows sparable = rows_andnot(move.entering, move.leaving);
	const struct monopanel_rows sparable_edges =
		rows_andnot(monopanel_edges_of(move.entering), monopanel_edges_of(move.leaving));
	const bool unseen = !rows_meet(rows_rotate(move.entering, to - from, change.ring),
				       change.visible);
	struct monopanel_rows still = change.visible, blank = change.visible, all_wrong = {};
	unsigned int cursor = 0, trail = 0;
	bool first;

	/* A new picture is no scroll. It is the occasion to go back to line 0, though. */
	if (rows_meet(move.entering, move.leaving) && move.score <= 0 && !unseen && to)
		return false;

	for (unsigned int x = 0; x < change.columns; x++) {
		still = rows_and(still, monopanel_right_rows(change, x, from));
		blank = rows_andnot(blank, monopanel_lit_rows(change.frame, x, change.ring));
	}

	for (unsigned int x = 0; x < change.columns; x++) {
		struct monopanel_rows same = monopanel_right_rows(change, x, from), wrong, edges;

		wrong = rows_andnot(change.visible, monopanel_right_rows(change, x, to));
		edges = monopanel_jumping_edges(change, x, move, rows_and(still, blank));

		/* A cursor is kept in its place, but its old copy moves with the rest. */
		cursor += rows_any(edges);
		trail += rows_meet(wrong, rows_andnot(still, sparable));
		if (rows_meet(wrong, rows_andnot(same, move.fresh)) ||
		    rows_any(rows_andnot(edges, sparable_edges)) ||
		    max(cursor, trail) > MONOPANEL_CURSOR_COLUMNS)
			return false;

		all_wrong = rows_or(all_wrong, wrong);
	}

	first = cursor || unseen || rows_count(rows_and(still, move.entering)) >
				    rows_count(rows_and(still, move.leaving));
	*early = (struct monopanel_rows) {};
	if (first && rows_meet(all_wrong, move.entering))
		*early = move.entering;

	return true;
}

/**
 * monopanel_start_line_is_smooth() - Check that nothing jumps if the start line moves
 * @change: the RAM and the new picture
 * @from: the present start line
 * @to: another
 * @early: receives the rows of the new picture to write before the move
 *
 * Between the move and the writes, the glass shows the old picture rotated. No
 * pixel that stays may be wrong then, but for the fresh rows. Half of their
 * pixels stay by chance, so there only edges and whole rows count.
 *
 * The entering rows share their RAM with the leaving ones, so either are wrong
 * for a moment. They are written first if that spares something that stays,
 * or if the glass is short and does not show their RAM.
 *
 * Return: whether the move is allowed.
 */
bool monopanel_start_line_is_smooth(const struct monopanel_change *change, unsigned int from,
				    unsigned int to, struct monopanel_rows *early)
{
	if (monopanel_is_plain(change))
		return monopanel_is_smooth(monopanel_as_plain(change), from, to, early);

	return monopanel_is_smooth(monopanel_as_tall(change), from, to, early);
}
