/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef ROWS_H
#define ROWS_H

#include "lib/text/text.h"
#include "readings.h"

/* How rows look on a panel of some size. A stacked meter has its bar below its text. */
struct style {
	int width;
	enum font title, address, body, smallest;
	bool stacked;
};

/* A host name can have the temperature beside it. Meters share the width of their labels. */
struct row {
	const struct reading *reading, *beside;
	int label_width, height;
};

struct style rows_style(int width, int height);
int rows_make(struct row *rows, const struct readings *readings, const struct style *style);
int row_draw(const struct row *row, const struct style *style, struct canvas *canvas, int left,
	     int top);

#endif
