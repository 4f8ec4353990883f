// SPDX-License-Identifier: GPL-2.0-only
/* Programs that drive the panel themselves: alone at 400 kHz, and under "monopanel run" */

#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench.h"

struct cost {
	double clocks, cpu_ms;
};

static double children_cpu_ms(void)
{
	struct rusage usage;

	getrusage(RUSAGE_CHILDREN, &usage);

	return (usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) * 1e3 +
	       (usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e3;
}

/* @command has a %s for the word that starts "run". Its server comes to us as an orphan. */
static struct cost play(const struct scene *scene, int frames, const char *command, const char *run)
{
	struct panel *panel = plug("run");
	double cpu_ms = children_cpu_ms();
	struct cost cost;
	int status;

	if (!*run)
		panel_unbind(panel);
	picture_save_grey(scene->frames, frames, "/tmp/frames");
	board_pump();
	panel->model.traffic = (struct traffic) {};

	prctl(PR_SET_CHILD_SUBREAPER, 1);
	shell(text(command, run));
	while (wait(&status) > 0)
		CHECK(!status, "the server failed");

	sleep_ms(200);
	panel_expect(panel, &scene->frames[frames - 1], 0);
	cost = (struct cost) { panel->model.traffic.clocks, children_cpu_ms() - cpu_ms };
	board_unplug("run");

	return cost;
}

/* The start of the program and its first frame are not counted. */
static struct cost per_frame(const struct scene *scene, const char *command, const char *run)
{
	struct cost first = play(scene, 1, command, run), all;
	int frames = scene->count < 31 ? scene->count : 31;

	all = play(scene, frames, command, run);

	return (struct cost) { (all.clocks - first.clocks) / (frames - 1),
			       (all.cpu_ms - first.cpu_ms) / (frames - 1) };
}

static const struct scene *status_scene(const struct scene *scenes, int count)
{
	while (count-- && strcmp(scenes->name, "status"))
		scenes++;
	CHECK(count >= 0, "there is no status scene");

	return scenes;
}

static const char run_heading[] =
	"\nA static program on the status scene, for each frame, alone and under run\n"
	"way             alone: ms  worst   CPU ms     run: ms  worst   CPU ms\n";

void report_run(const struct scene *scenes, int count)
{
	static const char *const ways[] = {
		"write", "write-bytes", "smbus", "smbus-bytes", "rdwr",
	};
	char *table = text("%s", run_heading);

	shell("modprobe i2c-dev");
	for (int i = 0; i < COUNT(ways); i++) {
		char *command = text("%%s i2c-client %s /tmp/frames 0 >/tmp/times", ways[i]);

		table = text("%s%-14s", table, ways[i]);
		for (int run = 0; run < 2; run++) {
			struct cost cost = per_frame(status_scene(scenes, count), command,
						     run ? "run" : "");
			char *times = read_file("/tmp/times", NULL);
			double mean = strtod(times, &times);

			table = text("%s %10.1f %6.1f %8.2f ", table, mean, atof(times),
				     cost.cpu_ms);
		}
		table = text("%s\n", table);
	}

	fputs(table, stdout);
}

/* With a pause, so that the driver sends every frame */
void report_luma(const struct scene *scenes, int count)
{
	const char *command =
		"chroot /host %s /usr/bin/python3 /tmp/luma-oled.py ssd1306 /tmp/frames 0.1";
	const struct scene *scene = status_scene(scenes, count);
	double alone, under_run;

	shell("modprobe i2c-dev");
	alone = per_frame(scene, command, "").clocks;
	under_run = per_frame(scene, command, "/tmp/run").clocks;
	printf("\nluma.oled on the status scene, in I2C clocks for each frame\n");
	printf("alone %.0f, under run %.0f\n", alone, under_run);
}
