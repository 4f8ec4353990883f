/* SPDX-License-Identifier: GPL-2.0-only */
/* One line of text: decoding, measuring, wrapping and drawing */

#ifndef TEXT_H
#define TEXT_H

#include "lib/text/font.h"

struct text {
	const wchar_t *at;
	int len;
};

struct text text_decode(wchar_t *room, const char *bytes, size_t len);
bool text_suits(struct text text, enum font font);
enum font text_font(struct text text, enum font smallest);
int text_width(struct text text, enum font font);
struct text text_take_row(struct text *text, enum font font, int width, bool *split_word);
void text_draw(struct text text, enum font font, struct canvas *canvas, int left, int top);

#endif
