// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PCD8544, of the Nokia 5110's LCD. Its commands are in two banks. Every list here
 * leaves the basic bank selected, since the addresses are in that one.
 */

#include "chips/config.h"

/* Table 1. These are in both banks. */
#define PCD8544_NOP		0x00
#define PCD8544_BASIC		0x20	/* also: powered, and addressed along the pages */
#define PCD8544_EXTENDED	0x21
#define PCD8544_POWER_DOWN	0x24

/* The basic bank */
#define PCD8544_BLANK		0x08
#define PCD8544_NORMAL		0x0c
#define PCD8544_PAGE		0x40
#define PCD8544_COLUMN		0x80

/* The extended bank */
#define PCD8544_TEMPERATURE_0	0x04	/* 1 mV a degree, so that the cold cannot overdrive it */
#define PCD8544_BIAS(n)		(0x10 | (11 - (n)))
#define PCD8544_VOLTAGE		0x80

static const struct monopanel_power_step pcd8544_down[] = {
	{ MONOPANEL_BACKLIGHT_OFF },
	{ MONOPANEL_DISPLAY_OFF },
	{ MONOPANEL_PUMP_OFF },
	{ MONOPANEL_RESET_ASSERT },
	{ MONOPANEL_RAIL_OFF, MONOPANEL_VDD },
	{ MONOPANEL_END }
};

static void pcd8544_page(struct monopanel_queue *queue, unsigned int page)
{
	monopanel_command(queue, PCD8544_PAGE | page);
}

static void pcd8544_column(struct monopanel_queue *queue, unsigned int column)
{
	monopanel_command(queue, PCD8544_COLUMN | column);
}

static void pcd8544_contrast(struct monopanel_queue *queue, u8 contrast)
{
	monopanel_command(queue, PCD8544_EXTENDED, PCD8544_VOLTAGE | contrast, PCD8544_BASIC);
}

static void pcd8544_settings(struct monopanel_queue *queue, const struct monopanel_config *config)
{
	monopanel_command(queue, PCD8544_EXTENDED, PCD8544_TEMPERATURE_0,
			  PCD8544_BIAS(config->bias), PCD8544_BASIC);
}

/* Section 8.9 */
static unsigned int pcd8544_v0_mv(unsigned int ratio, unsigned int volume)
{
	return 3060 + 60 * volume;
}

static const struct monopanel_dialect pcd8544_dialect = {
	.nop = PCD8544_NOP,
	.page = pcd8544_page,
	.column = pcd8544_column,
	.contrast = pcd8544_contrast,
	.leaves_page = true,
};

const struct monopanel_chip monopanel_pcd8544 = {
	.name = "pcd8544",
	.columns = 84,
	.rows = 48,
	.usual_width = 84,
	.dialect = &pcd8544_dialect,
	.lcd = true,
	.usual_bias = 8,
	.min_contrast = 1,	/* 0 stops the pump */
	.v0_mv = pcd8544_v0_mv,
	.rails = BIT(MONOPANEL_VDD),
	.up = monopanel_plain_lcd_up,	/* Section 8.1: reset is low before VDD rises. */
	.down = pcd8544_down,
	.display_off = MONOPANEL_COMMANDS(PCD8544_BASIC, PCD8544_BLANK),
	.display_on = MONOPANEL_COMMANDS(PCD8544_BASIC, PCD8544_NORMAL),
	.pump_on = MONOPANEL_COMMANDS(PCD8544_BASIC),
	.pump_off = MONOPANEL_COMMANDS(PCD8544_POWER_DOWN),
	.settings = pcd8544_settings,
};
