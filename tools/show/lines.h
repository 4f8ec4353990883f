/* SPDX-License-Identifier: GPL-2.0-only */
/* Lays out lines of text. */

#ifndef LINES_H
#define LINES_H

#include <stddef.h>

#include "lib/canvas.h"

bool lines_draw_message(struct canvas *canvas, const char *message);
void lines_draw_tail(struct canvas *canvas, const char *bytes, size_t len);

#endif
