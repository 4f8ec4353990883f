// SPDX-License-Identifier: GPL-2.0-only
/* monopanel status: its options, and a loop that draws a frame every two seconds. */

#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "commands.h"
#include "lib/clock.h"
#include "lib/command.h"
#include "lib/turns.h"
#include "pages.h"
#include "screen.h"

#define FRAME_MS	2000
#define SHIFT_MS	(3 * 60 * 1000)

/* The first frame has the processor's load over this time. */
#define SAMPLE_MS	250

static const char help[] =
	"Usage: monopanel status [OPTION...]\n"
	"\n"
	"Show the host name, the IP addresses, the temperature, and the use of the\n"
	"processor, the memory and the disk. The command runs until you stop it.\n"
	"\n"
	"  --once            Draw one frame and end.\n"
	"  --config FILE     Choose the lines with this file. The default is\n"
	"                    " CONFIG_PATH ".\n"
	"  --device DEVICE   Use the panel that has this framebuffer or DRM device.\n"
	"  --wait            Wait for a panel if there is none yet.\n"
	"\n"
	"To have it at every boot, run 'sudo monopanel setup status=on'.\n";

static struct config config;
static struct readings readings;
static struct screen screen;
static sigset_t endings;

static void catch_endings(void)
{
	static const int signals[] = { SIGTERM, SIGINT, SIGHUP, SIGQUIT, 0 };

	sigemptyset(&endings);
	for (int i = 0; signals[i]; i++) {
		struct sigaction action;

		/* What nohup has ignored stays so. */
		sigaction(signals[i], NULL, &action);
		if (action.sa_handler != SIG_IGN)
			sigaddset(&endings, signals[i]);
	}
	sigprocmask(SIG_BLOCK, &endings, NULL);
	signal(SIGCHLD, SIG_DFL);
	atexit(commands_stop);
}

/* Sleep. If we are told to end meanwhile, take the readings away, since they would go stale. */
static void rest(int ms)
{
	struct timespec time = { ms / 1000, ms % 1000 * 1000000 };

	if (sigtimedwait(&endings, NULL, &time) < 0)
		return;

	if (screen.panel && screen.checksum >= 0) {
		canvas_clear(&screen.canvas);
		screen_update(&screen, config.message_seconds);
	}
	exit(DONE);
}

/* To a status screen that is running, this frame is a message like any other. */
static void draw_once(void)
{
	while (commands_tend(&config, false))
		rest(20);

	readings_take(&readings, &config);
	pages_draw(&screen.canvas, &readings, 0, 0);
	turn_take(&screen.fb);
	if (!framebuffer_draw(&screen.fb, screen.canvas.lit) ||
	    !framebuffer_wake(&screen.fb, screen.panel) || fsync(screen.fb.fd))
		fail_on(screen.fb.path);
	turn_mark_message(&screen.fb);
}

static void draw_until_unbound(void)
{
	long long start = clock_ms();

	if (!turn_register_status(&screen.fb))
		fail(FAULT,
		     "%s has a status screen already. If that is the service, stop it with: %s",
		     screen.fb.path, "sudo systemctl stop monopanel-status");
	framebuffer_wake(&screen.fb, screen.panel);

	while (screen.panel) {
		long long age = clock_ms() - start;

		commands_tend(&config, true);
		readings_take(&readings, &config);
		pages_draw(&screen.canvas, &readings,
			   age / 1000 / (config.page_seconds < 2 ? 2 : config.page_seconds),
			   age / SHIFT_MS);
		screen_update(&screen, config.message_seconds);
		rest(FRAME_MS - (clock_ms() - start) % FRAME_MS);
	}
}

static void wait_for_panel(const char *device)
{
	for (int tries = 0; !screen_open(&screen, device, true); tries++) {
		if (tries == 10)
			complain("Waiting for a panel that this user may draw on.");
		rest(1000);
	}
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "once", no_argument, NULL, 'o' },
		{ "config", required_argument, NULL, 'c' },
		{ "device", required_argument, NULL, 'd' },
		{ "wait", no_argument, NULL, 'w' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	const char *device = NULL, *path = NULL;
	bool once = false, wait = false;
	int option;

	while ((option = next_option(argc, argv, options, help)) >= 0) {
		if (option == 'o')
			once = true;
		else if (option == 'c')
			path = optarg;
		else if (option == 'd')
			device = optarg;
		else
			wait = true;
	}

	config_read(&config, path);
	device = device ?: config.device;
	catch_endings();

	if (wait)
		wait_for_panel(device);
	else
		screen_open(&screen, device, false);

	if (framebuffer_is_hidden(screen.panel)) {
		complain(HIDDEN_TEXT);
		if (once)
			return FAULT;
	}

	commands_tend(&config, true);
	readings_take(&readings, &config);
	rest(SAMPLE_MS);

	if (once) {
		draw_once();
		return DONE;
	}

	for (;;) {
		draw_until_unbound();
		wait_for_panel(device);
	}
}
