/* SPDX-License-Identifier: GPL-2.0-only */
/* Debian's bitmap fonts, each named for the size of its characters */

#ifndef FONT_H
#define FONT_H

#include <wchar.h>

#include "lib/canvas.h"

/* From the largest to the smallest */
enum font {
	FONT_32X64, FONT_24X48, FONT_20X40, FONT_16X32, FONT_14X28, FONT_12X24, FONT_11X22,
	FONT_10X20, FONT_8X16, FONT_8X14, FONT_7X13, FONT_6X13, FONT_6X10, FONT_5X8, FONT_4X6,
	FONT_COUNT
};

#define REPLACEMENT	0xfffd

/* A full stop that takes no more room than it needs, so that an IP address fits */
#define NARROW_DOT	0x2024

int font_height(enum font font);
bool font_has(enum font font, wchar_t character);
int font_advance(enum font font, wchar_t character);
void font_draw(enum font font, wchar_t character, struct canvas *canvas, int left, int top);

#endif
