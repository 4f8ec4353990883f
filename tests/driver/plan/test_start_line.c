// SPDX-License-Identifier: GPL-2.0-only
/* Scrolling: what it saves, and what the glass shows between two transfers */

#include "e2e.h"

static const char boards[] =
	"@(lit-@(gme*-bare|zp12*4-ext|pcog*4-vdd|sh1106-spi3|128x32)|var*-@(128*8-90|64*8-270))";

static struct picture picture;
static struct buffer buffer;
static struct kms kms;

/* The part of the picture that must never be seen to change */
static struct rect staying;

/* An SH1107's start line moves the picture up and down only if the glass is on its side. */
static bool seen_at(const struct panel *panel, int x, int y)
{
	if (panel->rotation == 90)
		return model_pixel(&panel->model, picture.height - 1 - y, x);
	if (panel->rotation == 270)
		return model_pixel(&panel->model, y, picture.width - 1 - x);

	return model_pixel(&panel->model, x, y);
}

static void look_at_glass(void)
{
	for (int y = staying.y1; y < staying.y2; y++)
		for (int x = staying.x1; x < staying.x2; x++)
			CHECK(seen_at(&panels[0], x, y) == picture.lit[y][x],
			      "pixel %d,%d of what stays was wrong after transfer %d", x, y,
			      (int)panels[0].model.traffic.transfers);
}

/* Show the picture, watching @rect. Return: the pages' worth of data that it took. */
static double show(struct panel *panel, struct rect rect)
{
	forget_history(panel);
	staying = rect;
	board_watcher = look_at_glass;
	kms_show(&kms, &buffer, &picture);
	panel_expect(panel, &picture, 0);
	board_watcher = NULL;

	return (double)panel->model.traffic.data_bytes / panel->model.glass.segments;
}

static const struct rect nothing;

/* By every distance, both ways: only the pages that hold new rows are written. */
TEST(scroll, boards, 0)
{
	kms_start(&kms, panel, &buffer, &picture);

	for (int rows = 1; rows < picture.height; rows++) {
		for (int sign = 1; sign >= -1; sign -= 2) {
			picture_scroll(&picture, sign * rows);
			CHECK(show(panel, nothing) <= (rows + 14) / 8,
			      "scrolling by %d took %d bytes", sign * rows,
			      (int)panel->model.traffic.data_bytes);
		}
	}
}

/* Upright, it moves the picture sideways, as a graph does. */
TEST(scroll_sideways, "lit-sh1107-spi4-pump", 0)
{
	kms_start(&kms, panel, &buffer, &picture);

	for (int columns = 1; columns < 6; columns++) {
		for (int y = 0; y < 128; y++)
			memmove(picture.lit[y], &picture.lit[y][columns], 128 - columns);
		picture_noise(&picture, (struct rect) { 128 - columns, 0, 128, 128 });
		show(panel, nothing);
		CHECK(panel->model.traffic.data_bytes <= 16 * columns, "%d columns took %d bytes",
		      columns, (int)panel->model.traffic.data_bytes);
	}
}

static void scroll_around(struct rect rect, int rows)
{
	struct picture before = picture;

	picture_noise(&picture, rect);
	picture_scroll(&picture, rows);
	for (int y = rect.y1; y < rect.y2; y++)
		memcpy(&picture.lit[y][rect.x1], &before.lit[y][rect.x1], rect.x2 - rect.x1);
}

TEST(title_stays, boards, 0)
{
	static const int distances[] = { 8, 1, -8, 3, 16, -1, 12, 27, -20 };

	kms_start(&kms, panel, &buffer, &picture);

	const int w = picture.width, h = picture.height;
	const struct rect rects[] = {
		{ 0, 0, w, 8 },				/* a title */
		{ 0, 0, w, 13 },			/* a taller one */
		{ 0, h - 8, w, h },			/* a status line */
		{ 0, h / 2, w, h / 2 + 1 },		/* a rule */
		{ w - 3, 0, w, h },			/* a scroll bar */
		{ w - 8, 0, w, 8 },			/* an icon */
		{ 60, h / 2 - 4, 68, h / 2 + 4 },	/* one in the middle */
		{ w - 20, h - 8, w, h },		/* a clock */
	};

	for (int i = 0; i < COUNT(rects); i++) {
		for (int j = 0; j < COUNT(distances); j++) {
			scroll_around(rects[i], distances[j]);
			show(panel, rects[i]);
		}
	}
}

/* A line that comes in where the same line was is in its place all along. */
TEST(repeated_line, boards, 0)
{
	kms_start(&kms, panel, &buffer, &picture);

	const struct rect line = { 0, picture.height - 8, picture.width, picture.height };

	for (int rows = 8; rows <= 12; rows += 4) {
		struct picture before = picture;

		picture_scroll(&picture, rows);
		memcpy(picture.lit[line.y1], before.lit[line.y1], 8 * MAX_SIDE);
		CHECK(show(panel, line) <= 3, "the line cost the savings");
	}
}

/* As the console does: text goes on the cursor's line, and then all moves up. */
TEST(cursor_stays, boards, 0)
{
	kms_start(&kms, panel, &buffer, &picture);

	for (int font = 6; font <= 8; font += 2) {
		const int w = picture.width, bottom = picture.height / font * font;
		const struct rect line = { 0, bottom - font, w, picture.height };
		const struct rect cursor = { 0, bottom - 1, 6, bottom };

		for (int i = 0; i < 12; i++) {
			picture_noise(&picture, (struct rect) { 0, line.y1, w, bottom });
			picture_scroll(&picture, font);
			picture_fill(&picture, line, false);
			picture_fill(&picture, cursor, true);

			if (i)
				CHECK(show(panel, cursor) <= 5, "a line took %d bytes",
				      (int)panel->model.traffic.data_bytes);
			else
				show(panel, nothing);
		}
	}
}

/* Where the RAM is taller than the glass, new rows are written out of sight. */
TEST(scroll_unseen, "lit-128x32", 0)
{
	kms_start(&kms, panel, &buffer, &picture);

	const struct rect border = { 0, 0, 2, picture.height };

	picture_fill(&picture, border, true);
	show(panel, nothing);

	for (int i = 0; i < 8; i++) {
		picture_scroll(&picture, 8);
		picture_fill(&picture, border, true);
		CHECK(show(panel, border) <= 1, "the border cost the savings");
	}
}
