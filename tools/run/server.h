/* SPDX-License-Identifier: GPL-2.0-only */
/* Serves a program until it and all of its children have ended */

#ifndef SERVER_H
#define SERVER_H

#include "link.h"

void server_run(struct links *links, int listener);

#endif
