// SPDX-License-Identifier: GPL-2.0-only
/*
 * Buses on which a transfer is dear. A frame's time is reckoned from its traffic,
 * and is not read from a clock.
 */

#include <arpa/inet.h>

#include "e2e.h"

static struct picture picture;
static struct buffer buffer;
static struct kms kms;

static long price(const struct panel *panel, const char *name)
{
	char *prices = read_file(panel_debugfs(panel, "prices"), NULL);
	char *line = prices ? strstr(prices, name) : NULL;

	CHECK(line, "debugfs lacks %s", name);

	return strtol(line + strlen(name), NULL, 10);
}

static bool is_i2c(const struct panel *panel)
{
	return panel->model.glass.bus == I2C;
}

static long overhead_ns(const struct panel *panel)
{
	const char *name = text("%s/rig,overhead-us", is_i2c(panel) ? "i2c" : "spi");

	return 1000L * ntohl(*(__u32 *)board_property(board_name, name, NULL));
}

static long clock_ns(const struct panel *panel)
{
	return is_i2c(panel) ? 2500 : 100;
}

/* Return: the time for which showing the picture holds the bus. */
static long show_ns(struct panel *panel)
{
	const struct traffic *traffic = &panel->model.traffic;
	long setup_ns = is_i2c(panel) ? 0 : 100 * clock_ns(panel);

	forget_history(panel);
	kms_show(&kms, &buffer, &picture);
	panel_expect(panel, &picture, 0);

	/* The model has counted that set-up among the clocks. */
	return traffic->clocks * clock_ns(panel) +
	       traffic->transfers * (overhead_ns(panel) - setup_ns);
}

static void scatter(int dots)
{
	while (dots--)
		picture.lit[random_below(picture.height)][random_below(picture.width)] ^= 1;
}

static void settle(struct panel *panel)
{
	for (int frame = 0; frame < 16; frame++) {
		if (frame % 4)
			scatter(4);
		else
			picture_invert(&picture);
		show_ns(panel);
	}
}

/* The rig and the kernel add a little of their own. */
static void expect_near(const struct panel *panel, const char *name, long want, long slack)
{
	long got = price(panel, name);

	CHECK(labs(got - want) <= slack, "%s is %ld; expected %ld", name, got, want);
}

TEST(prices_measured, "slow-*", 0)
{
	long byte_ns = (panel->model.glass.bus == SPI4 ? 8 : 9) * clock_ns(panel);

	kms_start(&kms, panel, &buffer, &picture);

	/* Without noise, and then with every third transfer 5 ms late */
	for (int late_every = 0; late_every <= 3; late_every += 3) {
		rig_set("late_every", late_every);
		settle(panel);
		price(panel, "source measured");
		expect_near(panel, "overhead-ns", overhead_ns(panel), 30000);
		expect_near(panel, "byte-ns", byte_ns, byte_ns / 20);
	}

	/* Measuring sends nothing. */
	CHECK_EQ(show_ns(panel), 0);
	sleep_ms(500);
	board_pump();
	CHECK_EQ(panel->model.traffic.transfers, 0);
}

TEST(prices_fixed, "priced-bridge", 0)
{
	kms_start(&kms, panel, &buffer, &picture);
	settle(panel);
	price(panel, "source fixed");
	CHECK_EQ(price(panel, "overhead-ns"), 0);
	CHECK_EQ(price(panel, "transfer-clocks"), 20);

	/* Dots that are far apart stay apart, however dear that is. */
	for (int x = 0; x < 128; x += 16)
		picture.lit[0][x] ^= 1;
	show_ns(panel);
	CHECK(panel->model.traffic.transfers >= 8, "the prices did not hold");
}

TEST(never_slower, "slow-*", 0)
{
	/* Any frame may have to set mode, window and start line: so many bytes. */
	long addressing_ns = 11 * 18 * clock_ns(panel) + overhead_ns(panel), whole_ns;

	kms_start(&kms, panel, &buffer, &picture);
	settle(panel);

	picture_invert(&picture);
	show_ns(panel);
	picture_invert(&picture);
	whole_ns = show_ns(panel);

	for (int frame = 0; frame < 60; frame++) {
		long ns;

		if (frame % 3)
			scatter(5 << frame % 7);
		else
			picture_mutate(&picture);

		ns = show_ns(panel);
		CHECK(ns <= whole_ns + addressing_ns, "frame %d took %ld ns, and a whole one %ld",
		      frame, ns, whole_ns);
	}

	/* A small change is still small. */
	scatter(1);
	CHECK(show_ns(panel) <= whole_ns / 2, "one dot took half a frame");
}
