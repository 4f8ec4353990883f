/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef KEYS_H
#define KEYS_H

#include <signal.h>
#include <stdbool.h>

int keys_rescan(void);
bool keys_wait(long long ms, const sigset_t *signals);

#endif
