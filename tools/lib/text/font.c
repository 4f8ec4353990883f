// SPDX-License-Identifier: GPL-2.0-only
/* Finds each character in the first file that has it, and opens no file before it is needed. */

#include <stdlib.h>
#include <zlib.h>

#include <ft2build.h>
#include FT_FREETYPE_H

#include "lib/command.h"
#include "lib/text/font.h"

#define FOLDER		"/usr/share/fonts/X11/misc/"
#define MAX_SOURCES	3
#define KEPT_WIDTHS	256

struct file {
	const char *path, *package;
	FT_Face face;
};

#define BASE(name)	{ FOLDER name ".pcf.gz", "xfonts-base", NULL }
#define TERMINUS(size)	{ FOLDER "ter-u" #size "b_unicode.pcf.gz", "xfonts-terminus", NULL }

enum { T32, T28, T24, T22, T20, T16, T14, B13, N13, N10, N8, N6, JAPANESE, UNIFONT };

static struct file files[] = {
	[T32] = TERMINUS(32), [T28] = TERMINUS(28), [T24] = TERMINUS(24), [T22] = TERMINUS(22),
	[T20] = TERMINUS(20), [T16] = TERMINUS(16), [T14] = TERMINUS(14),
	[B13] = BASE("7x13B"), [N13] = BASE("6x13"), [N10] = BASE("6x10"), [N8] = BASE("5x8"),
	[N6] = BASE("4x6"), [JAPANESE] = BASE("12x13ja"),
	[UNIFONT] = { FOLDER "unifont.pcf.gz", "xfonts-unifont", NULL },
};

/* Only whole multiples keep a bitmap crisp. A scale of 0 ends the list. */
static const struct {
	int height;
	struct source {
		int file, scale;
	} sources[MAX_SOURCES];
} fonts[FONT_COUNT] = {
	[FONT_32X64] = { 64, { { T32, 2 }, { UNIFONT, 4 } } },
	[FONT_24X48] = { 48, { { T24, 2 }, { UNIFONT, 3 } } },
	[FONT_20X40] = { 40, { { T20, 2 }, { UNIFONT, 2 } } },
	[FONT_16X32] = { 32, { { T32, 1 }, { UNIFONT, 2 } } },
	[FONT_14X28] = { 28, { { T28, 1 }, { UNIFONT, 1 } } },
	[FONT_12X24] = { 24, { { T24, 1 }, { UNIFONT, 1 } } },
	[FONT_11X22] = { 22, { { T22, 1 }, { UNIFONT, 1 } } },
	[FONT_10X20] = { 20, { { T20, 1 }, { UNIFONT, 1 } } },
	[FONT_8X16] = { 16, { { T16, 1 }, { UNIFONT, 1 } } },
	[FONT_8X14] = { 14, { { T14, 1 }, { N13, 1 }, { JAPANESE, 1 } } },
	[FONT_7X13] = { 13, { { B13, 1 }, { N13, 1 }, { JAPANESE, 1 } } },
	[FONT_6X13] = { 13, { { N13, 1 }, { JAPANESE, 1 } } },
	[FONT_6X10] = { 10, { { N10, 1 } } },
	[FONT_5X8] = { 8, { { N8, 1 } } },
	[FONT_4X6] = { 6, { { N6, 1 } } },
};

/* FreeType can read compressed files, but starts again from the top for most characters. */
static FT_Face face_of(struct file *file)
{
	static FT_Library library;
	const int step = 1 << 18;
	FT_Byte *data = NULL;
	size_t size = 0;
	gzFile packed;
	int got;

	if (file->face)
		return file->face;

	packed = gzopen(file->path, "rbe");
	if (!packed)
		fail(FAULT, "%s: %m. Install the package %s.", file->path, file->package);

	do {
		data = realloc(data, size + step);
		if (!data)
			fail(FAULT, "There is not enough memory.");
		got = gzread(packed, data + size, step);
		size += got;
	} while (got > 0);
	gzclose(packed);

	if (got < 0 || (!library && FT_Init_FreeType(&library)) ||
	    FT_New_Memory_Face(library, data, size, 0, &file->face) ||
	    FT_Select_Size(file->face, 0))
		fail(FAULT, "%s is damaged. Reinstall the package %s.", file->path, file->package);

	return file->face;
}

