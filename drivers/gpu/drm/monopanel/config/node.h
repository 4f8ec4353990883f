/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_CONFIG_NODE_H
#define MONOPANEL_CONFIG_NODE_H

#include <linux/types.h>

struct device;
struct monopanel_setting;

int monopanel_read_within(struct device *dev, const struct monopanel_setting *setting, u32 *value,
			  u32 min, u32 max);
int monopanel_refuse_typos(struct device *dev);
int monopanel_limit_transfer(struct device *dev, size_t least, size_t *limit);

#endif
