/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_CONFIG_OPTIONS_H
#define MONOPANEL_CONFIG_OPTIONS_H

struct device;

int monopanel_options_attach(struct device *dev);
void monopanel_options_detach(struct device *dev);

#endif
