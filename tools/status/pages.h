/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PAGES_H
#define PAGES_H

#include "lib/canvas.h"
#include "readings.h"

void pages_draw(struct canvas *canvas, const struct readings *readings, int turn, int shift);

#endif
