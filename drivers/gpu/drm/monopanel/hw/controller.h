/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_HW_CONTROLLER_H
#define MONOPANEL_HW_CONTROLLER_H

#include <linux/ktime.h>

#include "chips/config.h"
#include "hw/bus.h"
#include "plan/plan.h"

/**
 * struct monopanel_controller - The driver's side of the conversation
 * @bus: how to reach the controller
 * @config: how to set it up
 * @frame: the picture to show
 * @contrast: the contrast to use
 * @hwscroll: the band to scroll, if it has a direction
 * @scrolling: the controller may be scrolling
 * @in_step: the controller is known not to be waiting for arguments
 * @bytes: command and data bytes sent so far
 * @frames: number of times that the picture on the panel was changed
 * @repaint_us: the least time that writing all RAM has taken, or 0
 * @sent_contrast: the contrast that the controller has
 * @addressed_at: when the addressing was last distrusted
 * @target: what the planner needs to know
 * @shadow: what the controller holds
 * @plan: room for the planner
 * @queue: commands that will go out with the next write
 * @data: room for the bytes of one write
 */
struct monopanel_controller {
	struct monopanel_bus *bus;
	const struct monopanel_config *config;
	struct monopanel_frame frame;
	u8 contrast;
	struct monopanel_hwscroll hwscroll;
	bool scrolling;
	bool in_step;
	u64 bytes;
	u64 frames;
	u64 repaint_us;

	u8 sent_contrast;
	ktime_t addressed_at;
	struct monopanel_target target;
	struct monopanel_shadow shadow;
	struct monopanel_plan plan;
	struct monopanel_queue queue;
	u8 *data;
};

int monopanel_controller_init(struct monopanel_controller *ctrl, struct monopanel_bus *bus,
			      const struct monopanel_config *config);
void monopanel_controller_set(struct monopanel_controller *ctrl,
			      const struct monopanel_frame *frame, u8 contrast,
			      const struct monopanel_hwscroll *hwscroll);
void monopanel_controller_begin_afresh(struct monopanel_controller *ctrl, bool was_reset);
int monopanel_controller_send(struct monopanel_controller *ctrl,
			      struct monopanel_commands commands);
int monopanel_controller_send_data(struct monopanel_controller *ctrl, const u8 *bytes, size_t len);
int monopanel_controller_read(struct monopanel_controller *ctrl, bool data, u8 *bytes, size_t len);
int monopanel_controller_configure(struct monopanel_controller *ctrl);
int monopanel_controller_update(struct monopanel_controller *ctrl);
int monopanel_controller_restore(struct monopanel_controller *ctrl);
int monopanel_controller_refresh(struct monopanel_controller *ctrl, unsigned int part);
int monopanel_controller_relight(struct monopanel_controller *ctrl, bool troubled);

#endif
