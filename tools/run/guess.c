// SPDX-License-Identifier: GPL-2.0-only
/*
 * Every decoder hears the whole program, so that the choice can change at any time and
 * lose nothing. A decoder is doubted when the program does what makes no sense for it.
 */

#include "guess.h"

enum doubt {
	SCROLL_NOT_STARTED = 1,
	CANNOT_SCROLL = 2,
	ROWS_TOO_LONG = 4,
	FOREIGN_COMMAND = 8,
};

/* @known is CONTROLLERS if it may be any. */
void guess_init(struct guess *guess, enum controller known)
{
	for (int i = 0; i < CONTROLLERS; i++) {
		guess->candidates[i] = (struct candidate) { .row_start = -1 };
		decoder_init(&guess->candidates[i].decoder, i);
	}

	guess->first = &guess->candidates[known % CONTROLLERS];
	guess->end = guess->first + (known == CONTROLLERS ? CONTROLLERS : 1);
	guess->best = &guess->first->decoder;
}

/* Return: the controller that alone is sent this command, or CONTROLLERS. */
static enum controller owner_of(const __u8 *command)
{
	switch (command[0]) {
	case 0x21:
		return command[2] >= 128 && command[2] < RAM_COLUMNS && command[1] ? SSD1305 :
										     CONTROLLERS;
	case 0x82:
	case 0x91:
	case 0xd8:
		return SSD1305;
	case 0xad:
		return (command[1] | 1) == 0x8f ? SSD1305 : CONTROLLERS;
	default:
		return CONTROLLERS;
	}
}

/* One page that runs a little over the edge may be a long line of text. Three are not. */
static void judge_row(struct candidate *candidate)
{
	int end = candidate->row_start + candidate->row_len;

	if (candidate->row_start >= 0 && candidate->row_len >= 128 &&
	    end > candidate->decoder.columns && end <= RAM_COLUMNS)
		candidate->overfull_pages |= 1 << candidate->decoder.page.at;

	if (__builtin_popcount(candidate->overfull_pages) >= 3)
		candidate->doubts |= ROWS_TOO_LONG;

	candidate->row_start = -1;
	candidate->row_len = 0;
}

static void judge_command(struct candidate *candidate, __u8 opcode)
{
	const struct decoder *decoder = &candidate->decoder;
	enum controller owner = owner_of(decoder->pending);
	bool sets_up = motion_is_set_up_by(opcode);

	if (owner != CONTROLLERS && owner != decoder->controller)
		candidate->doubts |= FOREIGN_COMMAND;

	/* The controllers differ in the length of the set-up. Only the right one ends at 2Fh. */
	if (candidate->awaits_start && !sets_up && opcode != 0x2f && opcode != 0xa3)
		candidate->doubts |= SCROLL_NOT_STARTED;
	if (sets_up && decoder->controller == SH1106)
		candidate->doubts |= CANNOT_SCROLL;
	candidate->awaits_start = sets_up && opcode < 0x2c;

	if (opcode < 0x20)
		candidate->row_start = decoder->column.at;
}

void guess_command(struct guess *guess, __u8 byte)
{
	struct candidate *best = guess->first;

	for (struct candidate *candidate = guess->first; candidate < guess->end; candidate++) {
		int opcode;

		if (candidate->row_len)
			judge_row(candidate);

		opcode = decoder_command(&candidate->decoder, byte);
		if (opcode >= 0)
			judge_command(candidate, opcode);

		if (candidate->doubts < best->doubts)
			best = candidate;
	}

	guess->best = &best->decoder;
}

void guess_data(struct guess *guess, __u8 byte)
{
	for (struct candidate *candidate = guess->first; candidate < guess->end; candidate++) {
		decoder_data(&candidate->decoder, byte);
		candidate->row_len += candidate->row_len <= RAM_COLUMNS;
	}
}
