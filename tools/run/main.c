// SPDX-License-Identifier: GPL-2.0-only
/* monopanel run: the options, and which panel answers at which address. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "launch.h"
#include "lib/command.h"
#include "lib/panel.h"
#include "service.h"

#define USUAL_ADDRESS	0x3c
#define NOT_GIVEN	-1

static const char help[] =
	"Usage: monopanel run [OPTION...] PROGRAM [ARGUMENT...]\n"
	"       sudo monopanel run [OPTION...] --service UNIT [--remove]\n"
	"\n"
	"Run a program that was written to drive an I2C OLED by itself. What it draws\n"
	"appears on the panel through the driver. The program needs no change.\n"
	"\n"
	"  --device DEVICE     Use only the panel that has this framebuffer or DRM\n"
	"                      device, such as /dev/monopanel/fb.\n"
	"  --address ADDRESS   The I2C address that the program uses. The default is the\n"
	"                      panel's own, or 0x3c if the panel is not on I2C.\n"
	"  --bus NUMBER        The N in the /dev/i2c-N that the program uses. The default\n"
	"                      is the panel's own, or any bus if it is not on I2C.\n"
	"  --controller NAME   The controller that the program was written for: ssd1305,\n"
	"                      ssd1306, ssd1309, ssd1315 or sh1106. You need this only if\n"
	"                      the picture is wrong without it.\n"
	"  --upside-down       Turn the picture by 180 degrees.\n"
	"  --wait SECONDS      Wait so long for a panel. If there is still none that can\n"
	"                      be used, run the program without one.\n"
	"  --service UNIT      Make a systemd service run this way from now on.\n"
	"  --remove            With --service, undo that.\n"
	"\n"
	"Once the program has started, the exit status is the program's.\n";

struct choices {
	const char *device, *service;
	int address, bus, wait_s;
	enum controller controller;
	bool upside_down, remove;
};

static int number(const char *option, const char *text, int base, long least, long most,
		  const char *advice)
{
	char *end;
	long value = strtol(text, &end, base);

	if (end == text || *end || value < least || value > most)
		fail(BAD_USAGE, "--%s cannot be '%s'. %s", option, text, advice);

	return value;
}

/* Modules have the address printed on them doubled, as 0x78 or 0x7a. */
static int address_in(const char *text)
{
	int address = number("address", text, 16, 0x08, 0x7a, "Give a value such as 0x3c.");

	return address >= 0x78 ? address / 2 : address;
}

static enum controller controller_in(const char *text)
{
	static const char *const names[CONTROLLERS] = {
		[SSD1305] = "ssd1305", [SSD1306] = "ssd1306", [SSD1309] = "ssd1309",
		[SSD1315] = "ssd1315", [SH1106] = "sh1106",
	};

	for (int i = 0; i < CONTROLLERS; i++)
		if (!strcasecmp(text, names[i]))
			return i;

	fail(BAD_USAGE,
	     "--controller cannot be '%s'. Choose ssd1305, ssd1306, ssd1309, ssd1315 or sh1106.",
	     text);
}

