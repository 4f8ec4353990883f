// SPDX-License-Identifier: GPL-2.0-only
/* The UC1701 LCD controller, after revision A1.0 of the UC1701x's datasheet */

#include <linux/math.h>

#include "chips/commands.h"
#include "chips/config.h"

#define UC1701_SYSTEM_RESET	0xe2
#define UC1701_ADVANCED_0	0xfa
#define   UC1701_STEEP_NO_WRAP	0x90	/* -0.11% a degree, and addresses do not wrap */

/* Figure 8: the voltage may be set only after the trimming has been read. */
#define UC1701_MTP_READ_MS	120

/* "Sample command sequences" */
#define UC1701_DRAIN_MS		3

/* Figure 10: more than 10 ms without VDD, or the power-on reset may fail */
#define UC1701_OFF_MS		11

static const struct monopanel_power_step uc1701_up[] = {
	{ MONOPANEL_RAIL_ON, MONOPANEL_VDD },
	{ MONOPANEL_WAIT_MS, MONOPANEL_RESET_PULSE_MS },
	{ MONOPANEL_RESET_RELEASE },
	{ MONOPANEL_WAIT_MS, MONOPANEL_RESET_RECOVERY_MS },
	{ MONOPANEL_DISPLAY_OFF },
	{ MONOPANEL_WAIT_MS, UC1701_MTP_READ_MS },
	{ MONOPANEL_INIT },
	{ MONOPANEL_FILL_RAM },
	{ MONOPANEL_DISPLAY_ON },
	{ MONOPANEL_BACKLIGHT_ON },
	{ MONOPANEL_END }
};

/*
 * Sleep keeps the capacitors charged, which harms the glass in time. Only a reset
 * drains them, and the pin is optional, so PUMP_OFF sends the reset command.
 */
static const struct monopanel_power_step uc1701_down[] = {
	{ MONOPANEL_BACKLIGHT_OFF },
	{ MONOPANEL_DISPLAY_OFF },
	{ MONOPANEL_PUMP_OFF },
	{ MONOPANEL_RESET_ASSERT },
	{ MONOPANEL_WAIT_MS, UC1701_DRAIN_MS },
	{ MONOPANEL_RAIL_OFF, MONOPANEL_VDD },
	{ MONOPANEL_WAIT_MS, UC1701_OFF_MS },
	{ MONOPANEL_END }
};

/* Electronic Assembly's DOGS102 */
static const struct monopanel_layout uc1701_layouts[] = {
	{ .width = 102, .height = 64, .column = 30 },
	{ }
};

/* VLCD = (1 + Rb/Ra) * 1.68 V * (99 + volume) / 162 */
static unsigned int uc1701_v0_mv(unsigned int ratio, unsigned int volume)
{
	static const u16 thousandths[] = { 3769, 4396, 5020, 5643, 6266, 6891, 7517, 8143 };

	return DIV_ROUND_UP(thousandths[ratio] * 168 * (99 + volume), 100 * 162);
}

const struct monopanel_chip monopanel_uc1701 = {
	.name = "uc1701",
	MONOPANEL_COMMON_COMMANDS,
	.has_ratio = true,
	.columns = 132,
	.rows = 64,
	.lcd = true,
	.biases = { 7, 9 },
	.icon_page = 8,
	.v0_mv = uc1701_v0_mv,
	.max_bias_mv = 1320,	/* VD, under "DC characteristics" */
	.timing = {
		.cycle_ns = 80, .strobe_ns = 40, .rest_ns = 40,
		.address_ns = 5, .data_ns = 30, .hold_ns = 5,
	},
	.rails = BIT(MONOPANEL_VDD),
	.up = uc1701_up,
	.down = uc1701_down,
	.layouts = uc1701_layouts,
	ST7565_POWER_COMMANDS,
	.pump_off = MONOPANEL_COMMANDS(UC1701_SYSTEM_RESET),
	.fixed = MONOPANEL_COMMANDS(UC1701_ADVANCED_0, UC1701_STEEP_NO_WRAP, ST7565_END_MODIFY),
	.settings = monopanel_st7565_settings,
};
