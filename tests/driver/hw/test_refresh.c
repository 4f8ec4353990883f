// SPDX-License-Identifier: GPL-2.0-only
/* The refresh: it undoes whatever noise has done, and is not seen or felt */

#include "e2e.h"

static struct picture picture;
static struct buffer buffer;
static struct kms kms;

/* Return when the next refresh has begun and ended. */
void wait_for_refresh(struct panel *panel)
{
	long refreshes = panel_counter(panel, "refreshes");

	for (int ms = 0; panel_counter(panel, "refreshes") == refreshes; ms += 50) {
		CHECK(ms < 3000, "there was no refresh");
		sleep_ms(50);
	}

	sleep_ms(300);
	board_pump();
}

static void expect_right_glass(void)
{
	CHECK(panel_shows(&panels[0], &picture), "the refresh can be seen");
}

/* On a healthy panel, a refresh sends everything and changes nothing. */
TEST(refresh_unseen, "refresh-*", 0)
{
	const struct glass *glass = &panel->model.glass;
	long refreshes;

	kms_start(&kms, panel, &buffer, &picture);
	picture_scroll(&picture, 11);
	kms_show(&kms, &buffer, &picture);
	panel_expect(panel, &picture, 0);

	board_watcher = expect_right_glass;
	for (int i = 0; i < 3; i++)
		wait_for_refresh(panel);
	board_watcher = NULL;

	/* Count with no watcher, whose work takes QEMU's time, and from between two refreshes. */
	wait_for_refresh(panel);
	refreshes = panel_counter(panel, "refreshes");
	forget_history(panel);
	sleep_ms(3300);
	board_pump();
	CHECK_EQ(panel_counter(panel, "refreshes") - refreshes, 3);
	CHECK_EQ(panel->model.traffic.data_bytes, 3 * glass->ram_pages * glass->segments);

	/* An SH1106 must be told to spare an external voltage, and hears that only when off. */
	if (glass->chip == SH1106 && glass->line[VCC] != NOT_WIRED) {
		expect_timeline(panel, "off on off on off on");
	} else {
		CHECK_EQ(panel->model.disturbances, 0);
		expect_timeline(panel, "on on on");
	}

	CHECK(!kms_power(&kms, false), "DPMS: %m");
	forget_history(panel);
	sleep_ms(5000);
	board_pump();
	CHECK_EQ(panel->model.traffic.transfers, 0);
}

TEST(refresh_interval, "@(never-refresh|lit-zjy040-i2c-pump)", 0)
{
	sleep_ms(29000);
	CHECK_EQ(panel_counter(panel, "refreshes"), 0);
	sleep_ms(6000);
	CHECK_EQ(panel_counter(panel, "refreshes"), !strstr(board_name, "never"));
}

/* The binding does not allow this node, but releases before 1.3.0 wrote it. */
TEST(refresh_too_often, "hasty-refresh", 0)
{
	sleep_ms(3000);
	CHECK(panel_counter(panel, "refreshes") > 10, "there were too few refreshes");
	CHECK(panel_counter(panel, "refreshes") < 35, "there were too many refreshes");
	CHECK_EQ(klog_claim("refresh-interval-ms is 1"), 1);
}

/* No transfer fails here, and the panels cannot be read: only the refresh can know. */
TEST(silent_reset, "refresh-*", 0)
{
	kms_start(&kms, panel, &buffer, &picture);

	for (int round = 0; round < 4; round++) {
		wait_for_refresh(panel);
		panel_upset(panel, round % 2);
		picture_mutate(&picture);
		kms_show(&kms, &buffer, &picture);
		wait_for_refresh(panel);
		panel_expect(panel, &picture, 0);
		expect_settings(panel);
	}

	CHECK_EQ(panel_counter(panel, "errors"), 0);
}

/* One refresh brings back every register, and then frames land where they belong. */
TEST(any_noise, "refresh-*", SAMPLED)
{
	kms_start(&kms, panel, &buffer, &picture);
	wait_for_refresh(panel);

	for (int round = 0; round < 40; round++) {
		struct registers before = panel->model.reg;

		panel_noise(panel, 1 << round % 9);
		if (round % 8 == 7)
			panel_garble(panel, (__u8[]){ 0xe3, 0xe3, 0xfd, 0x16 }, 4);
		wait_for_refresh(panel);

		/* Any start line will do that gives the picture. */
		before.start_line = panel->model.reg.start_line;
		for (size_t i = 0; i < sizeof(before); i++)
			CHECK(((__u8 *)&before)[i] == ((__u8 *)&panel->model.reg)[i],
			      "register %zu is wrong in round %d", i, round);
		panel_expect(panel, &picture, 0);

		picture_mutate(&picture);
		kms_show(&kms, &buffer, &picture);
		panel_expect(panel, &picture, 0);
	}
}

