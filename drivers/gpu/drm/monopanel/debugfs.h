/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_DEBUGFS_H
#define MONOPANEL_DEBUGFS_H

struct dentry;
struct monopanel_screen;

void monopanel_debugfs_add(struct dentry *dir, struct monopanel_screen *screen);

#endif
