/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef IMAGE_H
#define IMAGE_H

#include <gdk-pixbuf/gdk-pixbuf.h>

#include "lib/canvas.h"

/* load.c */
struct _GdkPixbuf *image_load(const char *path);

/* halftone.c */
void image_draw(struct canvas *canvas, const GdkPixbuf *image);

#endif
