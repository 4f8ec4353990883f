// SPDX-License-Identifier: GPL-2.0-only
/* The commands that nearly all controllers have inherited from the same ancestor */

#include "chips/commands.h"
#include "chips/config.h"

static void common_page(struct monopanel_queue *queue, unsigned int page)
{
	monopanel_command(queue, MONOPANEL_CMD_PAGE | page);
}

static void common_column(struct monopanel_queue *queue, unsigned int column)
{
	monopanel_command(queue, MONOPANEL_CMD_COLUMN_HIGH | column >> 4,
			  MONOPANEL_CMD_COLUMN_LOW | (column & 0xf));
}

static void common_contrast(struct monopanel_queue *queue, u8 contrast)
{
	monopanel_command(queue, MONOPANEL_CMD_CONTRAST, contrast);
}

const struct monopanel_dialect monopanel_common_dialect = {
	.nop = MONOPANEL_CMD_NOP,
	.page = common_page,
	.column = common_column,
	.contrast = common_contrast,
	.has_start_line = true,
};

void monopanel_common_orient(struct monopanel_queue *queue, const struct monopanel_config *config)
{
	u8 scan = config->flip_commons ? MONOPANEL_COM_SCAN_FLIP : 0;

	monopanel_command(queue, MONOPANEL_CMD_SEGMENT_REMAP | config->flip_segments,
			  MONOPANEL_CMD_NOT_INVERSE, MONOPANEL_CMD_COM_SCAN | scan);
}
