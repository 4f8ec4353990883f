/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The clock that paces all clients. The modules do not bring out a sync signal,
 * so scan N is taken to begin at N periods on the monotonic clock.
 */

#ifndef MONOPANEL_SCAN_H
#define MONOPANEL_SCAN_H

#include <linux/ktime.h>
#include <linux/math64.h>

#include <drm/drm_modes.h>

#include "chips/config.h"

/* Clients predict scans from the mode, whose clock is rounded to 1 kHz. */
static inline u32 monopanel_scan_period(const struct monopanel_config *config)
{
	const struct drm_display_mode mode = {
		DRM_MODE_INIT(config->scan_hz, config->glass.width, config->glass.height, 0, 0)
	};

	return div_u64((u64)mode.htotal * mode.vtotal * NSEC_PER_MSEC, mode.clock);
}

static inline u64 monopanel_scan_number(u32 period_ns)
{
	return div_u64(ktime_get_ns(), period_ns);
}

/* Return: when the next scan begins. */
static inline ktime_t monopanel_scan_next(u32 period_ns)
{
	return (monopanel_scan_number(period_ns) + 1) * period_ns;
}

#endif
