/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_FBDEV_DEVICE_H
#define MONOPANEL_FBDEV_DEVICE_H

#include <linux/types.h>

struct drm_device;
struct monopanel_config;
struct monopanel_handover;
struct monopanel_fbdev;

#ifdef CONFIG_DRM_FBDEV_EMULATION
struct monopanel_fbdev *monopanel_fbdev_create(struct drm_device *drm,
					       struct monopanel_handover *handover,
					       const struct monopanel_config *config,
					       unsigned int drawing_ms);
void monopanel_fbdev_fill_vacancy(struct monopanel_fbdev *fbdev);
void monopanel_fbdev_set_suspended(struct monopanel_fbdev *fbdev, bool suspended);
#else
static inline struct monopanel_fbdev *monopanel_fbdev_create(struct drm_device *drm,
							     struct monopanel_handover *handover,
							     const struct monopanel_config *config,
							     unsigned int drawing_ms)
{
	return NULL;
}

static inline void monopanel_fbdev_fill_vacancy(struct monopanel_fbdev *fbdev) { }
static inline void monopanel_fbdev_set_suspended(struct monopanel_fbdev *fbdev, bool suspended) { }
#endif

#endif
