/* SPDX-License-Identifier: GPL-2.0-only */
/* The module that a program was written for, and what it would show */

#ifndef MODULE_H
#define MODULE_H

#include "decoder.h"

struct module {
	int width, height;
	int column;	/* the address of the left edge, after A1h */
	int com;	/* the line of the bottom edge */
};

struct module module_of(const struct decoder *decoder);
void module_row(const struct module *module, const struct decoder *decoder, int y, __u8 *lit);

#endif
