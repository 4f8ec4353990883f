// SPDX-License-Identifier: GPL-2.0-only

#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include <linux/vt.h>

#include "lib/command.h"
#include "lib/terminal.h"

/* Return: the first console that is assigned to the framebuffer, 0 for none, or -1 with errno. */
int terminal_on(int fb)
{
	struct fb_con2fbmap map = {};
	struct stat node;

	if (fstat(fb, &node))
		return -1;

	for (map.console = 1; map.console <= MAX_NR_CONSOLES; map.console++) {
		if (ioctl(fb, FBIOGET_CON2FBMAP, &map))
			return -1;
		if (map.framebuffer == minor(node.st_rdev))
			return map.console;
	}

	return 0;
}

static bool file_has(const char *directory, const char *name, const char *words)
{
	char path[128], line[64] = "";
	FILE *file;
	bool has;

	snprintf(path, sizeof(path), "%s/%s", directory, name);
	file = fopen(path, "re");
	if (!file)
		return false;

	has = fgets(line, sizeof(line), file) && strstr(line, words);
	fclose(file);

	return has;
}

/* The assignment can outlast the console's use of the framebuffer. */
void terminal_warn(const struct framebuffer *fb)
{
	bool bound = false;
	glob_t found = {};

	glob("/sys/class/vtconsole/*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++)
		bound |= file_has(found.gl_pathv[i], "name", "frame buffer") &&
			 file_has(found.gl_pathv[i], "bind", "1");
	globfree(&found);

	if (bound && terminal_on(fb->fd) > 0)
		complain("The text console is on %s, and will draw over this picture. %s", fb->path,
			 "To keep it off, run 'sudo monopanel setup console=off' and reboot.");
}
