// SPDX-License-Identifier: GPL-2.0-only
/*
 * Collects the framebuffer's changed lines, and shows them at most once a scan.
 *
 * The work is the framebuffer's deferred I/O, because that is what fsync() and
 * the last close() wait for. So it starts at the first change, and ends only
 * when the picture has been sent. It does its own waiting: with HZ=100, the
 * shortest delay in jiffies would last up to two scans.
 *
 * Before Linux 6.1.75, fsync() and close() cancel that work if it has not started.
 * So changed lines never prove that it is queued.
 */

#include "fbdev/flush.h"
#include "fbdev/memory.h"
#include "handover.h"
#include "scan.h"

static void monopanel_fbflush_queue(struct monopanel_fbflush *flush)
{
	lockdep_assert_held(&flush->lock);

	if (flush->y2 && !flush->collecting && !flush->stopped)
		queue_delayed_work(flush->wq, &flush->info->deferred_work, 0);
}

/* Call this after the core may have cancelled the work. */
void monopanel_fbflush_resume(struct monopanel_fbflush *flush)
{
	spin_lock_irq(&flush->lock);
	monopanel_fbflush_queue(flush);
	spin_unlock_irq(&flush->lock);
}

/**
 * monopanel_fbflush_damage() - Note changed lines; callable in any context
 * @flush: the framebuffer's
 * @y1: the first line
 * @y2: the line after the last
 * @delay_ms: how long to wait for more changes
 */
void monopanel_fbflush_damage(struct monopanel_fbflush *flush, unsigned int y1, unsigned int y2,
			      unsigned int delay_ms)
{
	unsigned long flags;
	ktime_t due;

	spin_lock_irqsave(&flush->lock, flags);

	due = max(ktime_add_ms(ktime_get(), delay_ms), flush->earliest);
	if (!flush->y2) {
		flush->due = due;
	} else if (due < flush->due) {
		flush->due = due;
		wake_up(&flush->wait);
	}

	flush->y1 = flush->y2 ? min(flush->y1, y1) : y1;
	flush->y2 = max(flush->y2, y2);
	monopanel_fbflush_queue(flush);

	spin_unlock_irqrestore(&flush->lock, flags);
}

/* Returns when all changes are on the glass, or the bus has failed. */
void monopanel_fbflush_now(struct monopanel_fbflush *flush)
{
	spin_lock_irq(&flush->lock);
	flush->due = 0;
	monopanel_fbflush_queue(flush);
	spin_unlock_irq(&flush->lock);

	wake_up(&flush->wait);
	flush_delayed_work(&flush->info->deferred_work);
}

static ktime_t monopanel_fbflush_due(struct monopanel_fbflush *flush)
{
	ktime_t due;

	spin_lock_irq(&flush->lock);
	due = flush->due;
	spin_unlock_irq(&flush->lock);

	return due;
}

static void monopanel_fbflush_wait(struct monopanel_fbflush *flush)
{
	for (;;) {
		ktime_t due = monopanel_fbflush_due(flush);
		ktime_t left = ktime_sub(due, ktime_get());

		if (left <= 0)
			return;

		wait_event_hrtimeout(flush->wait, monopanel_fbflush_due(flush) != due, left);
	}
}

static void monopanel_fbflush_work(struct fb_info *info, struct list_head *unused)
{
	struct monopanel_fbflush *flush = container_of(info->fbdefio, typeof(*flush), defio);
	unsigned int y1, y2;

	spin_lock_irq(&flush->lock);
	flush->collecting = true;
	spin_unlock_irq(&flush->lock);

	monopanel_fbflush_wait(flush);

	spin_lock_irq(&flush->lock);
	y1 = flush->y1;
	y2 = flush->y2;
	flush->y2 = 0;
	flush->collecting = false;
	flush->earliest = monopanel_scan_next(flush->scan_ns);
	spin_unlock_irq(&flush->lock);

	/* Stores from here on bring new damage; those before are drawn now. */
	monopanel_fbmem_watch(flush->mem);
	monopanel_handover_flush(flush->handover, y1, y2);
}

int monopanel_fbflush_init(struct monopanel_fbflush *flush, struct fb_info *info,
			   struct monopanel_handover *handover, struct monopanel_fbmem *mem,
			   u32 scan_ns)
{
	int ret;

	flush->info = info;
	flush->handover = handover;
	flush->mem = mem;
	flush->scan_ns = scan_ns;
	flush->defio.deferred_io = monopanel_fbflush_work;
	spin_lock_init(&flush->lock);
	init_waitqueue_head(&flush->wait);

	flush->wq = alloc_ordered_workqueue("monopanel-fb", 0);
	if (!flush->wq)
		return -ENOMEM;

	info->fbdefio = &flush->defio;
	ret = fb_deferred_io_init(info);
	if (ret)
		destroy_workqueue(flush->wq);

	return ret;
}

void monopanel_fbflush_fini(struct monopanel_fbflush *flush)
{
	spin_lock_irq(&flush->lock);
	flush->stopped = true;
	spin_unlock_irq(&flush->lock);

	fb_deferred_io_cleanup(flush->info);
	destroy_workqueue(flush->wq);
}