/* @for_service gets the options that a service is to be run with. */
static void read_options(struct choices *choices, int argc, char **argv, char **for_service)
{
	static const struct option options[] = {
		{ "device", required_argument, NULL, 'd' },
		{ "address", required_argument, NULL, 'a' },
		{ "bus", required_argument, NULL, 'b' },
		{ "controller", required_argument, NULL, 'c' },
		{ "upside-down", no_argument, NULL, 'u' },
		{ "wait", required_argument, NULL, 'w' },
		{ "service", required_argument, NULL, 's' },
		{ "remove", no_argument, NULL, 'r' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};

	for (int at = optind, option; (option = leading_option(argc, argv, options, help)) >= 0;
	     at = optind) {
		if (option == 'd')
			choices->device = optarg;
		else if (option == 'a')
			choices->address = address_in(optarg);
		else if (option == 'b')
			choices->bus = number("bus", optarg, 10, 0, INT_MAX, "Give 1 for i2c-1.");
		else if (option == 'c')
			choices->controller = controller_in(optarg);
		else if (option == 'w')
			choices->wait_s = number("wait", optarg, 10, 0, 3600, "Give 0 to 3600.");
		else if (option == 'u')
			choices->upside_down = true;
		else if (option == 's')
			choices->service = optarg;
		else
			choices->remove = true;

		while (option != 's' && at < optind)
			*for_service++ = argv[at++];
	}

	*for_service = NULL;
}

static bool has_usable_panel(const char *device)
{
	struct framebuffer fb = { .fd = -1 };
	glob_t panels;

	if (device && access(device, F_OK))
		return false;

	panels_find(&panels, device ? panel_behind(device) : NULL);
	for (size_t i = 0; i < panels.gl_pathc; i++) {
		if (!framebuffer_open(&fb, panels.gl_pathv[i]))
			break;
		framebuffer_close(&fb);
		if (i + 1 == panels.gl_pathc)
			return true;
	}

	globfree(&panels);

	return false;
}

static bool wait_for_panel(const struct choices *choices)
{
	for (int tenths = 10 * choices->wait_s; !has_usable_panel(choices->device); tenths--) {
		if (!tenths)
			return false;
		usleep(100000);
	}

	return true;
}

static void add_target(struct links *links, const char *panel, int bus, int address,
		       const struct choices *choices)
{
	struct target *target = &links->targets[links->target_count++];

	target->bus = choices->bus == NOT_GIVEN ? bus : choices->bus;
	target->address = choices->address == NOT_GIVEN ? address : choices->address;
	painter_init(&target->painter, panel);
	target->painter.upside_down = choices->upside_down;
	display_init(&target->display, choices->controller, painter_show, &target->painter);
}

/* Each I2C panel answers at its own address. The first other panel gets the usual address. */
static void choose_targets(struct links *links, const struct choices *choices)
{
	const char *other = NULL;
	glob_t panels;

	panels_find(&panels, choices->device ? panel_behind(choices->device) : NULL);
	if (!panels.gl_pathc)
		fail(NO_PANEL, NO_PANEL_TEXT);

	for (size_t i = 0; i < panels.gl_pathc && links->target_count < MAX_TARGETS - 1; i++) {
		const char *panel = panels.gl_pathv[i];
		unsigned int address;
		int bus;

		if (sscanf(panel, "/sys/bus/i2c/drivers/%*[^/]/%d-%x", &bus, &address) == 2)
			add_target(links, panel, bus, address, choices);
		else if (!other)
			other = panel;
	}

	if (other)
		add_target(links, other, ANY_BUS, USUAL_ADDRESS, choices);
}

int main(int argc, char **argv)
{
	struct choices choices = {
		.address = NOT_GIVEN, .bus = NOT_GIVEN, .wait_s = NOT_GIVEN,
		.controller = CONTROLLERS,
	};
	static struct links links;
	char *for_service[argc];

	read_options(&choices, argc, argv, for_service);
	if (choices.remove && !choices.service)
		fail(BAD_USAGE, "--remove needs --service and the name of the service.");
	if (!choices.service == !argv[optind])
		fail(BAD_USAGE,
		     "Name either a program or a service, as in 'monopanel run python3 stats.py'.");

	if (choices.remove) {
		service_remove(choices.service);
	} else if (choices.service) {
		service_add(choices.service, for_service);
	} else if (choices.wait_s != NOT_GIVEN && !wait_for_panel(&choices)) {
		complain("There is no panel that this user may draw on, so '%s' runs without one.",
			 argv[optind]);
		launch_alone(&argv[optind]);
	} else {
		choose_targets(&links, &choices);
		launch(&links, &argv[optind]);
	}

	return DONE;
}
