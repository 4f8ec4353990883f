// SPDX-License-Identifier: GPL-2.0-only
/* Moves a converted picture by a few pixels, against burn-in. */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "plan/shift.h"

static u8 monopanel_page_of(const union monopanel_column *column, int page)
{
	return page >= 0 && page < MONOPANEL_MAX_PAGES ? column->page[page] : 0;
}

static void monopanel_shift_column(union monopanel_column *to, const union monopanel_column *from,
				   int height, int down)
{
	const int rows = MONOPANEL_PAGE_ROWS;

	for (int page = 0; page * rows < height; page++) {
		u32 around = monopanel_page_of(from, page - 1) | from->page[page] << rows |
			     monopanel_page_of(from, page + 1) << 2 * rows;
		u32 visible = BIT(min(height - page * rows, rows)) - 1;

		to->page[page] = around >> (rows - down) & visible;
	}
}

/**
 * monopanel_shift() - Copy a frame with its picture moved
 * @to: the copy; it is dark where the picture has moved away
 * @from: the frame
 * @glass: size, place and mounting of the glass
 * @right: pixels to the right of the upright picture, within +/- MONOPANEL_MAX_SHIFT
 * @down: the same downwards
 */
void monopanel_shift(struct monopanel_frame *to, const struct monopanel_frame *from,
		     const struct monopanel_glass *glass, int right, int down)
{
	const int width = glass->width;

	for (unsigned int turned = 0; turned < glass->rotation; turned += 90) {
		swap(right, down);
		right = -right;
	}

	if (glass->transposed)
		swap(right, down);

	memset(to, 0, sizeof(*to));
	for (int x = max(right, 0); x < min(width + right, width); x++)
		monopanel_shift_column(&to->column[glass->column + x],
				       &from->column[glass->column + x - right], glass->height,
				       down);
}
