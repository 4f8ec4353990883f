/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PATTERN_H
#define PATTERN_H

#include <stdbool.h>

bool pattern_is_lit(int width, int height, int x, int y);

#endif
