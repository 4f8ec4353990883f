/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_CONTROLS_H
#define MONOPANEL_CONTROLS_H

#include <linux/mutex.h>
#include <linux/ratelimit_types.h>
#include <linux/sysfs.h>

#include "screen.h"

struct drm_device;

/**
 * struct monopanel_controls - The settings that users change at run time
 * @drm: the panel's DRM device
 * @screen: the panel
 * @config: its configuration
 * @backlight: an OLED's contrast, as a backlight device; NULL on an LCD
 * @log_limit: for the reasons of refusals
 * @lock: protects @tone
 * @tone: the conversion to 1 bpp that users ask for
 *
 * The attributes expect the device's driver data to point here.
 */
struct monopanel_controls {
	struct drm_device *drm;
	struct monopanel_screen *screen;
	const struct monopanel_config *config;
	struct backlight_device *backlight;
	struct ratelimit_state log_limit;
	struct mutex lock; /* see above */
	struct monopanel_tone tone;
};

extern const struct attribute_group monopanel_controls_group;

int monopanel_controls_init(struct monopanel_controls *controls, struct drm_device *drm,
			    struct monopanel_screen *screen);

#endif
