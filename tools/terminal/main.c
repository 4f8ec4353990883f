// SPDX-License-Identifier: GPL-2.0-only
/* terminal /dev/fbN: print the number of the first text console that is on it, if any. */

#include <fcntl.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include <linux/fb.h>
#include <linux/vt.h>

#include "lib/command.h"

int main(int argc, char **argv)
{
	struct fb_con2fbmap map = {};
	struct stat node;
	int fb;

	if (argc != 2)
		fail(BAD_USAGE, "terminal takes a framebuffer.");

	fb = open(argv[1], O_RDONLY);
	if (fb < 0 || fstat(fb, &node))
		fail_on(argv[1]);

	for (map.console = 1; map.console <= MAX_NR_CONSOLES; map.console++) {
		if (ioctl(fb, FBIOGET_CON2FBMAP, &map))
			fail_on(argv[1]);

		if (map.framebuffer == minor(node.st_rdev)) {
			printf("%u\n", map.console);
			break;
		}
	}

	return DONE;
}
