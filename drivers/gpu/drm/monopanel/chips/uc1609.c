// SPDX-License-Identifier: GPL-2.0-only
/* The UC1609, an LCD controller with 192 columns */

#include <linux/math.h>

#include "chips/commands.h"
#include "chips/config.h"

#define UC1609_TEMPERATURE_0	0x24
#define UC1609_INTERNAL_PUMP	0x2e	/* at 1.4 mA, as after a reset */
#define UC1609_NOT_PARTIAL	0x84
#define UC1609_NO_WRAP		0x88
#define UC1609_95_FRAMES	0xa1
#define UC1609_MAPPING		0xc0
#define   UC1609_MIRROR_X	BIT(1)
#define   UC1609_MIRROR_Y	BIT(2)
#define UC1609_BIAS(n)		(0xe8 | ((n) - 6))
#define UC1609_LAST_COM		0xf1

/* "Power-down": until the capacitors have drained, and then until VDD may return */
#define UC1609_DRAIN_MS		3
#define UC1609_OFF_MS		11

/* Its pump runs only with the display, and sleep drains the capacitors as a reset does. */
static const struct monopanel_power_step uc1609_down[] = {
	{ MONOPANEL_BACKLIGHT_OFF },
	{ MONOPANEL_DISPLAY_OFF },
	{ MONOPANEL_RESET_ASSERT },
	{ MONOPANEL_WAIT_MS, UC1609_DRAIN_MS },
	{ MONOPANEL_RAIL_OFF, MONOPANEL_VDD },
	{ MONOPANEL_WAIT_MS, UC1609_OFF_MS },
	{ MONOPANEL_END }
};

/* "VLCD quick reference", at a bias of 1/9. At 1/7, the voltage is 7/9 of this. */
static unsigned int uc1609_v0_mv(unsigned int ratio, unsigned int volume)
{
	return 7217 + DIV_ROUND_UP(18378 * volume, 1000);
}

static void uc1609_settings(struct monopanel_queue *queue, const struct monopanel_config *config)
{
	monopanel_command(queue, UC1609_BIAS(config->bias));
}

static void uc1609_orient(struct monopanel_queue *queue, const struct monopanel_config *config)
{
	monopanel_command(queue, UC1609_MAPPING | (config->flip_segments ? UC1609_MIRROR_X : 0) |
				 (config->flip_commons ? UC1609_MIRROR_Y : 0));
}

const struct monopanel_chip monopanel_uc1609 = {
	.name = "uc1609",
	.columns = 192,
	.rows = 64,
	.usual_width = 192,
	.dialect = &monopanel_common_dialect,
	.two_addresses = true,
	.lcd = true,
	.biases = { 7, 9 },
	.icon_page = 8,
	.v0_mv = uc1609_v0_mv,
	.timing = {
		.cycle_ns = 110, .strobe_ns = 40, .rest_ns = 40,
		.address_ns = 5, .data_ns = 35, .hold_ns = 10,
	},
	.rails = BIT(MONOPANEL_VDD),
	.up = monopanel_plain_lcd_up,
	.down = uc1609_down,
	.display_off = MONOPANEL_COMMANDS(MONOPANEL_CMD_DISPLAY_OFF),
	.display_on = MONOPANEL_COMMANDS(MONOPANEL_CMD_DISPLAY_ON),
	.pump_on = MONOPANEL_COMMANDS(UC1609_INTERNAL_PUMP),
	.fixed = MONOPANEL_COMMANDS(UC1609_LAST_COM, 63, UC1609_TEMPERATURE_0, UC1609_NOT_PARTIAL,
				    UC1609_NO_WRAP, UC1609_95_FRAMES, MONOPANEL_CMD_ALL_POINTS_OFF,
				    MONOPANEL_CMD_NOT_INVERSE),
	.settings = uc1609_settings,
	.orient = uc1609_orient,
};
