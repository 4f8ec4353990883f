// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PCD8544, of the Nokia 5110's LCD, and the larger PCF8812. Their commands are in two
 * banks. Every list here leaves the basic bank selected, since the addresses are in that one.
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
#define PCF8812_LOW_RANGE	0x10
#define PCF8812_HIGH_RANGE	0x11
#define PCD8544_PAGE		0x40
#define PCD8544_COLUMN		0x80

/* The extended bank */
#define PCD8544_TEMPERATURE_0	0x04	/* 1 mV a degree, so that the cold cannot overdrive it */
#define PCF8812_MULTIPLIER(n)	(0x08 | ((n) - 2))
#define PCD8544_BIAS(n)		(0x10 | (11 - (n)))
#define PCD8544_VOLTAGE		0x80

#define PCF8812_STEPS		128	/* in each range of voltages */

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

/*
 * The top bit of the contrast chooses the range. The multiplier only has to reach the voltage,
 * which is regulated. A step of the low range could be too much in the high one, so the high
 * range is left first and entered last.
 */
static void pcf8812_contrast(struct monopanel_queue *queue, u8 contrast)
{
	bool high = contrast >= PCF8812_STEPS;

	if (!high)
		monopanel_command(queue, PCD8544_BASIC, PCF8812_LOW_RANGE);
	monopanel_command(queue, PCD8544_EXTENDED, PCF8812_MULTIPLIER(high ? 4 : 3),
			  PCD8544_VOLTAGE | contrast % PCF8812_STEPS, PCD8544_BASIC);
	if (high)
		monopanel_command(queue, PCF8812_HIGH_RANGE);
}

/* The high range begins with the voltage at which the low one ends. */
static unsigned int pcf8812_v0_mv(unsigned int ratio, unsigned int volume)
{
	return 2940 + 30 * (volume - volume / PCF8812_STEPS);
}

static const struct monopanel_dialect pcd8544_dialect = {
	.nop = PCD8544_NOP,
	.page = pcd8544_page,
	.column = pcd8544_column,
	.contrast = pcd8544_contrast,
};

static const struct monopanel_dialect pcf8812_dialect = {
	.nop = PCD8544_NOP,
	.page = pcd8544_page,
	.column = pcd8544_column,
	.contrast = pcf8812_contrast,
};

/* A contrast of 0 stops the pump. Section 8.1: reset is low before VDD rises. */
#define PCD8544_COMMON \
	.leaves_page = true, \
	.fixed_start = true, \
	.lcd = true, \
	.min_contrast = 1, \
	.rails = BIT(MONOPANEL_VDD), \
	.up = monopanel_plain_lcd_up, \
	.down = pcd8544_down, \
	.display_off = MONOPANEL_COMMANDS(PCD8544_BASIC, PCD8544_BLANK), \
	.display_on = MONOPANEL_COMMANDS(PCD8544_BASIC, PCD8544_NORMAL), \
	.pump_on = MONOPANEL_COMMANDS(PCD8544_BASIC), \
	.pump_off = MONOPANEL_COMMANDS(PCD8544_POWER_DOWN), \
	.settings = pcd8544_settings

const struct monopanel_chip monopanel_pcd8544 = {
	.name = "pcd8544",
	PCD8544_COMMON,
	.columns = 84,
	.rows = 48,
	.usual_width = 84,
	.dialect = &pcd8544_dialect,
	.biases = { 7, 8, 9 },
	.usual_bias = 8,
	.v0_mv = pcd8544_v0_mv,
};

const struct monopanel_chip monopanel_pcf8812 = {
	.name = "pcf8812",
	PCD8544_COMMON,
	.columns = 102,
	.rows = 65,
	.usual_width = 102,
	.dialect = &pcf8812_dialect,
	.biases = { 4, 5, 6, 7, 8, 9, 10, 11 },
	.v0_mv = pcf8812_v0_mv,
};
