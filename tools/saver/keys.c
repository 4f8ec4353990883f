// SPDX-License-Identifier: GPL-2.0-only
/* Waits for any key, button or touch. Which it was is not looked at, and no device is grabbed. */

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/input.h>

#include "keys.h"
#include "lib/command.h"

#define MAX_DEVICES	64
#define REFUSED_TEXT	"/dev/input/%s will not wake the panels, because this user may not read it."

/* By the number in its name: each device, open if it has keys, and the node that was tried */
static struct pollfd devices[MAX_DEVICES] = { [0 ... MAX_DEVICES - 1] = { -1, POLLIN } };
static ino_t tried[MAX_DEVICES];

/* udev gives a new device to the group input a moment after it has appeared. */
#define REFUSALS	10
static int refusals[MAX_DEVICES];

/* A sensor or a joystick that never rests must not wake us, so ask for keys alone. */
static int open_keys(int directory, const char *name)
{
	unsigned long types = 0, wanted = 1UL << EV_KEY;
	struct input_mask mask = { .codes_size = sizeof(wanted), .codes_ptr = (uintptr_t)&wanted };
	int device = openat(directory, name, O_RDONLY | O_NONBLOCK);

	if (device < 0)
		return -errno;

	if (ioctl(device, EVIOCGBIT(0, sizeof(types)), &types) >= 0 && types & wanted &&
	    !ioctl(device, EVIOCSMASK, &mask))
		return device;

	close(device);

	return -ENOTTY;
}

/* Open the devices that have appeared. Return: the number of open ones. */
int keys_rescan(void)
{
	DIR *directory = opendir("/dev/input");
	const struct dirent *entry;
	unsigned int n;
	int count = 0;

	if (!directory)
		return 0;

	while ((entry = readdir(directory))) {
		if (sscanf(entry->d_name, "event%u", &n) != 1 || n >= MAX_DEVICES)
			continue;

		if (devices[n].fd < 0 && tried[n] != entry->d_ino) {
			devices[n].fd = open_keys(dirfd(directory), entry->d_name);
			if (devices[n].fd == -EACCES && ++refusals[n] < REFUSALS)
				continue;
			if (devices[n].fd == -EACCES)
				complain(REFUSED_TEXT, entry->d_name);

			tried[n] = entry->d_ino;
			refusals[n] = 0;
		}

		count += devices[n].fd >= 0;
	}

	closedir(directory);

	return count;
}

/* Sleep with @signals as the mask. Return: true if a key ended that. */
bool keys_wait(long long ms, const sigset_t *signals)
{
	const struct timespec timeout = { ms / 1000, ms % 1000 * 1000000 };
	struct input_event events[64];
	bool pressed = false;

	if (ppoll(devices, MAX_DEVICES, &timeout, signals) <= 0)
		return false;

	for (int n = 0; n < MAX_DEVICES; n++) {
		if (!devices[n].revents)
			continue;

		if (read(devices[n].fd, events, sizeof(events)) > 0) {
			pressed = true;
		} else if (errno != EAGAIN) {
			close(devices[n].fd);
			devices[n].fd = -1;
			tried[n] = 0;
		}
	}

	return pressed;
}
