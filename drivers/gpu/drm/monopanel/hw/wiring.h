/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_HW_WIRING_H
#define MONOPANEL_HW_WIRING_H

#include "chips/panels.h"

struct backlight_device;
struct device;
struct monopanel_pin;
struct regulator;

/**
 * struct monopanel_wiring - What the board has for a panel, besides the bus
 * @rail: the regulators; NULL where the board has none to switch
 * @reset: the reset pin, which other panels may share; or NULL
 * @backlight: an LCD's backlight, or NULL
 */
struct monopanel_wiring {
	struct regulator *rail[MONOPANEL_RAILS];
	struct monopanel_pin *reset;
	struct backlight_device *backlight;
};

static inline const char *monopanel_supply_name(enum monopanel_rail rail)
{
	static const char *const names[MONOPANEL_RAILS] = {
		[MONOPANEL_VDD] = "vdd",
		[MONOPANEL_VBAT] = "vbat",
		[MONOPANEL_VCC] = "vcc",
	};

	return names[rail];
}

int monopanel_wiring_get(struct monopanel_wiring *wiring, struct device *dev);

#endif
