// SPDX-License-Identifier: GPL-2.0-only
/*
 * line /dev/gpiochipN LINE: print who has that GPIO line, "-" if the kernel does
 * not say who, and nothing if it is free. The line is not touched.
 */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>

#include <linux/gpio.h>

#include "lib/command.h"

int main(int argc, char **argv)
{
	struct gpio_v2_line_info info = {};
	int chip;

	if (argc != 3)
		fail(BAD_USAGE, "line takes a GPIO chip and the number of a line.");

	info.offset = strtoul(argv[2], NULL, 10);
	chip = open(argv[1], O_RDONLY);
	if (chip < 0 || ioctl(chip, GPIO_V2_GET_LINEINFO_IOCTL, &info))
		fail_on(argv[1]);

	if (info.flags & GPIO_V2_LINE_FLAG_USED)
		puts(*info.consumer ? info.consumer : "-");

	return DONE;
}
