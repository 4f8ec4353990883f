// SPDX-License-Identifier: GPL-2.0-only
/* The ST7571, an LCD controller with 128 rows, in its black and white mode */

#include "chips/commands.h"
#include "chips/config.h"

#define ST7571_MODE		0x38
#define   ST7571_85_FRAMES	0xb8	/* with the booster at level 3 */
#define ST7571_START_LINE	0x40
#define ST7571_FIRST_COM	0x44
#define ST7571_DUTY		0x48
#define ST7571_BIAS(n)		(0x50 | ((n) - 5))
#define ST7571_AWAKE		0xa8
#define ST7571_POWER_SAVE	0xa9
#define ST7571_OSCILLATOR_ON	0xab

#define ST7571_ENTER_SET_3	0x7b
#define   ST7571_MONOCHROME	0x11
#define   ST7571_LEAVE_SET	0x00	/* outside of a set, half of a column address */

#define ST7571_ROWS		128

/* V0 = (2.3 + 0.7 * ratio) * 2.1 V * (147 + volume) / 210 */
static unsigned int st7571_v0_mv(unsigned int ratio, unsigned int volume)
{
	return (23 + 7 * ratio) * (147 + volume);
}

/* u8g2 scans one line more than its shorter modules have, and their voltages are for that. */
static void st7571_settings(struct monopanel_queue *queue, const struct monopanel_config *config)
{
	const unsigned int rows = config->glass.height;

	monopanel_command(queue, ST7571_FIRST_COM, config->row_offset);
	monopanel_command(queue, ST7571_DUTY, rows < ST7571_ROWS ? rows + 1 : rows);
	monopanel_command(queue, ST7571_BIAS(config->bias), ST7565_REGULATOR_RATIO | config->ratio);
}

const struct monopanel_chip monopanel_st7571 = {
	.name = "st7571",
	MONOPANEL_COMMON_COMMANDS,
	.columns = 128,
	.rows = ST7571_ROWS,
	.fixed_start = true,
	.four_addresses = true,
	.lcd = true,
	.has_ratio = true,
	.biases = { 5, 6, 7, 8, 9, 10, 11, 12 },
	.has_row_offset = true,
	.v0_mv = st7571_v0_mv,
	.rails = BIT(MONOPANEL_VDD),
	.up = monopanel_plain_lcd_up,
	.down = monopanel_plain_lcd_down,
	.unlock = MONOPANEL_COMMANDS(ST7571_LEAVE_SET),
	.display_off = MONOPANEL_COMMANDS(MONOPANEL_CMD_DISPLAY_OFF),
	.display_on = MONOPANEL_COMMANDS(MONOPANEL_CMD_DISPLAY_ON),
	.pump_on = MONOPANEL_COMMANDS(ST7571_AWAKE, ST7571_OSCILLATOR_ON, ST7565_POWER_ALL_ON),
	.pump_off = MONOPANEL_COMMANDS(ST7571_POWER_SAVE),
	.fixed = MONOPANEL_COMMANDS(ST7571_MODE, ST7571_85_FRAMES, ST7571_START_LINE, 0,
				    ST7571_ENTER_SET_3, ST7571_MONOCHROME, ST7571_LEAVE_SET,
				    MONOPANEL_CMD_ALL_POINTS_OFF),
	.settings = st7571_settings,
};
