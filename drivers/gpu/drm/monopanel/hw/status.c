// SPDX-License-Identifier: GPL-2.0-only
/*
 * All that is read from a controller: the status bit that says "display off",
 * which a reset leaves set, and its RAM. Many modules cannot be read, or read as
 * a constant, so the bit counts only where it has been seen to follow the commands.
 */

#include <linux/delay.h>

#include "chips/commands.h"
#include "hw/status.h"

/* Lets a burst of noise pass */
#define MONOPANEL_SECOND_LOOK_US	2000

static const struct monopanel_commands monopanel_origin =
	MONOPANEL_COMMANDS(MONOPANEL_CMD_PAGE, MONOPANEL_CMD_COLUMN_HIGH, MONOPANEL_CMD_COLUMN_LOW);

static const struct monopanel_commands monopanel_page_mode =
	MONOPANEL_COMMANDS(SSD13XX_DEACTIVATE_SCROLL, SSD13XX_ADDRESSING_MODE, SSD13XX_MODE_PAGE);

/* Nothing that repeats a constant, the status or the last byte written can give this. */
static const u8 monopanel_pattern[] = { 0xa5, 0x3c, 0x5a, 0xc3 };

/* Return: whether an awake controller lets its RAM be read, as only some do. */
bool monopanel_ram_reads_back(struct monopanel_controller *ctrl)
{
	u8 status, bytes[1 + sizeof(monopanel_pattern)];

	if (monopanel_controller_read(ctrl, false, &status, 1))
		return false;

	/*
	 * A Solomon controller may be in another addressing mode, and the SH1106
	 * lacks the command for that. The status hints at which of the two this
	 * is. If it misleads, some commands are ignored, and the answer is the same.
	 */
	if (status & SH1106_STATUS_ZEROS && monopanel_controller_send(ctrl, monopanel_page_mode))
		return false;

	if (monopanel_controller_send(ctrl, monopanel_origin) ||
	    monopanel_controller_send_data(ctrl, monopanel_pattern, sizeof(monopanel_pattern)) ||
	    monopanel_controller_send(ctrl, monopanel_origin) ||
	    monopanel_controller_read(ctrl, true, bytes, sizeof(bytes)))
		return false;

	/* The first byte after an address is a dummy. */
	return !memcmp(&bytes[1], monopanel_pattern, sizeof(monopanel_pattern));
}

void monopanel_status_init(struct monopanel_status *status, struct monopanel_controller *ctrl,
			   bool wanted)
{
	status->ctrl = wanted && ctrl->bus->read ? ctrl : NULL;
}

static int monopanel_status_read(struct monopanel_status *status)
{
	u8 byte;

	return monopanel_controller_read(status->ctrl, false, &byte, 1) ?:
	       !!(byte & MONOPANEL_STATUS_OFF);
}

/**
 * monopanel_status_look() - See whether the display is on, giving it a second chance
 * @status: one that is active
 *
 * Return: 0 if it is on, 1 if it is off, or the bus's error.
 */
int monopanel_status_look(struct monopanel_status *status)
{
	if (!monopanel_status_read(status))
		return 0;

	fsleep(MONOPANEL_SECOND_LOOK_US);

	return monopanel_status_read(status);
}

/* Call this after a power-up's display-off. A read that fails proves nothing either way. */
void monopanel_status_after_off(struct monopanel_status *status)
{
	int off = status->ctrl ? monopanel_status_read(status) : 0;

	status->saw_off = off > 0;
	status->trusted = status->trusted && off;
	status->active = false;
}

/* Call this after every display-on. */
void monopanel_status_after_on(struct monopanel_status *status)
{
	status->active = (status->saw_off || status->trusted) && !monopanel_status_look(status);
	status->trusted |= status->active;
	status->saw_off = false;
}
