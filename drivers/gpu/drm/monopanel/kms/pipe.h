/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_KMS_PIPE_H
#define MONOPANEL_KMS_PIPE_H

struct drm_device;
struct monopanel_handover;
struct monopanel_screen;

int monopanel_pipe_init(struct drm_device *drm, struct monopanel_screen *screen,
			struct monopanel_handover *handover, int connector_type);

#endif
