/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef READINGS_H
#define READINGS_H

#include "config.h"
#include "network.h"

#define MAX_VALUE	256

/* A meter has a percentage, and may have an amount such as "1.2/3.8G". Others have -1. */
struct reading {
	enum item_kind kind;
	const char *label;
	char value[MAX_VALUE], amount[24];
	int percent;
};

struct readings {
	int count;
	struct reading at[MAX_ITEMS + MAX_ADDRESSES];
};

void readings_take(struct readings *readings, const struct config *config);

#endif