/* Noise that has locked or stalled the parser must not keep a panel lit while its rails fall. */
TEST(noisy_way_down, "lit-@(zp12-i2c-ext|zjy040-spi4-pump|pcog12864p-spi4-vdd)", 0)
{
	static const __u8 noise[][2] = { { 0xfd, 0x16 }, { 0xe3, 0x26 }, { 0xe3, 0x81 } };

	kms_start(&kms, panel, &buffer, &picture);

	for (int i = 0; i < COUNT(noise); i++) {
		panel_garble(panel, noise[i], 2);
		CHECK(!kms_power(&kms, false), "DPMS: %m");
		panel_expect_unpowered(panel);
		CHECK(!kms_power(&kms, true), "DPMS: %m");
	}
}

/* The same spot changes in every frame, so no frame needs addressing of its own. */
TEST(lost_pointer, "lit-@(zjy040-spi[34]-pump|pcog12864p-spi4-vdd|sh1106-spi4)", 0)
{
	static const __u8 noise[][3] = {
		{ 0x21, 90, 99 }, { 0x22, 1, 3 }, { 0x20, 0x02, 0xe3 }, { 0xb5, 0xe3, 0xe3 },
		{ 0x53, 0xe3, 0xe3 },
	};
	const struct rect spot = { 40, 16, 48, 24 };
	struct picture seen;

	kms_start(&kms, panel, &buffer, &picture);

	for (int i = panel->model.glass.chip & SOLOMON ? 0 : 3; i < COUNT(noise); i++) {
		__u64 garbled_at = 0, began;
		int frame = 0;

		do {
			if (frame == 10) {
				panel_garble(panel, noise[i], 3);
				garbled_at = now_ns();
			}

			sleep_ms(40);
			began = now_ns();
			picture_fill(&picture, spot, frame++ % 2);
			picture.lit[spot.y1][spot.x1 + i] ^= 1;
			kms_show(&kms, &buffer, &picture);
		} while (!garbled_at || began - garbled_at < 1000 * MS);

		board_pump();
		panel_capture(panel, &seen);
		for (int y = spot.y1; y < spot.y2; y++)
			CHECK(!memcmp(&seen.lit[y][spot.x1], &picture.lit[y][spot.x1], 8),
			      "writes are still misplaced after noise %d", i);
	}
}

static int most_bytes;

static void count_until_shown(void)
{
	const struct model *model = &panels[0].model;

	if (model_pixel(model, 0, 0) == picture.lit[0][0])
		board_watcher = NULL;
	if (model->traffic.data_bytes > most_bytes)
		most_bytes = model->traffic.data_bytes;
}

/* Count the data that gets on the bus between a commit and its one pixel. */
TEST(refresh_spread, "spread-*", SAMPLED)
{
	kms_start(&kms, panel, &buffer, &picture);

	while (panel_counter(panel, "refreshes") < 6) {
		sleep_ms(random_between(15, 30));
		picture.lit[0][0] ^= 1;
		kms_draw(&kms, &buffer, &picture);
		forget_history(panel);
		board_watcher = count_until_shown;
		CHECK(!kms_dirty(&kms, &buffer, NULL, 0), "reporting damage: %m");
		panel_expect(panel, &picture, 0);
	}

	CHECK(most_bytes <= panel->model.glass.segments + 1, "a frame waited for %d bytes",
	      most_bytes);
}

/* Frames that fill the bus do not keep the refresh from ending. */
TEST(refresh_under_load, "spread-*", 0)
{
	struct fbdev fb;

	fbdev_open(&fb, panel);
	panel_blank_picture(panel, &picture);
	panel_upset(panel, true);

	for (int frame = 0; !model_is_lit(&panel->model); frame++) {
		CHECK(frame < 100, "the panel is still dark");
		picture_noise(&picture, picture_whole(&picture));
		CHECK(!fbdev_write(&fb, &picture, 0, picture.height), "write: %m");
		sleep_ms(40);
		board_pump();
	}

	panel_expect(panel, &picture, SOON_MS);
}
