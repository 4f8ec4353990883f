// SPDX-License-Identifier: GPL-2.0-only
/* The commands that nearly all controllers have, and the simplest way to power an LCD */

#include "chips/commands.h"
#include "chips/config.h"

/* The ST7567's; also the ST7565P's figures, extrapolated to its largest allowed capacitor */
#define LCD_DISCHARGE_MS	250

const struct monopanel_power_step monopanel_plain_lcd_up[] = {
	{ MONOPANEL_RAIL_ON, MONOPANEL_VDD },
	{ MONOPANEL_WAIT_MS, MONOPANEL_RESET_PULSE_MS },
	{ MONOPANEL_RESET_RELEASE },
	{ MONOPANEL_WAIT_MS, MONOPANEL_RESET_RECOVERY_MS },
	{ MONOPANEL_DISPLAY_OFF },
	{ MONOPANEL_INIT },
	{ MONOPANEL_FILL_RAM },
	{ MONOPANEL_DISPLAY_ON },
	{ MONOPANEL_BACKLIGHT_ON },
	{ MONOPANEL_END }
};

const struct monopanel_power_step monopanel_plain_lcd_down[] = {
	{ MONOPANEL_BACKLIGHT_OFF },
	{ MONOPANEL_DISPLAY_OFF },
	{ MONOPANEL_PUMP_OFF },
	{ MONOPANEL_RESET_ASSERT },
	{ MONOPANEL_WAIT_MS, LCD_DISCHARGE_MS },
	{ MONOPANEL_RAIL_OFF, MONOPANEL_VDD },
	{ MONOPANEL_END }
};

void monopanel_common_page(struct monopanel_queue *queue, unsigned int page)
{
	monopanel_command(queue, MONOPANEL_CMD_PAGE | page);
}

void monopanel_common_column(struct monopanel_queue *queue, unsigned int column)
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
	.page = monopanel_common_page,
	.column = monopanel_common_column,
	.contrast = common_contrast,
};

void monopanel_common_orient(struct monopanel_queue *queue, const struct monopanel_config *config)
{
	u8 scan = config->flip_commons ? MONOPANEL_COM_SCAN_FLIP : 0;

	monopanel_command(queue, MONOPANEL_CMD_SEGMENT_REMAP | config->flip_segments,
			  MONOPANEL_CMD_NOT_INVERSE, MONOPANEL_CMD_COM_SCAN | scan);
}
