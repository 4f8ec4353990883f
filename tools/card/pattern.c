// SPDX-License-Identifier: GPL-2.0-only
/*
 * The test picture, for any size. Each part shows one mistake:
 *
 *   the frame    a shifted column or row takes one of its sides away
 *   the F        reads backwards in a mirror, and lies down if turned
 *   the disc     is doubled or striped by a wrong COM layout, and flat at a wrong height
 *   the size     is what the driver believes
 */

#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "pattern.h"

#define GLYPH_WIDTH	3
#define GLYPH_HEIGHT	5
#define ADVANCE		(GLYPH_WIDTH + 1)

/* The frame is one pixel wide, so that a shift of one shows. This is the gap inside it. */
#define MARGIN		3

struct box {
	int x, y, width, height;
};

static const char alphabet[] = "0123456789xF";
static const char *const font[GLYPH_HEIGHT] = {
	"### .#. ### ### #.# ### ### ### ### ### ... ###",
	"#.# ##. ..# ..# #.# #.. #.. ..# #.# #.# #.# #..",
	"#.# .#. ### ### ### ### ### ..# ### ### .#. ##.",
	"#.# .#. #.. ..# ..# ..# #.# ..# #.# ..# #.# #..",
	"### ### ### ### ..# ### ### ..# ### ### ... #..",
};

/* The text is as large as fits, and centred. */
static bool in_text(struct box box, const char *text, int x, int y)
{
	int columns = strlen(text) * ADVANCE - 1;
	int scale = MIN(box.width / columns, box.height / GLYPH_HEIGHT);

	x -= box.x + (box.width - columns * scale) / 2;
	y -= box.y + (box.height - GLYPH_HEIGHT * scale) / 2;
	if (x < 0 || y < 0 || x >= columns * scale || y >= GLYPH_HEIGHT * scale)
		return false;

	x /= scale;

	return x % ADVANCE < GLYPH_WIDTH &&
	       font[y / scale][(strchr(alphabet, text[x / ADVANCE]) - alphabet) * ADVANCE +
			       x % ADVANCE] == '#';
}

/* In half pixels from the centre */
static bool in_disc(struct box box, int x, int y)
{
	int diameter = MIN(box.width, box.height);

	x = 2 * (x - box.x) + 1 - box.width;
	y = 2 * (y - box.y) + 1 - box.height;

	return x * x + y * y <= diameter * diameter;
}

/* Take @percent of @box, from its left if @across and else from its top. */
static struct box cut(struct box *box, bool across, int percent)
{
	struct box part = *box;

	if (across) {
		part.width = box->width * percent / 100;
		box->x += part.width + 1;
		box->width -= part.width + 1;
	} else {
		part.height = box->height * percent / 100;
		box->y += part.height + 1;
		box->height -= part.height + 1;
	}

	return part;
}

bool pattern_is_lit(int width, int height, int x, int y)
{
	int margin = MIN(width, height) < 32 ? MARGIN - 1 : MARGIN;
	struct box disc = { margin, margin, width - 2 * margin, height - 2 * margin };
	struct box size = cut(&disc, width >= height, 55);
	bool flat = size.width > 2 * size.height;
	struct box letter = cut(&size, flat, flat ? 28 : 70);
	char text[24];

	snprintf(text, sizeof(text), "%dx%d", width, height);

	return !x || !y || x == width - 1 || y == height - 1 || in_text(letter, "F", x, y) ||
	       in_text(size, text, x, y) || in_disc(disc, x, y);
}
