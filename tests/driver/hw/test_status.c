// SPDX-License-Identifier: GPL-2.0-only
/* Reading the status of I2C panels, to notice a reset */

#include "e2e.h"

static struct picture picture;
static struct buffer buffer;
static struct kms kms;

/* At the default settings, wherever between two looks it happens */
TEST(watch_reset, "watch-*", SAMPLED)
{
	kms_start(&kms, panel, &buffer, &picture);

	for (int round = 0; round < 8; round++) {
		sleep_ms(2000 + 70 * round);
		panel_upset(panel, round % 2);
		if (panel->model.glass.chip == SH1106 && round > 5)
			panel_garble(panel, (__u8[]){ 0xad, 0x8a + round % 2 }, 2);
		panel_expect(panel, &picture, HEALED_MS);
		expect_settings(panel);
	}

	panel_expect_file(panel, "resets", "8");
	CHECK_EQ(panel_counter(panel, "errors"), 0);
	CHECK(klog_claim("has reset itself"), "nothing was logged");
}

/* Nothing is drawn, so only the watch can miss the panel. */
TEST(watch_replug, "watch-*", SAMPLED)
{
	const int reset = panel->model.glass.line[RES];

	kms_start(&kms, panel, &buffer, &picture);

	for (int ms = 5; ms < 10000; ms *= 4) {
		/* The worst moment is just after a look. */
		sleep_ms(2000);
		forget_history(panel);
		while (!panel->model.traffic.reads)
			sleep_ms(10);

		rig_set("unplugged", 1);
		sleep_ms(ms);
		if (reset >= 0)
			rig_set("needs_reset", reset);
		panel_upset(panel, true);
		rig_set("unplugged", 0);
		panel_expect(panel, &picture, HEALED_MS);
		expect_settings(panel);
	}

	CHECK(klog_claim("a transfer failed: -ENXIO"), "nothing was logged");
}

static void upset_again(void)
{
	struct model *model = &panels[0].model;

	if (model->traffic.data_bytes) {
		model_upset(model, false);
		board_watcher = NULL;
	}
}

/* A reset that falls into a restore or a refresh must not be hidden by their display-on. */
TEST(watch_burst, "watch-gme12864", 0)
{
	kms_start(&kms, panel, &buffer, &picture);

	for (int refresh = 0; refresh < 2; refresh++) {
		sleep_ms(3000);
		forget_history(panel);
		board_watcher = upset_again;
		if (!refresh)
			panel_upset(panel, false);

		for (int ms = 0; board_watcher; ms += 100) {
			CHECK(ms < 40000, "the RAM was not sent");
			sleep_ms(100);
			board_pump();
		}
		panel_expect(panel, &picture, HEALED_MS);
	}
}

/* It takes under 0.1% of 100 kHz, changes nothing, and shrugs off a single bad read. */
TEST(watch_cost, "watch-*", SAMPLED)
{
	struct model *model = &panel->model;

	kms_start(&kms, panel, &buffer, &picture);

	forget_history(panel);
	sleep_ms(20000);
	board_pump();
	CHECK(model->traffic.reads >= 20, "%d reads", (int)model->traffic.reads);
	CHECK(model->traffic.clocks < 20 * 100, "%d clocks", (int)model->traffic.clocks);

	model->wrong_reads = 1;
	sleep_ms(1500);
	CHECK_EQ(model->wrong_reads, 0);
	CHECK_EQ(model->traffic.data_bytes, 0);
	CHECK_EQ(model->disturbances, 0);

	/* A data write comes before each of these reads, and more come after it. */
	for (int frame = 0; frame < 40; frame++) {
		picture.lit[3][frame] ^= 1;
		kms_show(&kms, &buffer, &picture);
		panel_expect(panel, &picture, 0);
		sleep_ms(100);
	}

	CHECK(!kms_power(&kms, false), "DPMS: %m");
	forget_history(panel);
	sleep_ms(3000);
	board_pump();
	CHECK_EQ(model->traffic.transfers, 0);
}

TEST(unwatched, "unwatched-*", SAMPLED)
{
	kms_start(&kms, panel, &buffer, &picture);

	forget_history(panel);
	sleep_ms(25000);
	board_pump();
	CHECK_EQ(panel->model.traffic.transfers, 0);

	sleep_ms(10000);
	panel_expect(panel, &picture, 0);
	CHECK_EQ(panel->model.traffic.reads, 0);
	CHECK_EQ(panel_counter(panel, "errors"), 0);
}

/* The module is swapped for one that always reads as off, or cannot be read at all. */
TEST(watch_gives_up, "watch-gme12864", 0)
{
	struct glass *glass = &panel->model.glass;

	kms_start(&kms, panel, &buffer, &picture);

	for (enum reading reading = NO_ACK; reading <= CONSTANT; reading++) {
		glass->reading = reading;
		glass->read_bits = 0xff;
		sleep_ms(4000);
		forget_history(panel);
		sleep_ms(10000);
		panel_expect(panel, &picture, 0);
		CHECK_EQ(panel->model.traffic.transfers, 0);

		/* The next refresh finds that the first is back. */
		glass->reading = STATUS;
		glass->read_bits = 0;
		sleep_ms(25000);
		panel_upset(panel, true);
		panel_expect(panel, &picture, HEALED_MS);
		sleep_ms(2000);
	}

	klog_claim("a transfer failed");
}
