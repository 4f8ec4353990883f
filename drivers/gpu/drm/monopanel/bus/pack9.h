/* SPDX-License-Identifier: GPL-2.0-only */
/* 9-bit words for SPI controllers that send only bytes */

#ifndef MONOPANEL_BUS_PACK9_H
#define MONOPANEL_BUS_PACK9_H

#include <linux/types.h>

/* Eight words fill nine bytes. */
#define MONOPANEL_PACK9_WORDS	8
#define MONOPANEL_PACK9_BYTES	9

/* Store word number @index of a stream, MSB first. The words must come in order. */
static inline void monopanel_pack9(u8 *stream, size_t index, u16 word)
{
	unsigned int shift = index % MONOPANEL_PACK9_WORDS;
	u8 *byte = &stream[index + index / MONOPANEL_PACK9_WORDS];

	byte[0] = (shift ? byte[0] : 0) | word >> (1 + shift);
	byte[1] = word << (7 - shift);
}

/*
 * End a stream of @words on a byte boundary. The padding is the controller's @nop,
 * because zeros would be a command that moves the column.
 *
 * Return: the length of the stream in bytes.
 */
static inline size_t monopanel_pack9_finish(u8 *stream, size_t words, u8 nop)
{
	while (words % MONOPANEL_PACK9_WORDS)
		monopanel_pack9(stream, words++, nop);

	return words / MONOPANEL_PACK9_WORDS * MONOPANEL_PACK9_BYTES;
}

#endif
