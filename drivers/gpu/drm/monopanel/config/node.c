// SPDX-License-Identifier: GPL-2.0-only
/*
 * Checks of the node that need no descriptor. Whatever is refused gets one line
 * with its fix, and -ENODEV, to which the driver core adds no line of its own.
 */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/of.h>
#include <linux/property.h>

#include "config/node.h"
#include "config/settings.h"

static int monopanel_check_choice(struct device *dev, const struct monopanel_setting *setting,
				  u32 value)
{
	const u16 *choice = setting->choices;
	char list[40];
	int len = 0;

	do {
		if (*choice == value)
			return 0;

		len += scnprintf(list + len, sizeof(list) - len, "%s%u",
				 !len ? "" : choice[1] ? ", " : " or ", *choice);
	} while (*++choice);

	return dev_err_probe(dev, -ENODEV, "%s is %u; use %s\n", setting->property, value, list);
}

/* Leaves @value as it is if the property is absent. @min and @max narrow the setting's range. */
int monopanel_read_within(struct device *dev, const struct monopanel_setting *setting, u32 *value,
			  u32 min, u32 max)
{
	const char *name = setting->property;

	if (!device_property_present(dev, name))
		return 0;

	if (device_property_count_u8(dev, name) != sizeof(*value) ||
	    device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -ENODEV, "%s is not a number; write it as <N>\n", name);

	if (setting->choices[1])
		return monopanel_check_choice(dev, setting, *value);

	min = max(min, setting->min);
	max = min(max, setting->max);
	if (*value < min || *value > max)
		return dev_err_probe(dev, -ENODEV, "%s is %u; use %u to %u\n", name, *value, min,
				     max);

	return 0;
}

/**
 * monopanel_refuse_typos() - Refuse a node that an overlay has marked as mistyped
 * @dev: the panel's device
 *
 * A boot loader cannot report a wrong parameter where the user would look, so the
 * overlays pass it on. Call this first: the node's pins may be the wrong ones.
 *
 * Return: 0, or a negative error code that has been logged.
 */
int monopanel_refuse_typos(struct device *dev)
{
	struct device_node *node = dev_of_node(dev);
	struct property *property;

	if (!node)
		return 0;

	/* Without CONFIG_OF, Linux 6.1 lacks for_each_property_of_node(). */
	for (property = node->properties; property; property = property->next) {
		size_t prefix = str_has_prefix(property->name, "monopanel,bad-");

		if (prefix)
			return dev_err_probe(dev, -ENODEV,
					     "overlay parameter %s is misspelt or has a bad value; correct it in the boot configuration\n",
					     property->name + prefix);
	}

	return 0;
}
EXPORT_SYMBOL_GPL(monopanel_refuse_typos);

/**
 * monopanel_limit_transfer() - Apply the node's cap on the size of a transfer
 * @dev: the panel's device
 * @least: the smallest size, in bytes, that the framing allows
 * @limit: the size that the adapter declares; lowered to the cap
 *
 * Return: 0, or a negative error code that has been logged.
 */
int monopanel_limit_transfer(struct device *dev, size_t least, size_t *limit)
{
	u32 cap = U32_MAX;
	int ret;

	if (*limit < least)
		return dev_err_probe(dev, -ENODEV,
				     "the bus sends only %zu bytes at a time and this wiring needs %zu; use another bus\n",
				     *limit, least);

	ret = monopanel_read_within(dev, SETTING(max_transfer), &cap, least, U32_MAX);
	*limit = min_t(size_t, *limit, cap);

	return ret;
}
EXPORT_SYMBOL_GPL(monopanel_limit_transfer);
