// SPDX-License-Identifier: GPL-2.0-only

#include <glib.h>
#include <string.h>

#include "lib/text/text.h"
#include "lines.h"

enum breaks { NO_BREAKS, BETWEEN_WORDS, ANYWHERE };

/* A letter and its separate accent are joined, since the fonts draw that better. */
static struct text decode(const char *bytes, size_t len)
{
	g_autofree char *joined = NULL;

	if (g_utf8_validate_len(bytes, len, NULL)) {
		joined = g_utf8_normalize(bytes, len, G_NORMALIZE_NFC);
		bytes = joined;
		len = strlen(joined);
	}

	return text_decode(g_new(wchar_t, len + 1), bytes, len);
}

/* Return: the height that the lines take in @font, or INT_MAX if they do not fit. */
static int measure(const struct canvas *canvas, const struct text *lines, int count,
		   enum font font, enum breaks breaks)
{
	int height = 0;

	for (int i = 0; i < count; i++) {
		struct text rest = lines[i];
		bool split_word = false;

		do {
			struct text row = text_take_row(&rest, font, canvas->width, &split_word);

			height += font_height(font);
			if (height > canvas->height || text_width(row, font) > canvas->width ||
			    (rest.len && breaks == NO_BREAKS) || (split_word && breaks != ANYWHERE))
				return INT_MAX;
		} while (rest.len);

		if (!text_suits(lines[i], font))
			return INT_MAX;
	}

	return height;
}

static void draw_centred(struct canvas *canvas, const struct text *lines, int count,
			 enum font font, int top)
{
	for (int i = 0; i < count; i++) {
		struct text rest = lines[i];

		do {
			struct text row = text_take_row(&rest, font, canvas->width, NULL);
			int left = (canvas->width - text_width(row, font) + 1) / 2;

			text_draw(row, font, canvas, left, top);
			top += font_height(font);
		} while (rest.len && top + font_height(font) <= canvas->height);

		if (top + font_height(font) > canvas->height)
			break;
	}
}

static bool draw_largest(struct canvas *canvas, const struct text *lines, int count)
{
	/* Each kind of break is avoided only for as long as the text stays easy to read. */
	const struct {
		enum breaks breaks;
		enum font smallest;
	} tries[] = {
		{ NO_BREAKS, count > 1 ? FONT_6X10 : FONT_8X16 },
		{ BETWEEN_WORDS, FONT_5X8 },
		{ ANYWHERE, FONT_4X6 },
	};
	enum font font;

	for (size_t i = 0; i < G_N_ELEMENTS(tries); i++) {
		for (font = 0; font <= tries[i].smallest; font++) {
			int height = measure(canvas, lines, count, font, tries[i].breaks);

			if (height <= canvas->height) {
				draw_centred(canvas, lines, count, font,
					     (canvas->height - height) / 2);
				return true;
			}
		}
	}

	font = FONT_4X6;
	for (int i = 0; i < count; i++)
		font = text_font(lines[i], font);
	draw_centred(canvas, lines, count, font, 0);

	return false;
}

/* Return: false if only the start of the message fits. */
bool lines_draw_message(struct canvas *canvas, const char *message)
{
	g_auto(GStrv) parts = g_strsplit(message, "\n", 0);
	int count = g_strv_length(parts);
	g_autofree struct text *lines = g_new(struct text, count);
	bool fits;

	for (int i = 0; i < count; i++)
		lines[i] = decode(parts[i], strlen(parts[i]));

	fits = draw_largest(canvas, lines, count);
	for (int i = 0; i < count; i++)
		g_free((wchar_t *)lines[i].at);

	return fits;
}

/* Draw a line so that it ends above @bottom. Return: where it starts. */
static int draw_above(struct canvas *canvas, struct text line, enum font font, int bottom)
{
	struct text rest = line;
	int top = bottom;

	do {
		text_take_row(&rest, font, canvas->width, NULL);
		top -= font_height(font);
	} while (rest.len);

	for (int y = top; y < bottom; y += font_height(font)) {
		struct text row = text_take_row(&line, font, canvas->width, NULL);

		if (y >= 0)
			text_draw(row, font, canvas, 0, y);
	}

	return top;
}

/* Draw the last lines as a terminal would. Rows of 8 pixels are the cheapest to scroll. */
void lines_draw_tail(struct canvas *canvas, const char *bytes, size_t len)
{
	const char *end = bytes + len - (len && bytes[len - 1] == '\n');
	int top = canvas->height / 8 * 8;

	while (top > 0 && end) {
		const char *newline = memrchr(bytes, '\n', end - bytes);
		const char *start = newline ? newline + 1 : bytes;
		struct text line = decode(start, end - start);

		top = draw_above(canvas, line, text_font(line, FONT_5X8), top);
		g_free((wchar_t *)line.at);
		end = newline;
	}

	if (top > 0) {
		memmove(canvas->lit, &canvas->lit[top * canvas->width],
			(canvas->height - top) * canvas->width);
		canvas_fill(canvas, 0, canvas->height - top, canvas->width, top, false);
	}
}
