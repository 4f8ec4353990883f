/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_BUS_OF_IDS_H
#define MONOPANEL_BUS_OF_IDS_H

#include <linux/module.h>
#include <linux/of.h>

#include "chips/panels.h"

/* Every bus lists every panel, so that one on the wrong bus gets a diagnosis and not silence. */
static const struct of_device_id monopanel_of_ids[] = {
#define MONOPANEL_COMPATIBLE(id, text) { .compatible = text, .data = MONOPANEL_PANEL(id) },
#include "chips/ids.h"
	{ }
};
MODULE_DEVICE_TABLE(of, monopanel_of_ids);

#endif
