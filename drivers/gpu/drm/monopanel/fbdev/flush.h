/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_FBDEV_FLUSH_H
#define MONOPANEL_FBDEV_FLUSH_H

#include <linux/fb.h>
#include <linux/ktime.h>
#include <linux/spinlock.h>
#include <linux/wait.h>

struct monopanel_handover;
struct monopanel_fbmem;

/**
 * struct monopanel_fbflush - Carries a framebuffer's changes to the glass
 * @info: the framebuffer, whose deferred work does it
 * @defio: what that work calls
 * @handover: the framebuffer's place on the screen
 * @mem: its memory
 * @wq: runs the work, which can take as long as the bus does
 * @wait: woken when @due moves forward
 * @scan_ns: duration of one scan of the glass
 * @lock: protects the members below; the console draws in any context
 * @collecting: the work has started, and has not yet taken the changed lines
 * @stopped: it must not be queued again
 * @y1: the first changed line
 * @y2: the line after the last, or 0 if none has changed
 * @due: when they are to be shown
 * @earliest: start of the scan after that of the last flush
 */
struct monopanel_fbflush {
	struct fb_info *info;
	struct fb_deferred_io defio;
	struct monopanel_handover *handover;
	struct monopanel_fbmem *mem;
	struct workqueue_struct *wq;
	wait_queue_head_t wait;
	u32 scan_ns;

	spinlock_t lock; /* see above */
	bool collecting;
	bool stopped;
	unsigned int y1;
	unsigned int y2;
	ktime_t due;
	ktime_t earliest;
};

int monopanel_fbflush_init(struct monopanel_fbflush *flush, struct fb_info *info,
			   struct monopanel_handover *handover, struct monopanel_fbmem *mem,
			   u32 scan_ns);
void monopanel_fbflush_fini(struct monopanel_fbflush *flush);
void monopanel_fbflush_damage(struct monopanel_fbflush *flush, unsigned int y1, unsigned int y2,
			      unsigned int delay_ms);
void monopanel_fbflush_resume(struct monopanel_fbflush *flush);
void monopanel_fbflush_now(struct monopanel_fbflush *flush);

#endif
