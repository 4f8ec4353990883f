/* SPDX-License-Identifier: GPL-2.0-only */
/* Runs the host's programs for a test, after tests/apps/guest.sh */

#ifndef HOST_H
#define HOST_H

#include "e2e.h"

char *host_command(const char *command);
void host_expect(const char *command, int status, const char *words);
pid_t host_start(const char *command);
void host_stop(pid_t child);
void save_picture(const struct picture *picture, const char *path);
struct rect lit_bounds(const struct picture *picture);

#endif
