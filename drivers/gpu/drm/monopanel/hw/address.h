/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_HW_ADDRESS_H
#define MONOPANEL_HW_ADDRESS_H

#include "chips/config.h"
#include "plan/plan.h"

struct monopanel_target monopanel_target_of(const struct monopanel_config *config);
void monopanel_queue_address(struct monopanel_queue *queue, const struct monopanel_chip *chip,
			     const struct monopanel_write *write, bool windowed);
void monopanel_queue_icon_address(struct monopanel_queue *queue, const struct monopanel_chip *chip);
void monopanel_queue_preamble(struct monopanel_queue *queue, const struct monopanel_plan *plan,
			      const struct monopanel_config *config);

#endif
