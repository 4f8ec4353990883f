/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef CONFIG_H
#define CONFIG_H

#define CONFIG_PATH	"/etc/monopanel/status.conf"
#define MAX_ITEMS	32
#define TEMPERATURE_LABEL "Temp"

enum item_kind { HOST, ADDRESS, TEMPERATURE, CPU, MEMORY, DISK, UPTIME, TIME, COMMAND };

/* One line of the screen. The argument is a disk's folder, a sensor's file or a command. */
struct item {
	enum item_kind kind;
	const char *label, *argument;
};

struct config {
	struct item items[MAX_ITEMS];
	int count;
	int page_seconds, message_seconds, command_seconds;
	const char *device;
};

void config_read(struct config *config, const char *path);

#endif
