/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_HW_POWER_H
#define MONOPANEL_HW_POWER_H

#include <linux/notifier.h>

#include "hw/controller.h"
#include "hw/wiring.h"

/**
 * struct monopanel_power - The supplies and pins of a panel
 * @ctrl: its controller
 * @bus: its bus
 * @config: its configuration
 * @wiring: what there is to switch
 * @rails_on: mask of the rails that are up
 * @awake: the controller has VDD and is out of reset
 * @reset_ended: when the last wake ended a reset; 0 if the line was released already
 * @vdd_notifier: for a bus whose lines must follow VDD
 * @failed_supply: the supply that stopped the last power-up; NULL if none did
 */
struct monopanel_power {
	struct monopanel_controller *ctrl;
	struct monopanel_bus *bus;
	const struct monopanel_config *config;
	struct monopanel_wiring wiring;
	unsigned int rails_on;
	bool awake;
	ktime_t reset_ended;
	struct notifier_block vdd_notifier;
	const char *failed_supply;
};

int monopanel_power_init(struct monopanel_power *power, struct monopanel_controller *ctrl,
			 struct monopanel_bus *bus, const struct monopanel_config *config);
int monopanel_power_wake(struct monopanel_power *power);
int monopanel_power_light(struct monopanel_power *power);
void monopanel_power_down(struct monopanel_power *power);
bool monopanel_power_can_reset(const struct monopanel_power *power);

#endif
