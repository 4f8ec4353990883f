/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_CONFIG_PROPERTIES_H
#define MONOPANEL_CONFIG_PROPERTIES_H

#include "chips/config.h"

struct device;

int monopanel_config_read(struct monopanel_config *config, struct device *dev,
			  const struct monopanel_panel *panel);
int monopanel_config_adopt(struct monopanel_config *config, struct device *dev,
			   const struct monopanel_panel *panel);

#endif
