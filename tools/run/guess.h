/* SPDX-License-Identifier: GPL-2.0-only */
/* A decoder for each controller, and which of them fits the program best */

#ifndef GUESS_H
#define GUESS_H

#include "decoder.h"

struct candidate {
	struct decoder decoder;
	unsigned int doubts;	/* The higher the value, the worse the fit. */
	bool awaits_start;	/* of a scroll that has just been set up */
	int row_start, row_len;	/* the data since a column was set; -1 if by a window */
	unsigned int overfull_pages;
};

struct guess {
	struct candidate candidates[CONTROLLERS];
	struct candidate *first, *end;
	struct decoder *best;
};

void guess_init(struct guess *guess, enum controller known);
void guess_command(struct guess *guess, __u8 byte);
void guess_data(struct guess *guess, __u8 byte);

#endif
