/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_FBDEV_UNLOCKED_H
#define MONOPANEL_FBDEV_UNLOCKED_H

#include <linux/types.h>

bool monopanel_call_unlocked(void (*func)(void *data), void *data);

#endif
