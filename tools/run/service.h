/* SPDX-License-Identifier: GPL-2.0-only */
/* Makes a systemd unit start its programs through 'monopanel run' */

#ifndef SERVICE_H
#define SERVICE_H

void service_add(const char *name, char *const *options);
void service_remove(const char *name);

#endif
