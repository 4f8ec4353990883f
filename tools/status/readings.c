// SPDX-License-Identifier: GPL-2.0-only
/* Asks the system for what the status screen shows. What the system lacks is left out. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>
#include <time.h>
#include <unistd.h>

#include "commands.h"
#include "readings.h"

#define say(reading, ...)	snprintf((reading)->value, MAX_VALUE, __VA_ARGS__)

/* Return: the start of a file that stays open in @fd, valid until the next call. */
static const char *peek(int *fd, const char *path)
{
	static char start[256];
	ssize_t len;

	if (*fd <= STDERR_FILENO)
		*fd = open(path, O_RDONLY | O_CLOEXEC);

	len = pread(*fd, start, sizeof(start) - 1, 0);
	if (len < 0) {
		close(*fd);
		*fd = -1;
	}
	start[len < 0 ? 0 : len] = '\0';

	return start;
}

static void set_meter(struct reading *reading, double part, double whole)
{
	reading->percent = part <= 0 ? 0 : part >= whole ? 100 : part * 100 / whole + 0.5;
	say(reading, "%d%%", reading->percent);
}

static void set_amount(struct reading *reading, double used, double total)
{
	const char *unit = "BKMGTP";

	for (; total >= 1000 && unit[1]; unit++) {
		used /= 1024;
		total /= 1024;
	}

	snprintf(reading->amount, sizeof(reading->amount), "%.*f/%.*f%c", total < 10, used,
		 total < 10, total, *unit);
}

/* The load is that since the last call. */
static bool read_cpu(struct reading *reading)
{
	static unsigned long long last_busy, last_all;
	static double load;
	static int fd;
	const char *line = peek(&fd, "/proc/stat");
	char *at = (char *)line + strlen("cpu");
	unsigned long long busy = 0, all = 0;

	if (!*line)
		return false;

	/* The fourth and the fifth are the times idle and waiting for a disk. */
	for (int i = 0; i < 8; i++) {
		unsigned long long ticks = strtoull(at, &at, 10);

		all += ticks;
		busy += i == 3 || i == 4 ? 0 : ticks;
	}

	if (all > last_all) {
		load = (double)(long long)(busy - last_busy) / (all - last_all);
		last_busy = busy;
		last_all = all;
	}
	set_meter(reading, load, 1);

	return true;
}

static double bytes_of(const char *meminfo, const char *name)
{
	const char *at = strstr(meminfo, name);

	return at ? strtoull(at + strlen(name), NULL, 10) * 1024.0 : 0;
}

static bool read_memory(struct reading *reading)
{
	static int fd;
	const char *meminfo = peek(&fd, "/proc/meminfo");
	double total = bytes_of(meminfo, "MemTotal:");
	double used = total - bytes_of(meminfo, "MemAvailable:");

	set_meter(reading, used, total);
	set_amount(reading, used, total);

	return total;
}

/* As for df, the part that is reserved for root does not count as free. */
static bool read_disk(struct reading *reading, const char *folder)
{
	struct statvfs disk;
	double used;

	if (statvfs(folder ?: "/", &disk) || !disk.f_blocks) {
		say(reading, "missing");
		return folder;
	}

	used = disk.f_blocks - disk.f_bfree;
	set_meter(reading, used, used + disk.f_bavail);
	set_amount(reading, used * disk.f_frsize, (double)disk.f_blocks * disk.f_frsize);

	return true;
}

/* The first thermal zone is the processor's. Its driver may load after we have started. */
static bool read_temperature(struct reading *reading, int *fd, const char *file)
{
	const char *number = peek(fd, file ?: "/sys/class/thermal/thermal_zone0/temp");
	char *end;
	long thousandths = strtol(number, &end, 10);

	if (end == number) {
		say(reading, "missing");
		return file;
	}

	say(reading, "%ld°C", (thousandths + (thousandths < 0 ? -500 : 500)) / 1000);

	return true;
}

static void read_uptime(struct reading *reading)
{
	struct timespec up;
	int minutes;

	clock_gettime(CLOCK_BOOTTIME, &up);
	minutes = up.tv_sec / 60;
	if (minutes >= 24 * 60)
		say(reading, "%dd %dh", minutes / (24 * 60), minutes / 60 % 24);
	else
		say(reading, "%dh %02dm", minutes / 60, minutes % 60);
}

/* Return: false if there is nothing to show. */
static bool read_item(struct reading *reading, const struct item *item, int index)
{
	static int sensors[MAX_ITEMS];
	time_t now;

	switch (item->kind) {
	case HOST:
		return !gethostname(reading->value, MAX_VALUE);
	case ADDRESS:
		return say(reading, "no network");
	case TEMPERATURE:
		return read_temperature(reading, &sensors[index], item->argument);
	case CPU:
		return read_cpu(reading);
	case MEMORY:
		return read_memory(reading);
	case DISK:
		return read_disk(reading, item->argument);
	case UPTIME:
		read_uptime(reading);
		return true;
	case TIME:
		now = time(NULL);
		return strftime(reading->value, MAX_VALUE, "%H:%M", localtime(&now));
	case COMMAND:
		say(reading, "%s", commands_result(index));
		return true;
	}

	return false;
}

void readings_take(struct readings *readings, const struct config *config)
{
	const struct addresses *addresses = network_addresses();
	bool are_listed = false;

	readings->count = 0;
	for (int i = 0; i < config->count; i++) {
		const struct item *item = &config->items[i];
		struct reading reading = { item->kind, item->label, .percent = -1 };

		if (item->kind != ADDRESS || !addresses->count) {
			if (read_item(&reading, item, i))
				readings->at[readings->count++] = reading;
			continue;
		}

		for (int j = 0; j < addresses->count && !are_listed; j++) {
			reading.label = *item->label ? item->label : addresses->at[j].interface;
			say(&reading, "%s", addresses->at[j].text);
			readings->at[readings->count++] = reading;
		}
		are_listed = true;
	}
}
