// SPDX-License-Identifier: GPL-2.0-only
/* terminal /dev/fbN: print the number of the first text console that is on it, if any. */

#include <fcntl.h>
#include <stdio.h>

#include "lib/command.h"
#include "lib/terminal.h"

int main(int argc, char **argv)
{
	int fb, console;

	if (argc != 2)
		fail(BAD_USAGE, "terminal takes a framebuffer.");

	fb = open(argv[1], O_RDONLY);
	console = fb < 0 ? -1 : terminal_on(fb);
	if (console < 0)
		fail_on(argv[1]);
	if (console)
		printf("%d\n", console);

	return DONE;
}
