// SPDX-License-Identifier: GPL-2.0-only

#include <locale.h>
#include <wctype.h>

#include "lib/command.h"
#include "lib/text/text.h"

/* If this font lacks a character, all do. */
#define FULLEST_FONT	FONT_8X16

static bool is_accent(wchar_t character)
{
	return character >= 0x300 && character < 0x370;
}

/*
 * Decode UTF-8, whatever the user's locale is. @room needs space for @len characters.
 * Control characters and wrong bytes become replacement signs.
 */
struct text text_decode(wchar_t *room, const char *bytes, size_t len)
{
	static bool has_locale;
	int count = 0;

	if (!has_locale && !setlocale(LC_CTYPE, "C.UTF-8"))
		fail(FAULT, "The locale C.UTF-8 is missing. Reinstall the package libc-bin.");
	has_locale = true;

	if (len && bytes[len - 1] == '\r')
		len--;

	for (size_t at = 0, used; at < len; at += used) {
		mbstate_t state = {};
		wchar_t character;

		used = mbrtowc(&character, &bytes[at], len - at, &state);
		if (!used || used > len - at) {
			character = REPLACEMENT;
			used = 1;
		}

		if (character == '\t')
			room[count++] = ' ';
		else if (iswcntrl(character))
			room[count++] = REPLACEMENT;
		else if (wcwidth(character) || is_accent(character))
			room[count++] = character;
	}

	return (struct text) { room, count };
}

/* Return: false if the font lacks a character that a larger one has. */
bool text_suits(struct text text, enum font font)
{
	for (const wchar_t *at = text.at; at < text.at + text.len; at++)
		if (*at != REPLACEMENT && !font_has(font, *at) && font_has(FULLEST_FONT, *at))
			return false;

	return true;
}

/* Return: @smallest, or the next larger font that suits the text. */
enum font text_font(struct text text, enum font smallest)
{
	while (smallest > FULLEST_FONT && !text_suits(text, smallest))
		smallest--;

	return smallest;
}

static int advance(enum font font, wchar_t character)
{
	return is_accent(character) ? 0 : font_advance(font, character);
}

int text_width(struct text text, enum font font)
{
	int width = 0;

	for (int i = 0; i < text.len; i++)
		width += advance(font, text.at[i]);

	return width;
}

/* Chinese and Japanese have no spaces, and may be broken anywhere. */
static bool may_break_before(const wchar_t *at)
{
	return at[0] == ' ' || at[-1] == ' ' || at[-1] == '-' || at[-1] == '/' ||
	       at[-1] == NARROW_DOT || wcwidth(at[0]) == 2 || wcwidth(at[-1]) == 2;
}

/* Take off the text what fits into a row, or one character. Set @split_word if it did that. */
struct text text_take_row(struct text *text, enum font font, int width, bool *split_word)
{
	struct text row = { text->at, 0 };
	int taken;

	while (row.len < text->len && (width -= advance(font, row.at[row.len])) >= 0)
		row.len++;

	if (row.len < text->len) {
		int end = row.len;

		while (end && !may_break_before(&row.at[end]))
			end--;
		if (!end && split_word)
			*split_word = true;
		row.len = end ?: row.len ?: 1;
	}

	for (taken = row.len; taken < text->len && row.at[taken] == ' ';)
		taken++;
	*text = (struct text) { text->at + taken, text->len - taken };
	while (text->len && row.len && row.at[row.len - 1] == ' ')
		row.len--;

	return row;
}

void text_draw(struct text text, enum font font, struct canvas *canvas, int left, int top)
{
	int previous = left;

	for (const wchar_t *at = text.at; at < text.at + text.len; at++) {
		if (!is_accent(*at)) {
			font_draw(font, *at, canvas, left, top);
			previous = left;
			left += font_advance(font, *at);
		} else if (font_has(font, *at)) {
			font_draw(font, *at, canvas, previous, top);
		}
	}
}
