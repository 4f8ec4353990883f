// SPDX-License-Identifier: GPL-2.0-only
/* Suspend, removal under a client's feet, and the end of the machine */

#include <setjmp.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/reboot.h>
#include <sys/wait.h>
#include <unistd.h>

#include "e2e.h"

/* The kernel's test mode runs all device callbacks, and wakes up by itself. */
void suspend_and_resume(void)
{
	/* Its pause is a busy loop, which takes minutes on a clock that counts instructions. */
	write_file("/sys/module/suspend/parameters/pm_test_delay", "0");
	write_file("/sys/power/pm_test", "devices");
	write_file("/sys/power/state", "freeze");
	board_pump();
}

TEST(suspend, "lit-@(gme12864-i2c-pump|zjy040-spi3-ext|pcog12864p-spi4-vdd|zp12-8080-ext)", 0)
{
	struct picture picture;
	struct buffer buffer;
	struct kms kms;

	kms_start(&kms, panel, &buffer, &picture);
	write_file(panel_file(panel, "contrast"), "33");

	forget_history(panel);
	suspend_and_resume();
	CHECK(strstr(panel->model.timeline, "vdd- vdd+"), "no power cycle: %s",
	      panel->model.timeline);
	panel_expect(panel, &picture, 0);
	CHECK_EQ(panel->model.reg.contrast, 33);

	picture_mutate(&picture);
	kms_show(&kms, &buffer, &picture);
	panel_expect(panel, &picture, 0);

	/* A blanked panel stays so. */
	CHECK(!kms_power(&kms, false), "DPMS: %m");
	forget_history(panel);
	suspend_and_resume();
	CHECK_EQ(panel->model.traffic.transfers, 0);
	panel_expect_unpowered(panel);
}

static sigjmp_buf after_bus_error;

static void on_bus_error(int signal)
{
	siglongjmp(after_bus_error, 1);
}

/* Draw in every way until killed, whatever errors that gives. Return: the process. */
pid_t start_stubborn_client(struct panel *panel, bool drm)
{
	static struct drm_event_vblank event;
	static struct picture picture;
	static struct buffer buffer;
	static struct fbdev fb;
	static struct kms kms;
	pid_t child;

	panel_blank_picture(panel, &picture);
	fbdev_open(&fb, panel);
	if (drm)
		kms_start(&kms, panel, &buffer, &picture);

	child = fork();
	if (child) {
		fbdev_close(&fb);
		if (drm)
			kms_close(&kms);
		return child;
	}

	signal(SIGBUS, on_bus_error);
	sigsetjmp(after_bus_error, 1);

	for (;;) {
		sleep_ms(random_between(1, 10));
		picture_mutate(&picture);
		if (drm) {
			kms_draw(&kms, &buffer, &picture);
			kms_flip(&kms, &buffer, &event);
			kms_dirty(&kms, &buffer, NULL, 0);
		}
		fbdev_write(&fb, &picture, 0, picture.height);
		fbdev_paint(&fb, &picture);
		ioctl(fb.fd, FBIO_WAITFORVSYNC, &(__u32) { 0 });
	}
}

void stop_stubborn_client(pid_t client)
{
	int status;

	kill(client, SIGTERM);
	waitpid(client, &status, 0);
	CHECK(WIFSIGNALED(status) && WTERMSIG(status) == SIGTERM, "the client died: %#x", status);
}

TEST(removal, "lit-@(zjy040-i2c-pump|zjy040-spi3-ext|pcog12864p-spi4-vdd|zp12-8080-ext)", 0)
{
	const char *module = strrchr(realpath(panel_file(panel, "driver/module"), NULL), '/') + 1;

	for (int round = 0; round < 4; round++) {
		pid_t client = start_stubborn_client(panel, round % 2);
		bool unload = round / 2;

		sleep_ms(random_between(50, 150));
		if (unload)
			shell(text("rmmod %s", module));
		else
			panel_unbind(panel);

		panel_expect_unpowered(panel);
		forget_history(panel);
		sleep_ms(200);
		board_pump();
		CHECK_EQ(panel->model.traffic.transfers, 0);

		/* The next device comes while the client still holds the old one. */
		if (unload)
			shell(text("modprobe %s", module));
		panel_bind(panel);
		stop_stubborn_client(client);
		board_pump();
		CHECK(model_is_lit(&panel->model), "the panel is dark");
	}
}

static void end_machine(int how)
{
	struct picture picture;
	struct fbdev fb[MAX_PANELS];
	pid_t clients[MAX_PANELS];

	for (int i = 0; i < panel_count; i++) {
		CHECK(model_is_lit(&panels[i].model), "panel %d is dark", i);
		fbdev_open(&fb[i], &panels[i]);
		clients[i] = start_stubborn_client(&panels[i], i % 2);
	}

	sleep_ms(100);
	for (int i = 0; i < panel_count; i++)
		forget_history(&panels[i]);

	rig_set("linger_ms", 10000);
	if (!fork()) {
		reboot(how);
		exit(1);
	}

	for (int ms = 0; !panels[0].model.shut_down; ms += 50) {
		CHECK(ms < 5000, "the shutdown hangs");
		sleep_ms(50);
		board_pump();
	}

	for (int i = 0; i < panel_count; i++) {
		expect_way_down(&panels[i]);

		/* Processes still run, and nothing that they do may reach the bus. */
		panel_blank_picture(&panels[i], &picture);
		fbdev_write(&fb[i], &picture, 0, picture.height);
		fbdev_blank(&fb[i], false);
		write_file(panel_file(&panels[i], "contrast"), "9");
	}

	sleep_ms(500);
	for (int i = 0; i < panel_count; i++)
		panel_expect_unpowered(&panels[i]);
	board_check_rules();

	for (int i = 0; i < panel_count; i++)
		stop_stubborn_client(clients[i]);
}

TEST(power_off, "all-four", BY_NAME_ONLY | NO_TEARDOWN | ENDS_MACHINE)
{
	end_machine(RB_POWER_OFF);
}

TEST(reboot, "four-more", BY_NAME_ONLY | NO_TEARDOWN | ENDS_MACHINE)
{
	end_machine(RB_AUTOBOOT);
}
