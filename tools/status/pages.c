// SPDX-License-Identifier: GPL-2.0-only
/* Shares the rows out among pages, and draws one of them. */

#include <sys/param.h>

#include "pages.h"
#include "rows.h"

/* The pixels that are kept free for moving the picture */
#define PLAY		2
#define WIDEST_GAP	5

/* Return: how many of the rows fit into @height. That is at least one. */
static int fill_page(const struct row *rows, int count, int height)
{
	int taken = 0;

	while (taken < count && (height -= rows[taken].height) >= 0)
		taken++;

	return taken ?: 1;
}

static int count_pages(const struct row *rows, int count, int height)
{
	int pages = 0;

	for (int at = 0; at < count; pages++)
		at += fill_page(&rows[at], count - at, height);

	return pages;
}

/* Copy the rows, but of the addresses only one. Return: the number of copies. */
static int with_one_address(struct row *to, const struct row *rows, int count, int turn)
{
	int addresses = 0, copied = 0, seen = 0;

	for (int i = 0; i < count; i++)
		addresses += rows[i].reading->kind == ADDRESS;

	for (int i = 0; i < count; i++)
		if (rows[i].reading->kind != ADDRESS || seen++ == turn % addresses)
			to[copied++] = rows[i];

	return copied;
}

static void draw_page(struct canvas *canvas, const struct row *rows, int count,
		      const struct style *style, int shift)
{
	/* A round through all places, in steps of one pixel */
	static const struct {
		int x, y;
	} places[] = { { 1, 1 }, { 2, 1 }, { 2, 2 }, { 1, 2 }, { 0, 2 }, { 0, 1 }, { 0, 0 },
		       { 1, 0 }, { 2, 0 } };
	int spare = canvas->height - PLAY, gap, top;

	shift %= sizeof(places) / sizeof(*places);
	for (int i = 0; i < count; i++)
		spare -= rows[i].height;

	spare = MAX(spare, 0);
	gap = count > 1 ? MIN(spare / (count - 1), WIDEST_GAP) : 0;
	top = places[shift].y + (spare - gap * (count - 1)) / 2;
	for (int i = 0; i < count; i++)
		top += row_draw(&rows[i], style, canvas, places[shift].x, top) + gap;
}

/* @turn counts the turns of the page, and @shift the moves against burn-in. */
void pages_draw(struct canvas *canvas, const struct readings *readings, int turn, int shift)
{
	struct row all[MAX_ITEMS + MAX_ADDRESSES], fewer[MAX_ITEMS + MAX_ADDRESSES], *rows = all;
	int height = canvas->height - PLAY, count, pages, fewer_count, fewer_pages, taken;
	struct style style = rows_style(canvas->width - PLAY, height);

	canvas_clear(canvas);
	count = rows_make(all, readings, &style);
	pages = count_pages(all, count, height);
	if (!pages)
		return;

	/* The addresses take turns in one row, if that saves a page whichever is shown. */
	fewer_pages = 0;
	for (int i = 0; i < MAX_ADDRESSES; i++) {
		fewer_count = with_one_address(fewer, all, count, i);
		fewer_pages = MAX(fewer_pages, count_pages(fewer, fewer_count, height));
	}
	if (fewer_pages < pages) {
		count = with_one_address(fewer, all, count, turn / fewer_pages);
		rows = fewer;
		pages = count_pages(rows, count, height);
	}

	/* Fill the pages evenly. */
	while (pages > 1 && height > 1 && count_pages(rows, count, height - 1) == pages)
		height--;

	taken = fill_page(rows, count, height);
	for (int page = turn % pages; page; page--) {
		rows += taken;
		count -= taken;
		taken = fill_page(rows, count, height);
	}

	draw_page(canvas, rows, taken, &style, shift);
}