static const struct source *source_of(enum font font, wchar_t character)
{
	const struct source *sources = fonts[font].sources;

	if (character >= ' ' && character <= '~')
		return sources;

	for (int i = 0; i < MAX_SOURCES && sources[i].scale; i++)
		if (FT_Get_Char_Index(face_of(&files[sources[i].file]), character))
			return &sources[i];

	return NULL;
}

/* Return: the character's glyph or a replacement sign, valid until the next call. */
static FT_GlyphSlot load(enum font font, wchar_t character, int *scale)
{
	const struct source *source;
	FT_Face face;

	if (character == NARROW_DOT)
		character = '.';

	source = source_of(font, character);
	if (!source)
		return load(font, character == REPLACEMENT ? '?' : REPLACEMENT, scale);

	face = face_of(&files[source->file]);
	if (FT_Load_Char(face, character, FT_LOAD_DEFAULT))
		fail(FAULT, "%s is damaged.", files[source->file].path);
	*scale = source->scale;

	return face->glyph;
}

int font_height(enum font font)
{
	return fonts[font].height;
}

bool font_has(enum font font, wchar_t character)
{
	return character == NARROW_DOT || source_of(font, character);
}

static int dot_size(enum font font)
{
	return 1 + fonts[font].height / 13;
}

static int dot_indent(enum font font)
{
	return fonts[font].height >= 10;
}

/* A layout measures the same characters again and again, so the common ones are kept. */
int font_advance(enum font font, wchar_t character)
{
	static __u8 known[FONT_COUNT][KEPT_WIDTHS];
	FT_GlyphSlot glyph;
	int scale, advance;

	if (character == NARROW_DOT)
		return dot_indent(font) + dot_size(font) + 1 + dot_indent(font);
	if (character < KEPT_WIDTHS && known[font][character])
		return known[font][character];

	glyph = load(font, character, &scale);
	advance = glyph->advance.x / 64 * scale;
	if (character < KEPT_WIDTHS)
		known[font][character] = advance;

	return advance;
}

/* Draw eight pixels of a row, with each run of lit ones at once. */
static void draw_byte(struct canvas *canvas, __u8 bits, int left, int top, int scale)
{
	for (int run = 0; bits || run; bits <<= 1, left += scale) {
		if (bits & 0x80) {
			run += scale;
		} else if (run) {
			canvas_fill(canvas, left - run, top, run, scale, true);
			run = 0;
		}
	}
}

void font_draw(enum font font, wchar_t character, struct canvas *canvas, int left, int top)
{
	int scale;
	FT_GlyphSlot glyph = load(font, character, &scale);
	const FT_Size_Metrics *metrics = &glyph->face->size->metrics;
	const FT_Bitmap *bitmap = &glyph->bitmap;
	int ascent = metrics->ascender / 64, height = ascent - metrics->descender / 64;

	/* This is the baseline. */
	top += (fonts[font].height - height * scale) / 2 + ascent * scale;
	if (character == NARROW_DOT) {
		canvas_fill(canvas, left + dot_indent(font), top - dot_size(font), dot_size(font),
			    dot_size(font), true);
		return;
	}

	left += glyph->bitmap_left * scale;
	top -= glyph->bitmap_top * scale;

	for (int y = 0; y < (int)bitmap->rows; y++)
		for (int i = 0; i < (int)(bitmap->width + 7) / 8; i++)
			draw_byte(canvas, bitmap->buffer[y * bitmap->pitch + i],
				  left + 8 * i * scale, top + y * scale, scale);
}
