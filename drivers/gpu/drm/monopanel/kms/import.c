// SPDX-License-Identifier: GPL-2.0-only
/* Buffers of other devices. The CPU reads them, so they must be ordinary memory. */

#include <linux/dma-buf.h>
#include <linux/dma-mapping.h>
#include <linux/module.h>
#include <linux/ratelimit.h>

#include <drm/drm_device.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_print.h>

#include "compat.h"
#include "kms/import.h"

/* Return: why the blitter cannot read @dma_buf, or NULL. */
static const char *monopanel_import_obstacle(struct dma_buf *dma_buf)
{
	struct iosys_map map;
	bool iomem;

	if (monopanel_dma_buf_vmap(dma_buf, &map))
		return "its exporter cannot map it";

	iomem = map.is_iomem;
	monopanel_dma_buf_vunmap(dma_buf, &map);

	return iomem ? "it is in I/O memory" : NULL;
}

/**
 * monopanel_import_check() - Refuse a framebuffer that cannot be read
 * @import: the panel's
 * @fb: what a commit is to put on the plane
 *
 * This belongs in the atomic check, which is all that a compositor's trial runs,
 * and which comes before older shmem helpers warn of I/O memory.
 *
 * Return: 0 or -EINVAL.
 */
int monopanel_import_check(struct monopanel_import *import, struct drm_framebuffer *fb)
{
	struct dma_buf_attachment *attachment = drm_gem_fb_get_obj(fb, 0)->import_attach;
	const char *obstacle = attachment ? monopanel_import_obstacle(attachment->dmabuf) : NULL;

	if (!obstacle)
		return 0;

	if (__ratelimit(&import->log_limit))
		drm_notice(fb->dev, "cannot show a buffer of %s: %s; copy it into a dumb buffer\n",
			   attachment->dmabuf->exp_name, obstacle);

	return -EINVAL;
}

int monopanel_import_init(struct monopanel_import *import, struct drm_device *drm)
{
	ratelimit_state_init(&import->log_limit, 60 * HZ, 1);
	ratelimit_set_flags(&import->log_limit, RATELIMIT_MSG_ON_RELEASE);

	/*
	 * Importing may map a buffer for DMA, which warns of a device without a mask.
	 * The panel does no DMA, so nothing is out of its reach. A narrower mask would
	 * bring a bounce buffer, whose stale copy is written back at the end.
	 */
	return dma_coerce_mask_and_coherent(drm->dev, DMA_BIT_MASK(64));
}

MONOPANEL_IMPORT_NS("DMA_BUF");
