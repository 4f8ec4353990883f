// SPDX-License-Identifier: GPL-2.0-only
/* Watches the panel while systemd runs the package's units. systemd-guest.sh gives the orders. */

#include <unistd.h>

#include "e2e.h"

#define FRAMES		"/guest/opt/frames"

/* A unit that has failed is started again after five seconds. */
#define RESTARTED_MS	8000

static struct picture picture;

static void guest(const char *step)
{
	printf("# %s\n", step);
	shell(text("chroot /guest /bin/bash /srv/systemd-guest.sh %s", step));
	board_pump();
}

static void expect_contrast(struct panel *panel, int contrast)
{
	board_pump();
	CHECK(model_is_lit(&panel->model), "the panel is dark");
	CHECK_EQ(panel->model.reg.contrast, contrast);
}

/* It dims after 10 minutes and turns the panel off after 20. */
static void try_saver(struct panel *panel)
{
	int bright = panel->model.reg.contrast;

	guest("runs_without_root monopanel-saver");
	sleep_ms(11 * 60000);
	expect_contrast(panel, bright / 10);

	guest("kill_saver");
	sleep_ms(RESTARTED_MS);
	expect_contrast(panel, bright);
}

static void expect_drawn_by(struct panel *panel, const char *step)
{
	picture = (struct picture) { .width = 128, .height = 64 };
	picture_noise(&picture, picture_whole(&picture));
	picture_save_grey(&picture, 1, FRAMES);
	guest(step);
	panel_expect(panel, &picture, 3000);
}

static void expect_dark_after_shutdown(struct panel *panel)
{
	CHECK(model_is_lit(&panel->model), "the panel is dark too early");
	rig_set("linger_ms", 10000);
	shell("chroot /guest /bin/systemctl --no-block poweroff");
	for (int ms = 0; !panel->model.shut_down; ms += 200) {
		CHECK(ms < 30000, "the shutdown hangs");
		sleep_ms(200);
		board_pump();
	}

	panel_expect_unpowered(panel);
}

/* A failed test must end the machine too. */
static void end_machine(void)
{
	if (!panels[0].model.shut_down)
		system("chroot /guest /bin/journalctl -n 40 --no-pager; poweroff -f");
}

TEST(systemd, "lit-gme12864-i2c-bare", BY_NAME_ONLY | NO_SETUP | NO_TEARDOWN | ENDS_MACHINE)
{
	atexit(end_machine);
	for (int ms = 0; access("/guest/run/systemd/private", F_OK); ms += 100) {
		CHECK(ms < 30000, "systemd has not started");
		sleep_ms(100);
	}

	guest("boot");
	guest("without_panel");

	board_plug(board_name);
	panel_wait_for_driver(panel);
	guest("waiting_unit_starts");
	try_saver(panel);

	guest("refusals");
	expect_drawn_by(panel, "failed_unit");
	expect_drawn_by(panel, "awkward_unit");
	expect_drawn_by(panel, "draws_when_stopped");
	expect_drawn_by(panel, "forking_unit");
	guest("removal");

	expect_dark_after_shutdown(panel);
	board_check_rules();
	klog_check();
	puts("machine: exit 0");
}
