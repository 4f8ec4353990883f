/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef CLOCK_H
#define CLOCK_H

#include <time.h>

static inline long long clock_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static inline long long clock_ms(void)
{
	return clock_ns() / 1000000;
}

#endif
