/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef NIGHT_H
#define NIGHT_H

#include <stdbool.h>

/* In minutes since midnight. If both are the same, there is no night. */
struct night {
	int from, to;
};

struct night night_read(const char *text);
bool night_is_now(struct night night);

#endif
