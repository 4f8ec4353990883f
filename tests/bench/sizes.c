// SPDX-License-Identifier: GPL-2.0-only
/* How the cost of a frame grows with the panel, from write() to the end of the transfer */

#include <glob.h>
#include <unistd.h>

#include "../client/fbdev.h"
#include "bench.h"

#define FRAMES		20

/* The machine's clock advances by one nanosecond for each instruction. */
static double instructions_of_others(void)
{
	double sum = 0;
	glob_t tasks;

	CHECK(!glob("/proc/[0-9]*/schedstat", 0, NULL, &tasks), "there is no schedstat");
	for (size_t i = 0; i < tasks.gl_pathc; i++)
		if (atoi(tasks.gl_pathv[i] + strlen("/proc/")) != getpid())
			sum += atof(read_file(tasks.gl_pathv[i], NULL));
	globfree(&tasks);

	return sum;
}

static char *play(struct panel *panel, bool noise)
{
	struct picture picture;
	double before = 0;
	struct fbdev fb;

	fbdev_open(&fb, panel);
	for (int i = 0; i <= FRAMES; i++) {
		panel_blank_picture(panel, &picture);
		if (noise)
			picture_noise(&picture, picture_whole(&picture));
		else
			picture_fill(&picture, (struct rect) { 8 + i, 8, 24 + i, 24 }, true);

		CHECK(!fbdev_write(&fb, &picture, 0, picture.height) && !fsync(fb.fd), "write: %m");
		panel_expect(panel, &picture, 0);
		if (!i) {
			panel->model.traffic = (struct traffic) {};
			before = instructions_of_others();
		}
	}
	fbdev_close(&fb);

	return text(" %9llu %9.1f", panel->model.traffic.clocks / FRAMES,
		    (instructions_of_others() - before) / FRAMES / picture.width / picture.height);
}

void report_sizes(void)
{
	static const char *const chips[] = { "pcd8544", "ssd1306", "sh1106", "uc1609", "sh1107" };
	char *table = text("%-10s %9s %9s %9s %9s\n", "", "square", "CPU", "noise", "CPU");

	for (int i = 0; i < COUNT(chips); i++) {
		char *board = text("size-%s", chips[i]);
		struct panel *panel = plug(board);

		table = text("%s%-10s%s", table, chips[i], play(panel, false));
		table = text("%s%s\n", table, play(panel, true));
		board_unplug(board);
	}

	printf("\nSizes: SPI clocks for each frame, and instructions for each pixel\n%s", table);
}
