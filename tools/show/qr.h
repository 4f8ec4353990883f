/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef QR_H
#define QR_H

#include "lib/canvas.h"

void qr_draw(struct canvas *canvas, const char *text);

#endif
