/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_PLAN_SHIFT_H
#define MONOPANEL_PLAN_SHIFT_H

#include "plan/frame.h"

#define MONOPANEL_MAX_SHIFT	MONOPANEL_PAGE_ROWS

void monopanel_shift(struct monopanel_frame *to, const struct monopanel_frame *from,
		     const struct monopanel_glass *glass, int right, int down);

#endif
