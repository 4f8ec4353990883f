// SPDX-License-Identifier: GPL-2.0-only
/* The look of each kind of row. Large lit areas are avoided, since they wear an OLED. */

#include <string.h>
#include <sys/param.h>

#include "rows.h"

#define GAP		3
#define MAX_WRAPPED	3
#define SHORTEST_BAR	12

/* Where a row is drawn. Without a canvas, it is only measured. */
struct pen {
	struct canvas *canvas;
	int left, top, width;
};

#define DECODE(bytes)	decode((wchar_t [MAX_VALUE]) {}, bytes)

static struct text decode(wchar_t *room, const char *bytes)
{
	struct text text = text_decode(room, bytes, MIN(strlen(bytes), MAX_VALUE));

	for (int i = 0; i < text.len; i++)
		if (room[i] == '.')
			room[i] = NARROW_DOT;

	return text;
}

struct style rows_style(int width, int height)
{
	if (width < 48)
		return (struct style) { width, FONT_5X8, FONT_5X8, FONT_4X6, FONT_4X6, true };
	if (width < 90)
		return (struct style) { width, FONT_7X13, FONT_6X10, FONT_5X8, FONT_4X6,
					height >= 90 };
	if (height >= 90)
		return (struct style) { width, FONT_10X20, FONT_8X14, FONT_6X13, FONT_5X8, true };

	return (struct style) { width, FONT_8X14, FONT_7X13, FONT_6X10, FONT_5X8, false };
}

/* @align is 0 for the left, 1 for the middle and 2 for the right. */
static void put(const struct pen *pen, struct text text, enum font font, int align, int down)
{
	if (pen->canvas)
		text_draw(text, font, pen->canvas,
			  pen->left + (pen->width - text_width(text, font)) * align / 2,
			  pen->top + down);
}

static void fill(const struct pen *pen, int x, int y, int width, int height)
{
	if (pen->canvas)
		canvas_fill(pen->canvas, pen->left + x, pen->top + y, width, height, true);
}

/* Return: the largest font from @font to @smallest in which the text fits, or FONT_COUNT. */
static enum font fit(struct text text, enum font font, enum font smallest, int width)
{
	smallest = text_font(text, smallest);
	for (font = MIN(font, smallest); font <= smallest; font++)
		if (text_suits(text, font) && text_width(text, font) <= width)
			return font;

	return FONT_COUNT;
}

static struct text cut(struct text start, enum font font, int width)
{
	start.len = MIN(start.len, MAX(width, 0));
	while (start.len && text_width(start, font) > width)
		start.len--;

	return start;
}

static int beside_width(const struct reading *beside, const struct style *style)
{
	return beside ? text_width(DECODE(beside->value), style->body) + 2 * GAP : 0;
}

static int draw_title(const struct pen *pen, const struct row *row, const struct style *style)
{
	struct text name = DECODE(row->reading->value);
	int width = pen->width - beside_width(row->beside, style), height;
	enum font font = fit(name, style->title, style->smallest, width);

	if (font == FONT_COUNT)
		font = text_font(name, style->smallest);
	height = font_height(font);

	put(pen, cut(name, font, width), font, row->beside ? 0 : 1, 0);
	if (row->beside)
		put(pen, DECODE(row->beside->value), style->body, 2,
		    (height - font_height(style->body)) * 3 / 4);
	for (int x = 0; x < pen->width; x += 2)
		fill(pen, x, height, 1, 1);

	return height + 2;
}

static int draw_wrapped(const struct pen *pen, struct text text, enum font font,
			const struct style *style, int down)
{
	font = fit(text, font, style->smallest, pen->width);
	if (font == FONT_COUNT)
		font = text_font(text, style->body);

	for (int i = 0; i < MAX_WRAPPED && (text.len || !i); i++) {
		put(pen, text_take_row(&text, font, pen->width, NULL), font, 1, down);
		down += font_height(font);
	}

	return down;
}

