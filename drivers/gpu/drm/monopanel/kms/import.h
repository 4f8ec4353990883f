/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_KMS_IMPORT_H
#define MONOPANEL_KMS_IMPORT_H

#include <linux/ratelimit_types.h>

struct drm_device;
struct drm_framebuffer;

/**
 * struct monopanel_import - Lets a panel show the buffers of other devices
 * @log_limit: for refusals, since a compositor may ask again for every frame
 */
struct monopanel_import {
	struct ratelimit_state log_limit;
};

int monopanel_import_init(struct monopanel_import *import, struct drm_device *drm);
int monopanel_import_check(struct monopanel_import *import, struct drm_framebuffer *fb);

#endif
