/* SPDX-License-Identifier: GPL-2.0-only */
/* What the core module offers to the bus modules */

#ifndef MONOPANEL_DRV_H
#define MONOPANEL_DRV_H

#include <linux/pm.h>
#include <linux/sysfs.h>

#include "chips/chip.h"
#include "config/node.h"
#include "config/options.h"
#include "hw/bus.h"

int monopanel_probe(struct monopanel_bus *bus, const struct monopanel_panel *panel);
void monopanel_remove(struct device *dev);
void monopanel_shutdown(struct device *dev);

extern const struct dev_pm_ops monopanel_pm_ops;
extern const struct attribute_group *monopanel_groups[];

#endif
