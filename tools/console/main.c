// SPDX-License-Identifier: GPL-2.0-only
/* console: take the text console off the panels, and give it to another display if there is one. */

#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/fb.h>
#include <linux/vt.h>

#include "lib/command.h"

#define GRAPHICS	"/sys/class/graphics"

static bool is_panel(unsigned int fb)
{
	char path[64], driver[PATH_MAX] = "";

	snprintf(path, sizeof(path), GRAPHICS "/fb%u/device/driver", fb);

	return readlink(path, driver, sizeof(driver) - 1) > 0 && strstr(driver, "/monopanel-");
}

static int open_fb(unsigned int fb)
{
	char path[32];

	snprintf(path, sizeof(path), "/dev/fb%u", fb);

	return open(path, O_RDWR);
}

/* A console that is on no framebuffer is reported as on number -1. */
static void give_consoles_to(int fd, unsigned int fb)
{
	for (unsigned int console = 1; console <= MAX_NR_CONSOLES; console++) {
		struct fb_con2fbmap map = { .console = console };

		if (ioctl(fd, FBIOGET_CON2FBMAP, &map))
			fail_on("the console's map");

		if (map.framebuffer < FB_MAX && !is_panel(map.framebuffer))
			continue;

		map.framebuffer = fb;
		if (ioctl(fd, FBIOPUT_CON2FBMAP, &map))
			fail_on("the console's map");
	}
}

static void unbind_console(void)
{
	glob_t found;

	if (glob("/sys/class/vtconsole/*/name", 0, NULL, &found))
		return;

	for (size_t i = 0; i < found.gl_pathc; i++) {
		char *path = found.gl_pathv[i], name[64] = "";
		int fd = open(path, O_RDONLY);

		if (read(fd, name, sizeof(name) - 1) > 0 && strstr(name, "frame buffer")) {
			close(fd);
			memcpy(strrchr(path, '/'), "/bind", strlen("/bind"));
			fd = open(path, O_WRONLY);
			if (fd < 0 || write(fd, "0", 1) < 0)
				fail_on(path);
		}
		close(fd);
	}
	globfree(&found);
}

int main(int argc, char **argv)
{
	bool panels = false;

	if (argc != 1)
		fail(BAD_USAGE, "%s takes no arguments.", argv[0]);

	/* udev runs this for several devices at once; the last to look must be the last to act. */
	flock(open(GRAPHICS, O_RDONLY), LOCK_EX);

	for (unsigned int fb = 0; fb < FB_MAX; fb++)
		panels |= is_panel(fb);

	if (!panels)
		return DONE;

	for (unsigned int fb = 0; fb < FB_MAX; fb++) {
		int fd = is_panel(fb) ? -1 : open_fb(fb);

		if (fd >= 0) {
			give_consoles_to(fd, fb);
			return DONE;
		}
	}
	unbind_console();

	return DONE;
}
