// SPDX-License-Identifier: GPL-2.0-only
/*
 * Paces DRM clients at the scan rate. Like a counter in hardware, the scans' number
 * runs on while the timer is stopped.
 */

#include <drm/drm_crtc.h>
#include <drm/drm_device.h>
#include <drm/drm_managed.h>
#include <drm/drm_vblank.h>

#include "compat.h"
#include "kms/vblank.h"
#include "scan.h"

/* Return: the number of the present scan. */
u64 monopanel_vblank_scan(const struct monopanel_vblank *vblank)
{
	return monopanel_scan_number(vblank->period_ns);
}

/* Return: when the present scan began. */
ktime_t monopanel_vblank_time(const struct monopanel_vblank *vblank)
{
	return monopanel_vblank_scan(vblank) * vblank->period_ns;
}

/*
 * There is no counterpart that stops the timer: the core disables vblanks under
 * a lock that the tick takes, so it could not be waited for. The tick just does
 * not start it again.
 */
void monopanel_vblank_start(struct monopanel_vblank *vblank)
{
	hrtimer_start(&vblank->timer, monopanel_scan_next(vblank->period_ns), HRTIMER_MODE_ABS);
}

static enum hrtimer_restart monopanel_vblank_tick(struct hrtimer *timer)
{
	struct monopanel_vblank *vblank = container_of(timer, struct monopanel_vblank, timer);

	if (drm_crtc_handle_vblank(vblank->crtc))
		monopanel_vblank_start(vblank);

	return HRTIMER_NORESTART;
}

/**
 * monopanel_vblank_complete() - End a commit whose picture has been sent
 * @vblank: the timer
 * @event: the commit's event
 * @begun: the scan in which the commit began
 *
 * At most one commit ends in each scan. One that is the first in its scan ends
 * at once: the bus has made it wait already, or the client has.
 *
 * A client that asked for an event or a fence is told which scan showed the
 * picture, and that cannot be one that began before the commit. It is the scan in
 * which the last byte was sent, or else the next. Always waiting for the next
 * would cost a busy bus up to half of its frames.
 */
void monopanel_vblank_complete(struct monopanel_vblank *vblank,
			       struct drm_pending_vblank_event *event, u64 begun)
{
	struct drm_crtc *crtc = vblank->crtc;
	bool reported = event->base.file_priv || event->base.fence;
	bool scrolling = !drm_crtc_vblank_get(crtc);
	bool armed;
	u64 scan;

	spin_lock_irq(&crtc->dev->event_lock);
	scan = monopanel_vblank_scan(vblank);
	armed = scrolling && (scan == vblank->last || (reported && scan == begun));
	vblank->last = scan + armed;
	if (armed) {
		drm_crtc_arm_vblank_event(crtc, event);
	} else {
		/* The present scan's tick may be late. */
		if (scrolling)
			drm_crtc_accurate_vblank_count(crtc);
		drm_crtc_send_vblank_event(crtc, event);
	}
	spin_unlock_irq(&crtc->dev->event_lock);

	if (scrolling && !armed)
		drm_crtc_vblank_put(crtc);
}

static void monopanel_vblank_release(struct drm_device *drm, void *timer)
{
	hrtimer_cancel(timer);
}

int monopanel_vblank_init(struct monopanel_vblank *vblank, struct drm_crtc *crtc,
			  const struct monopanel_config *config)
{
	vblank->crtc = crtc;
	vblank->period_ns = monopanel_scan_period(config);
	crtc->dev->max_vblank_count = U32_MAX;
	monopanel_hrtimer_setup(&vblank->timer, monopanel_vblank_tick);

	return drm_vblank_init(crtc->dev, 1) ?:
	       drmm_add_action_or_reset(crtc->dev, monopanel_vblank_release, &vblank->timer);
}