/* An address matters more than its interface's name, and so does not shrink for it. */
static int draw_pair(const struct pen *pen, const struct reading *reading,
		     const struct style *style)
{
	struct text label = DECODE(reading->label), value = DECODE(reading->value);
	bool is_address = reading->kind == ADDRESS;
	enum font label_font = text_font(label, style->body);
	enum font largest = is_address ? style->address : style->body;
	enum font font = fit(value, largest, is_address ? largest : style->smallest,
			     pen->width - text_width(label, label_font) - GAP);

	if (label.len && font != FONT_COUNT) {
		int height = MAX(font_height(font), font_height(label_font));

		put(pen, label, label_font, 0, (height - font_height(label_font)) * 3 / 4);
		put(pen, value, font, 2, (height - font_height(font)) * 3 / 4);
		return height;
	}

	if (!label.len || is_address)
		return draw_wrapped(pen, value, largest, style, 0);

	put(pen, cut(label, label_font, pen->width), label_font, 0, 0);

	return draw_wrapped(pen, value, largest, style, font_height(label_font));
}

/* A bar of blocks with a dot for each empty one. A small change alters no pixel. */
static void draw_bar(const struct pen *pen, int x, int y, int width, int height, int percent)
{
	int pitch = width >= 100 ? 4 : width >= 40 ? 3 : 2;
	int blocks = (width + 1) / pitch, full = (blocks * percent + 50) / 100;

	for (int i = 0; i < blocks; i++, x += pitch) {
		if (i < full)
			fill(pen, x, y, pitch - 1, height);
		else
			fill(pen, x, y + height - 1, pitch - 1, 1);
	}
}

static int draw_meter(const struct pen *pen, const struct row *row, const struct style *style)
{
	const struct reading *reading = row->reading;
	struct text label = DECODE(reading->label), amount = DECODE(reading->amount);
	enum font font = text_font(label, style->body);
	int number = text_width(DECODE("100%"), font), height = font_height(font);
	int start = row->label_width + GAP, bar = pen->width - start - number - 2;
	struct text value = DECODE(reading->value);

	put(pen, cut(label, font, pen->width - text_width(value, font)), font, 0, 0);
	put(pen, value, font, 2, 0);

	if (!style->stacked && bar >= SHORTEST_BAR) {
		draw_bar(pen, start, 1, bar, height * 3 / 4 - 1 + (height == 10), reading->percent);
		return height;
	}

	if (text_width(amount, FONT_6X10) <= bar - GAP && height >= 10 && pen->canvas)
		text_draw(amount, FONT_6X10, pen->canvas, pen->left + start + GAP,
			  pen->top + (height - 9) * 3 / 4);
	draw_bar(pen, 0, height, pen->width, height / 2, reading->percent);

	return height + height / 2 + 1;
}

/* Return: the row's height. */
int row_draw(const struct row *row, const struct style *style, struct canvas *canvas, int left,
	     int top)
{
	struct pen pen = { canvas, left, top, style->width };

	if (row->reading->kind == HOST)
		return draw_title(&pen, row, style);
	if (row->reading->percent >= 0)
		return draw_meter(&pen, row, style);

	return draw_pair(&pen, row->reading, style);
}

static const struct reading *first_of(const struct readings *readings, enum item_kind kind)
{
	for (int i = 0; i < readings->count; i++)
		if (readings->at[i].kind == kind)
			return &readings->at[i];

	return NULL;
}

/* Return: the number of rows. */
int rows_make(struct row *rows, const struct readings *readings, const struct style *style)
{
	const struct reading *host = first_of(readings, HOST);
	const struct reading *beside = host ? first_of(readings, TEMPERATURE) : NULL;
	const struct reading *end = readings->at + readings->count;
	int count = 0, label_width = 0;

	/* It needs no label there, unless the user has given it one. */
	if (beside && (strcmp(beside->label, TEMPERATURE_LABEL) ||
		       fit(DECODE(host->value), style->title, style->body,
			   style->width - beside_width(beside, style)) == FONT_COUNT))
		beside = NULL;

	for (const struct reading *reading = readings->at; reading < end; reading++) {
		struct text label = DECODE(reading->label);

		if (reading->percent >= 0)
			label_width = MAX(label_width,
					  text_width(label, text_font(label, style->body)));
	}

	for (const struct reading *reading = readings->at; reading < end; reading++) {
		if (reading == beside)
			continue;

		rows[count] = (struct row) {
			reading, reading == host ? beside : NULL, label_width, 0
		};
		rows[count].height = row_draw(&rows[count], style, NULL, 0, 0);
		count++;
	}

	return count;
}
