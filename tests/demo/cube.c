// SPDX-License-Identifier: GPL-2.0-only
/* An ordinary fbdev program: a spinning cube at the right of the screen */

#include <fcntl.h>
#include <linux/fb.h>
#include <math.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "demo.h"

#define TEXT_WIDTH	72	/* of the nine letters at its left */
#define LEAST_SIDE	12

static __u32 tile[MAX_SIDE][MAX_SIDE];

static void draw_cube(int side, double angle)
{
	double x[8], y[8];

	for (int i = 0; i < 8; i++) {
		double a = i & 1 ? 1 : -1, b = i & 2 ? 1 : -1, c = i & 4 ? 1 : -1;
		double across = a * cos(angle) + c * sin(angle),
		       deep = c * cos(angle) - a * sin(angle);
		double scale = side * 11 / 7.0 / (6 + deep * cos(0.5) + b * sin(0.5));

		x[i] = side / 2 + scale * across;
		y[i] = side / 2 + scale * (b * cos(0.5) - deep * sin(0.5));
	}

	memset(tile, 0, sizeof(tile));

	for (int from = 0; from < 8; from++) {
		for (int axis = 1; axis < 8; axis *= 2) {
			double dx = x[from | axis] - x[from], dy = y[from | axis] - y[from];
			int steps = 1 + fmax(fabs(dx), fabs(dy));

			for (int i = 0; i <= steps; i++)
				tile[(int)(y[from] + dy * i / steps)]
				    [(int)(x[from] + dx * i / steps)] = ~0u;
		}
	}
}

void cube_spin(const char *device, int seconds)
{
	struct fb_fix_screeninfo fix;
	struct fb_var_screeninfo var;
	int fd = open(device, O_RDWR);
	__u64 end = now_ns() + seconds * 1000 * MS;
	__s64 left;
	__u8 *pixels;
	int side;

	CHECK(fd >= 0 && !ioctl(fd, FBIOGET_FSCREENINFO, &fix) &&
	      !ioctl(fd, FBIOGET_VSCREENINFO, &var), "%s: %m", device);
	pixels = mmap(NULL, fix.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	CHECK(pixels != MAP_FAILED, "%s: %m", device);
	side = fmin(var.xres / 2, var.yres) * 7 / 8;
	side = fmax(fmin(side, (int)var.xres - TEXT_WIDTH), LEAST_SIDE);
	pixels += (var.yres - side) / 2 * fix.line_length + (var.xres - side) * 4;

	do {
		left = end - now_ns();
		draw_cube(side, 0.5 - (left > 0 ? left / 1e9 : 0));
		for (int y = 0; y < side; y++)
			memcpy(pixels + y * fix.line_length, tile[y], side * 4);
		sleep_ms(30);
	} while (left > 0);
}
