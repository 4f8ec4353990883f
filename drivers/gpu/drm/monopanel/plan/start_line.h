/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_PLAN_START_LINE_H
#define MONOPANEL_PLAN_START_LINE_H

#include "plan/ram.h"

#define MONOPANEL_START_LINE_GUESSES	3

unsigned int monopanel_start_line_guess(const struct monopanel_change *change, unsigned int start,
					u8 guess[MONOPANEL_START_LINE_GUESSES]);
bool monopanel_start_line_is_smooth(const struct monopanel_change *change, unsigned int from,
				    unsigned int to, struct monopanel_rows *early);

#endif
