// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel that no firmware describes gets its properties from a module parameter.
 * They become a software node, so that the rest of the driver cannot tell.
 */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/kstrtox.h>
#include <linux/moduleparam.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "config/options.h"
#include "config/settings.h"

static char *options;
module_param(options, charp, 0644);
MODULE_PARM_DESC(options,
		 "Settings of panels without a device tree node: [DEVICE:]NAME[=VALUE],... such as height=32,7-003d:rotate=180");

/**
 * struct monopanel_description - A software node with all that it points to
 * @node: the node
 * @properties: one for each setting at first; then those that were given, and an end
 * @text: a copy of the parameter, cut into words and values
 */
struct monopanel_description {
	struct software_node node;
	struct property_entry properties[MONOPANEL_SETTINGS + 1];
	char text[];
};

static int monopanel_read_value(struct property_entry *property,
				const struct monopanel_setting *setting, const char *value)
{
	bool set = true;
	u32 number;

	switch (setting->kind) {
	case MONOPANEL_NUMBER:
		/* A leading 0 does not mean octal to those who type rotate=090. */
		if (!value || (kstrtou32(value, 10, &number) && kstrtou32(value, 0, &number)))
			return -EINVAL;

		*property = PROPERTY_ENTRY_U32(setting->property, number);
		break;
	case MONOPANEL_FLAG:
		if (value && kstrtobool(value, &set))
			return -EINVAL;

		*property = PROPERTY_ENTRY_BOOL(set ? setting->property : NULL);
		break;
	case MONOPANEL_TEXT:
		if (!value)
			return -EINVAL;

		*property = PROPERTY_ENTRY_STRING(setting->property, value);
		break;
	}

	return 0;
}

static int monopanel_read_word(struct monopanel_description *description, struct device *dev,
			       const char *word, const char *value)
{
	for (unsigned int i = 0; i < MONOPANEL_SETTINGS; i++) {
		if (strcasecmp(word, monopanel_settings[i].name))
			continue;

		if (monopanel_read_value(&description->properties[i], &monopanel_settings[i],
					 value))
			return dev_err_probe(dev, -ENODEV,
					     "%s cannot be '%s'; correct the module parameter options\n",
					     word, value ?: "");

		return 0;
	}

	return dev_err_probe(dev, -ENODEV,
			     "there is no setting '%s'; correct the module parameter options\n",
			     word);
}

/* A device's name and a colon limit the words to that device, up to the next name. */
static int monopanel_read_words(struct monopanel_description *description, struct device *dev)
{
	struct property_entry *given = description->properties;
	char *rest = description->text, *value;
	bool applies = true;
	int ret;

	while ((value = strsep(&rest, ", \t\r\n"))) {
		char *word = strsep(&value, "=");

		if (strchr(word, ':'))
			applies = !strcasecmp(strsep(&word, ":"), dev_name(dev));
		if (!applies || (!*word && !value))
			continue;

		strreplace(word, '-', '_');
		ret = monopanel_read_word(description, dev, word, value);
		if (ret)
			return ret;
	}

	for (unsigned int i = 0; i < MONOPANEL_SETTINGS; i++)
		if (description->properties[i].name)
			*given++ = description->properties[i];
	given->name = NULL;

	return 0;
}

static void monopanel_description_release(struct device *dev, void *description)
{
	device_remove_software_node(dev);
}

static struct monopanel_description *monopanel_description_alloc(void)
{
	struct monopanel_description *description;
	const char *text;
	size_t size;

	kernel_param_lock(THIS_MODULE);
	text = options ?: "";
	size = strlen(text) + 1;
	description = devres_alloc(monopanel_description_release,
				   struct_size(description, text, size), GFP_KERNEL);
	if (description)
		memcpy(description->text, text, size);
	kernel_param_unlock(THIS_MODULE);

	return description;
}

/**
 * monopanel_options_attach() - Give a device that has no node the parameter's properties
 * @dev: the panel's device, being probed
 *
 * Return: 0, or a negative error code that has been logged.
 */
int monopanel_options_attach(struct device *dev)
{
	struct monopanel_description *description;
	int ret;

	if (dev_fwnode(dev))
		return 0;

	description = monopanel_description_alloc();
	if (!description)
		return -ENOMEM;

	description->node.properties = description->properties;

	ret = monopanel_read_words(description, dev) ?:
	      device_add_software_node(dev, &description->node);
	if (ret)
		devres_free(description);
	else
		devres_add(dev, description);

	return ret;
}
EXPORT_SYMBOL_GPL(monopanel_options_attach);

/*
 * Call this once the properties have been read. The node must not wait for the
 * unbinding: a bus that deletes a device takes any software node for its own.
 */
void monopanel_options_detach(struct device *dev)
{
	devres_release(dev, monopanel_description_release, NULL, NULL);
}
