/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_KMS_VBLANK_H
#define MONOPANEL_KMS_VBLANK_H

#include <linux/hrtimer.h>

struct drm_crtc;
struct drm_pending_vblank_event;
struct monopanel_config;

/**
 * struct monopanel_vblank - A timer in place of the vertical blank
 * @crtc: the CRTC that it ticks for
 * @timer: fires at each multiple of @period_ns
 * @period_ns: duration of one scan
 * @last: the scan in which the last commit ended; under the device's event_lock
 */
struct monopanel_vblank {
	struct drm_crtc *crtc;
	struct hrtimer timer;
	u32 period_ns;
	u64 last;
};

int monopanel_vblank_init(struct monopanel_vblank *vblank, struct drm_crtc *crtc,
			  const struct monopanel_config *config);
u64 monopanel_vblank_scan(const struct monopanel_vblank *vblank);
ktime_t monopanel_vblank_time(const struct monopanel_vblank *vblank);
void monopanel_vblank_start(struct monopanel_vblank *vblank);
void monopanel_vblank_complete(struct monopanel_vblank *vblank,
			       struct drm_pending_vblank_event *event, u64 begun);

#endif
