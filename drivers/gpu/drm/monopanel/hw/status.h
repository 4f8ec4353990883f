/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_HW_STATUS_H
#define MONOPANEL_HW_STATUS_H

#include "hw/controller.h"

/**
 * struct monopanel_status - What is known of a panel's status bit
 * @ctrl: whose bit it is; NULL to leave it alone
 * @saw_off: it said "off" after this power-up's display-off
 * @trusted: in a power-up, it has said "on" after the display-on as well
 * @active: and so it did after the latest display-on
 */
struct monopanel_status {
	struct monopanel_controller *ctrl;
	bool saw_off;
	bool trusted;
	bool active;
};

bool monopanel_ram_reads_back(struct monopanel_controller *ctrl);
void monopanel_status_init(struct monopanel_status *status, struct monopanel_controller *ctrl,
			   bool wanted);
void monopanel_status_after_off(struct monopanel_status *status);
void monopanel_status_after_on(struct monopanel_status *status);
int monopanel_status_look(struct monopanel_status *status);

#endif
