// SPDX-License-Identifier: GPL-2.0-only
/* Watches the panel while systemd runs the package's units. systemd-guest.sh gives the orders. */

#include <unistd.h>

#include "e2e.h"

#define FRAMES		"/guest/opt/frames"

/* A unit that has failed is started again after five seconds. */
#define RESTARTED_MS	8000

static struct picture picture;

static void run_step(const char *step)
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

/* The driver starts with a black picture, so all that is lit is the status screen's. */
static void expect_status(struct panel *panel)
{
	int lit;

	sleep_ms(4000);
	run_step("runs_without_root monopanel-status");
	panel_capture(panel, &picture);
	lit = count_lit(&picture, picture_whole(&picture));

	CHECK(model_is_lit(&panel->model) && lit > 300 && lit < 4000, "%d pixels are lit", lit);
}

static void bind_again(struct panel *panel)
{
	panel_unbind(panel);
	sleep_ms(2000);
	panel_expect_unpowered(panel);
	panel_bind(panel);
}

/* It dims after 20 seconds, although the status screen is running. */
static void try_saver(struct panel *panel)
{
	int bright = panel->model.reg.contrast;

	run_step("runs_without_root monopanel-saver");
	sleep_ms(25000);
	expect_contrast(panel, bright / 10);

	run_step("kill_saver");
	sleep_ms(RESTARTED_MS);
	expect_contrast(panel, bright);
}

static void expect_drawn_by(struct panel *panel, const char *step)
{
	picture = (struct picture) { .width = 128, .height = 64 };
	picture_noise(&picture, picture_whole(&picture));
	picture_save_grey(&picture, 1, FRAMES);
	run_step(step);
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

TEST(systemd, "one", BY_NAME_ONLY | NO_SETUP | NO_TEARDOWN | ENDS_MACHINE)
{
	atexit(end_machine);
	for (int ms = 0; access("/guest/run/systemd/private", F_OK); ms += 100) {
		CHECK(ms < 30000, "systemd has not started");
		sleep_ms(100);
	}

	run_step("boot");
	run_step("without_panel");

	board_plug(board_name);
	panel_wait_for_driver(panel);
	expect_status(panel);
	bind_again(panel);
	expect_status(panel);
	try_saver(panel);

	expect_drawn_by(panel, "splash");

	run_step("refusals");
	expect_drawn_by(panel, "failed_unit");
	expect_drawn_by(panel, "awkward_unit");
	expect_drawn_by(panel, "draws_when_stopped");
	expect_drawn_by(panel, "forking_unit");
	run_step("removal");

	expect_dark_after_shutdown(panel);
	board_check_rules();

	/* It notes in the kernel's log what this kernel lacks, such as BPF. */
	klog_claim("systemd");
	klog_check();
	puts("machine: exit 0");
}
