/* SPDX-License-Identifier: GPL-2.0-only */
/* The rig's board, the emulated panels on it, and their devices */

#ifndef BOARD_H
#define BOARD_H

#include "../model/model.h"
#include "picture.h"

#define MAX_PANELS	4

struct panel {
	struct model model;
	const char *wiring;
	int rotation;
	char *device;	/* its directory in sysfs */
};

extern struct panel panels[MAX_PANELS];
extern int panel_count;

/* If set, board_pump() calls this after each event has gone to the panels. */
extern void (*board_watcher)(void);

char *board_property(const char *board, const char *name, size_t *len);
void board_plug(const char *board);
void board_unplug(const char *board);
void board_pump(void);
void board_hold(void);
void board_release(void);
void board_check_rules(void);
void rig_set(const char *knob, unsigned int value);
long rig_get(const char *knob);
void rig_break(int after_bytes, int transfers);
void rig_end_faults(void);

bool panel_is_bound(const struct panel *panel);
void panel_wait_for_driver(struct panel *panel);
void panel_bind(struct panel *panel);
void panel_unbind(struct panel *panel);
char *panel_node(const struct panel *panel, const char *pattern);
char *panel_file(const struct panel *panel, const char *name);
char *panel_debugfs(const struct panel *panel, const char *name);
void panel_expect_file(const struct panel *panel, const char *name, const char *content);
long panel_counter(const struct panel *panel, const char *name);

void panel_upset(struct panel *panel, bool lose_ram);
void panel_garble(struct panel *panel, const __u8 *commands, int count);
void panel_noise(struct panel *panel, int count);

void panel_blank_picture(const struct panel *panel, struct picture *picture);
void panel_capture(const struct panel *panel, struct picture *picture);
bool panel_shows(const struct panel *panel, const struct picture *picture);
void panel_expect(struct panel *panel, const struct picture *picture, int within_ms);
void panel_expect_unpowered(struct panel *panel);

#endif
