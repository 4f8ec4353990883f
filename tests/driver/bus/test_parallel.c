// SPDX-License-Identifier: GPL-2.0-only
/* The parallel buses on GPIO controllers of every kind. The model checks each edge. */

#include "e2e.h"

/* A whole frame takes a quarter of a second on an expander. */
#define SLOW_MS		1000

static struct picture picture;
static struct buffer buffer;
static struct kms kms;

static void show_noise(struct panel *panel)
{
	picture_noise(&picture, picture_whole(&picture));
	kms_show(&kms, &buffer, &picture);
	panel_expect(panel, &picture, SLOW_MS);
}

TEST(any_gpio, "gpio-*", SAMPLED)
{
	const struct traffic *traffic = &panel->model.traffic;
	bool split = wiring_value(panel->wiring, "soc");
	long calls;

	kms_start(&kms, panel, &buffer, &picture);
	panel_expect(panel, &picture, SLOW_MS);

	/* The data and two edges for each byte, and D/C and chip select for each run */
	forget_history(panel);
	rig_set("line_calls", 0);
	show_noise(panel);
	calls = rig_get("line_calls");
	CHECK(calls <= (3 + split) * traffic->clocks + traffic->transfers + 2,
	      "%ld calls for %llu bytes", calls, traffic->clocks);
	CHECK_EQ(!!traffic->lone_edges, split);

	forget_history(panel);
	CHECK(!kms_power(&kms, false), "DPMS: %m");
	expect_way_down(panel);
	CHECK(!kms_power(&kms, true), "DPMS: %m");
	expect_way_up(panel);
	panel_expect(panel, &picture, 0);
}

/* A byte of noise is three calls of 70 us, which no datasheet could have told the planner. */
TEST(gpio_prices, "gpio-expander-8080", SAMPLED)
{
	char *prices;
	long byte_ns;

	kms_start(&kms, panel, &buffer, &picture);
	for (int frame = 0; frame < 4; frame++)
		show_noise(panel);

	prices = read_file(panel_debugfs(panel, "prices"), NULL);
	CHECK(strstr(prices, "source measured") && strstr(prices, "byte-ns"), "%s", prices);
	byte_ns = strtol(strstr(prices, "byte-ns") + strlen("byte-ns"), NULL, 10);
	CHECK(byte_ns > 200000 && byte_ns < 250000, "a byte is priced at %ld ns", byte_ns);
}

/* A frame keeps the only CPU busy for 60 ms, and this process must get its turns. */
TEST(gpio_yields, "crawling", SAMPLED)
{
	unsigned int looks = 0;
	struct fbdev fb;

	fbdev_open(&fb, panel);
	panel_blank_picture(panel, &picture);
	picture_noise(&picture, picture_whole(&picture));
	forget_history(panel);
	fbdev_paint(&fb, &picture);

	for (int ms = 0; ms < SLOW_MS && panel->model.traffic.data_bytes < 1000; ms++) {
		looks += !!panel->model.traffic.data_bytes;
		sleep_ms(1);
		board_pump();
	}

	CHECK(looks >= 2, "only %u turns during a frame", looks);
	panel_expect(panel, &picture, SLOW_MS);
}

static bool kernel_hides_errors(void)
{
	if (rig_get("line_errors"))
		return false;

	test_skip("this kernel does not tell when a line could not be set");

	return true;
}

/* Each call of a small frame fails in turn, once having had its effect and once not. */
TEST(any_call, "failing-*", SAMPLED)
{
	int faults;

	if (kernel_hides_errors())
		return;

	kms_start(&kms, panel, &buffer, &picture);

	for (faults = 0;; faults++) {
		picture.lit[9][5] ^= 1;
		rig_break(faults / 2, 1);
		kms_show(&kms, &buffer, &picture);
		if (rig_get("fail_transfers"))
			break;

		while (panel_counter(panel, "recoveries") == faults)
			sleep_ms(200);
		sleep_ms(200);
		panel_expect(panel, &picture, 0);
	}

	rig_end_faults();
	CHECK(faults >= 2 * 10, "the frame had only %d calls", faults / 2);
	CHECK_EQ(panel_counter(panel, "errors"), faults);
	CHECK(klog_claim("a transfer failed: -EIO"), "nothing was logged");
	expect_settings(panel);
}

/* The same for the way down, after which no line may be high */
TEST(any_call_down, "failing-8080", SAMPLED)
{
	bool reached = true;

	if (kernel_hides_errors())
		return;

	kms_start(&kms, panel, &buffer, &picture);

	for (int call = 0; reached; call++) {
		rig_break(call, 1);
		CHECK(!kms_power(&kms, false), "DPMS: %m");
		reached = !rig_get("fail_transfers");
		CHECK(reached || call > 10, "the way down had only %d calls", call);
		rig_end_faults();
		panel_expect_unpowered(panel);

		CHECK(!kms_power(&kms, true), "DPMS: %m");
		panel_expect(panel, &picture, 0);
	}
}

/* With reset on it too, no way down can keep all the rules; but VDD must stay with the lines. */
TEST(dead_expander, "failing-6800", SAMPLED)
{
	if (kernel_hides_errors())
		return;

	kms_start(&kms, panel, &buffer, &picture);

	forget_history(panel);
	rig_break(100, 1000000);
	picture_noise(&picture, picture_whole(&picture));
	kms_show(&kms, &buffer, &picture);
	sleep_ms(2000);
	board_pump();
	CHECK(!strstr(panel->model.timeline, "vdd-"), "VDD fell: %s", panel->model.timeline);
	rig_end_faults();

	panel_expect(panel, &picture, HEALED_MS);
	expect_settings(panel);
	CHECK_EQ(klog_claim("a transfer failed: -EIO"), 1);
	CHECK(klog_claim("cannot switch vdd-supply off"), "no power cycle was tried");
	panel->model.broken_rules = 0;
}

static void expect_idle(struct panel *panel)
{
	const bool *level = panel->model.level;

	sleep_ms(100);
	board_pump();
	CHECK(level[VDD] && level[CS] && level[WR] && level[RD], "the bus is not idle");
}

/* The lines follow VDD, whoever switches it. */
TEST(common_vdd, "common-vdd", 0)
{
	struct fbdev fb[2];

	fbdev_open(&fb[0], &panels[0]);
	fbdev_open(&fb[1], &panels[1]);

	fbdev_blank(&fb[0], true);
	expect_idle(panel);
	fbdev_blank(&fb[1], true);
	panel_expect_unpowered(panel);
	fbdev_blank(&fb[1], false);
	expect_idle(panel);

	kms_start(&kms, panel, &buffer, &picture);
	show_noise(panel);
	panel_unbind(&panels[1]);
}

TEST(vdd_on_at_boot, "boot-on", 0)
{
	CHECK(!strstr(panel->model.timeline, "vdd-"), "VDD fell: %s", panel->model.timeline);
	kms_start(&kms, panel, &buffer, &picture);
	show_noise(panel);
}
