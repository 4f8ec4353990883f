// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "lib/canvas.h"
#include "lib/command.h"

struct canvas canvas_new(int width, int height)
{
	struct canvas canvas = { width, height, calloc(width, height) };

	if (!canvas.lit)
		fail(FAULT, "There is not enough memory.");

	return canvas;
}

void canvas_clear(struct canvas *canvas)
{
	memset(canvas->lit, 0, canvas->width * canvas->height);
}

/* What lies outside the canvas is left out. */
void canvas_fill(struct canvas *canvas, int left, int top, int width, int height, bool lit)
{
	int right = MIN(left + width, canvas->width), bottom = MIN(top + height, canvas->height);

	left = MAX(left, 0);
	for (int y = MAX(top, 0); y < bottom && left < right; y++)
		memset(&canvas->lit[y * canvas->width + left], lit, right - left);
}
