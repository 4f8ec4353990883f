/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_SCREEN_H
#define MONOPANEL_SCREEN_H

#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "hw/recovery.h"

/**
 * struct monopanel_wanted - What users ask of a panel, besides the picture
 * @contrast: the contrast
 * @hwscroll: the band that the controller is to scroll
 * @shift: pixels by which the picture is moved to the right, and down
 * @enabled: the CRTC is active
 * @blanked: the backlight device is switched off
 * @standby: so is the panel, by the attribute of that name
 */
struct monopanel_wanted {
	u8 contrast;
	struct monopanel_hwscroll hwscroll;
	s8 shift[2];
	bool enabled;
	bool blanked;
	bool standby;
};

/**
 * struct monopanel_screen - Keeps a panel as its users want it
 * @config: the panel's configuration
 * @lock: protects the members down to @sent; never held across bus traffic
 * @frame: the newest picture
 * @drawing: @frame is between its first change and the commit
 * @tone: how pictures are reduced to 1 bpp
 * @stale: the next drawing must convert the whole picture
 * @wanted: the rest of the newest request
 * @requested: counts changes to the above
 * @served: the value of @requested that was last dealt with
 * @wq: ordered; NULL once the screen is stopped
 * @report: what came of the last job
 * @sent: the picture that was last sent in full
 * @wait: woken when @served changes
 * @update_work: applies what was requested
 * @tend_work: does what @recovery has put off
 * @recovery: the hardware; used only by the work items
 */
struct monopanel_screen {
	const struct monopanel_config *config;

	struct mutex lock; /* see above */
	struct monopanel_frame frame;
	bool drawing;
	struct monopanel_tone tone;
	bool stale;
	struct monopanel_wanted wanted;
	unsigned int requested;
	unsigned int served;
	struct workqueue_struct *wq;
	struct monopanel_report report;
	struct monopanel_frame sent;

	wait_queue_head_t wait;
	struct work_struct update_work;
	struct delayed_work tend_work;
	struct monopanel_recovery recovery;
};

int monopanel_screen_init(struct monopanel_screen *screen, struct monopanel_bus *bus,
			  struct monopanel_config *config);
void monopanel_screen_stop(struct monopanel_screen *screen);
void monopanel_screen_sync(struct monopanel_screen *screen);

/* These change what is wanted, and the panel follows at the next commit. */
void monopanel_screen_draw(struct monopanel_screen *screen, const struct monopanel_source *source,
			   const struct drm_rect *clip);
void monopanel_screen_set_tone(struct monopanel_screen *screen, const struct monopanel_tone *tone);
void monopanel_screen_set_brightness(struct monopanel_screen *screen, u8 contrast, bool blanked);
void monopanel_screen_set_hwscroll(struct monopanel_screen *screen,
				   struct monopanel_hwscroll hwscroll);
void monopanel_screen_set_shift(struct monopanel_screen *screen, bool vertical, s8 pixels);
void monopanel_screen_set_enabled(struct monopanel_screen *screen, bool enabled);
void monopanel_screen_set_standby(struct monopanel_screen *screen, bool standby);
void monopanel_screen_commit(struct monopanel_screen *screen);

struct monopanel_wanted monopanel_screen_get_wanted(struct monopanel_screen *screen);
struct monopanel_report monopanel_screen_get_report(struct monopanel_screen *screen);
u32 monopanel_screen_get_checksum(struct monopanel_screen *screen);
void monopanel_screen_get_sent(struct monopanel_screen *screen, struct monopanel_frame *frame);

#endif
