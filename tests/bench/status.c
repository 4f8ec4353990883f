// SPDX-License-Identifier: GPL-2.0-only
/* "monopanel status" and a luma.oled script, on a board whose readings keep changing */

#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

#include "bench.h"

#define WARM_UP_S	10

static void change_readings(void)
{
	static int stat, sensor, busy, idle;
	int load = random_between(0, 100);

	stat = stat ?: open("/tmp/stat", O_WRONLY | O_CREAT, 0644);
	sensor = sensor ?: open("/tmp/sensor", O_WRONLY | O_CREAT, 0644);
	busy += load;
	idle += 200 - load;
	lseek(stat, 0, SEEK_SET);
	dprintf(stat, "cpu  %d 0 0 %d 0 0 0 0\n", busy, idle);
	lseek(sensor, 0, SEEK_SET);
	dprintf(sensor, "%d\n", random_between(45000, 50000));
}

static void let_run(int seconds)
{
	for (int i = 0; i < seconds; i += 2) {
		change_readings();
		sleep_ms(2000);
		board_pump();
	}
}

/* Print the I2C clocks a second and the peak of resident memory in kB. */
void report_status(const char *board, const char *who, int seconds)
{
	struct panel *panel = plug(board);
	const char *command = "sleep 1000000";
	char *memory;
	pid_t child;

	if (!strcmp(who, "status"))
		command = "/tmp/status --config /tmp/conf";
	if (!strcmp(who, "luma")) {
		command = "/usr/bin/python3 /tmp/luma-status.py";
		panel_unbind(panel);
	}

	change_readings();
	shell("modprobe i2c-dev; mount -o bind /tmp/stat /host/proc/stat; hostname raspberrypi");
	shell("printf '%s\\n' host address temperature=/tmp/sensor cpu memory disk >/tmp/conf");
	child = fork();
	if (!child)
		execlp("sh", "sh", "-c", text("exec chroot /host %s", command), NULL);

	let_run(WARM_UP_S);
	panel->model.traffic = (struct traffic) {};
	let_run(seconds);

	memory = strstr(read_file(text("/proc/%d/status", child), NULL), "VmHWM:");
	CHECK(memory, "%s has ended", who);
	printf("result %.0f %ld\n", (double)panel->model.traffic.clocks / seconds,
	       atol(memory + strlen("VmHWM:")));
	kill(child, SIGKILL);
}
