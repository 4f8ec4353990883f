// SPDX-License-Identifier: GPL-2.0-only
/*
 * Epson's S1D15300 LCD controllers, and the HX1230, which has some of their commands. They
 * are like the ST7565, but no command has an argument, and the module decides the voltage
 * that a contrast gives.
 */

#include "chips/commands.h"
#include "chips/config.h"

#define S1D15300_CONTRAST	0x80	/* | 5 bits */
#define S1D15300_HIGHER_BIAS	0xa2	/* 1/8, or 1/6 on the parts for 33 rows */

/* No NOP is known for them, and this repeats what is already set. */
#define S1D15300_NOP		MONOPANEL_CMD_NOT_INVERSE

static void s1d15300_contrast(struct monopanel_queue *queue, u8 contrast)
{
	monopanel_command(queue, S1D15300_CONTRAST | contrast);
}

static const struct monopanel_dialect s1d15300_dialect = {
	.nop = S1D15300_NOP,
	.page = monopanel_common_page,
	.column = monopanel_common_column,
	.contrast = s1d15300_contrast,
};

#define S1D15300_COMMON \
	.dialect = &s1d15300_dialect, \
	.lcd = true, \
	.rails = BIT(MONOPANEL_VDD), \
	.up = monopanel_plain_lcd_up, \
	.down = monopanel_plain_lcd_down, \
	ST7565_POWER_COMMANDS

const struct monopanel_chip monopanel_s1d15300 = {
	.name = "s1d15300",
	S1D15300_COMMON,
	.columns = 132,
	.rows = 64,
	.icon_page = 8,
	.fixed = MONOPANEL_COMMANDS(ST7565_END_MODIFY, S1D15300_HIGHER_BIAS),
	.orient = monopanel_common_orient,
};

/* Its manual has no mirroring, but the controller in some modules takes those commands. */
const struct monopanel_chip monopanel_hx1230 = {
	.name = "hx1230",
	S1D15300_COMMON,
	.columns = 96,
	.rows = 68,
	.usual_width = 96,
	.leaves_page = true,
	.fixed_start = true,	/* It reaches only 64 of the 68 rows. */
	.fixed = MONOPANEL_COMMANDS(MONOPANEL_CMD_START_LINE, MONOPANEL_CMD_SEGMENT_REMAP,
				    MONOPANEL_CMD_NOT_INVERSE, MONOPANEL_CMD_COM_SCAN),
};
