// SPDX-License-Identifier: GPL-2.0-only
/* What goes over the bus, counted in clocks and bytes, and how clients are paced */

#include <sys/ioctl.h>

#include "e2e.h"

static struct picture picture;
static struct buffer buffer;
static struct kms kms;

/* Repaint everything. Return: the traffic that it caused. */
static struct traffic repaint(struct panel *panel)
{
	forget_history(panel);
	kms_show(&kms, &buffer, &picture);
	panel_expect(panel, &picture, 0);

	return panel->model.traffic;
}

static void toggle(int x, int y)
{
	picture.lit[y][x] ^= 1;
}

TEST(still, "lit-@(zjy040-*-pump|pcog12864p-spi4-vdd|rotate-72x40)", 0)
{
	kms_start(&kms, panel, &buffer, &picture);
	CHECK_EQ(repaint(panel).transfers, 0);
}

/* The SH1106 has page mode only, so these figures follow from the framing alone. */
TEST(i2c_clocks, "priced-sh1106-i2c", 0)
{
	kms_start(&kms, panel, &buffer, &picture);

	/* Three commands go apart: 00 B1 10 0C, 40 d */
	toggle(10, 8);
	CHECK_EQ(repaint(panel).clocks, 47 + 29);

	/* The pointer is there already: 40 d */
	toggle(11, 8);
	CHECK_EQ(repaint(panel).clocks, 29);

	/* Only the page: 80 B2 40 d */
	toggle(12, 16);
	CHECK_EQ(repaint(panel).clocks, 47);

	/* Only the column, then a gap of 6 bridged: 80 13 80 04 40 and 8 bytes */
	toggle(50, 16);
	toggle(57, 16);
	CHECK_EQ(repaint(panel).clocks, 128);

	/* A gap of 7 is not. */
	toggle(20, 16);
	toggle(28, 16);
	CHECK_EQ(repaint(panel).clocks, 2 * 65);
}

TEST(spi_window, "priced-zjy040-spi4", 0)
{
	kms_start(&kms, panel, &buffer, &picture);

	/* One transfer for the window and one for a line down all eight pages */
	for (int y = 0; y < 64; y++)
		toggle(70, y);
	CHECK_EQ(repaint(panel).clocks, 100 + 3 * 8 + 100 + 8 * 8);

	/* The same window again needs no addressing. */
	for (int y = 0; y < 64; y++)
		toggle(70, y);
	CHECK_EQ(repaint(panel).clocks, 100 + 8 * 8);
}

TEST(one_transfer, "lit-zjy040-spi[39]-pump", 0)
{
	kms_start(&kms, panel, &buffer, &picture);
	for (int i = 0; i < 60; i++)
		toggle(2 * i, i);
	CHECK_EQ(repaint(panel).transfers, 1);
}

/* Scattered dots suit page mode and a tall bar suits windows; both must get theirs. */
TEST(mode_follows, "priced-zjy040-i2c", 0)
{
	kms_start(&kms, panel, &buffer, &picture);

	for (int round = 0; round < 3; round++) {
		for (int i = 0; i < 24; i++)
			toggle(i * 37 % 128, i * 8 % 64);
		repaint(panel);
		CHECK_EQ(panel->model.pointer.mode, PAGED);

		for (int y = 0; y < 64; y++)
			toggle(round, y);
		repaint(panel);
		CHECK_EQ(panel->model.pointer.mode, HORIZONTAL);
	}
}

/* However fast the machine, flips that change nothing end one scan apart. */
TEST(pacing, "lit-@(zjy040-i2c-pump|pcog12864p-spi4-vdd)", 0)
{
	union drm_wait_vblank wait = { .request = { _DRM_VBLANK_RELATIVE, 2 } };
	struct drm_event_vblank first, event;
	__u64 start;

	kms_start(&kms, panel, &buffer, &picture);
	forget_history(panel);

	start = now_ns();
	CHECK(!kms_flip(&kms, &buffer, &first), "flipping: %m");
	for (int i = 1; i <= 50; i++) {
		CHECK(!kms_flip(&kms, &buffer, &event), "flipping: %m");
		CHECK_EQ(event.sequence, first.sequence + i);
	}
	CHECK(now_ns() - start >= 49000 * MS / kms.mode.vrefresh, "the flips were not paced");

	start = now_ns();
	for (int i = 0; i < 21; i++)
		CHECK(!kms_dirty(&kms, &buffer, NULL, 0), "reporting damage: %m");
	CHECK(now_ns() - start >= 19000 * MS / kms.mode.vrefresh, "the damage was not paced");

	CHECK(!ioctl(kms.fd, DRM_IOCTL_WAIT_VBLANK, &wait), "waiting for a vblank: %m");
	CHECK(wait.reply.sequence >= event.sequence + 21 + 2, "the count did not advance");

	board_pump();
	CHECK_EQ(panel->model.traffic.transfers, 0);
}

/* A client that does not wait draws 100 frames in the time of about ten. */
TEST(no_backlog, "lit-100khz", 0)
{
	struct fbdev fb;

	fbdev_open(&fb, panel);
	panel_blank_picture(panel, &picture);

	for (int frame = 0; frame < 100; frame++) {
		picture_noise(&picture, picture_whole(&picture));
		CHECK(!fbdev_write(&fb, &picture, 0, picture.height), "write: %m");
		sleep_ms(10);
	}

	/* The frame that is on its way, and the newest */
	forget_history(panel);
	sleep_ms(3000);
	panel_expect(panel, &picture, 0);
	CHECK(panel->model.traffic.data_bytes <= 2 * 1024, "%d bytes were queued",
	      (int)panel->model.traffic.data_bytes);
}
