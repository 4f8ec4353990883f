// SPDX-License-Identifier: GPL-2.0-only
/* The prices: literal ones, and what is learnt from the timings of made-up buses */

#include <kunit/test.h>
#include <linux/prandom.h>

#include "plan/prices.c"

#define I2C(hz, max_bytes)	{ hz, 9, 20, 18, max_bytes }
#define SPI(hz)			{ hz, 8, 0, 0, 1120, 10 }

/*
 * A transfer takes @start_ns, up to @jitter_ns more, and @byte_ns for each byte.
 * Of 16 transfers, @late are then held up for as much as 50 ms.
 */
struct bus {
	u32 start_ns;
	u32 byte_ns;
	u32 jitter_ns;
	unsigned int late;
};

static void run(struct monopanel_prices *prices, struct bus bus, int frames)
{
	const unsigned int longest = prices->tariff.max_bytes;
	struct rnd_state random;

	prandom_seed_state(&random, 1306);

	for (int i = 0; i < 8 * frames; i++) {
		size_t bytes = 1 + prandom_u32_state(&random) % min(longest, 8U);
		u64 ns = bus.start_ns + prandom_u32_state(&random) % (bus.jitter_ns + 1);

		if (i % 2)
			bytes = longest + 1 - bytes;
		if (i / 2 % 16 < bus.late)
			ns += prandom_u32_state(&random) % (50 * NSEC_PER_MSEC);

		monopanel_prices_note(prices, bytes, ns + bytes * bus.byte_ns);
		if (i % 8 == 7)
			monopanel_prices_update(prices);
	}
}

static const struct prices_case {
	const char *name;
	struct monopanel_tariff tariff;
	int overhead_us;
	struct bus bus;
	const char *source;
	unsigned int least, most;
} prices_table[] = {
	{ "bare I2C", I2C(400000, 142), -1, { 50000, 22500 }, "measured", 20, 20 },
	{ "a bridge", I2C(400000, 142), -1, { 1050000, 22500 }, "measured", 420, 420 },
	{ "an unknown clock", I2C(100000, 142), -1, { 1050000, 22500 }, "measured", 420, 420 },
	{ "SMBus", I2C(100000, 32), -1, { 1200000, 90000 }, "measured", 120, 120 },
	{ "jitter", I2C(400000, 142), -1, { 1050000, 22500, 100000 }, "measured", 415, 445 },
	{ "12 in 16 are late", I2C(400000, 142), -1, { 50000, 22500, 0, 12 }, "measured", 20, 20 },
	{ "slow SPI", SPI(10000000), -1, { 100000, 800, 0, 8 }, "measured", 1000, 1000 },
	{ "a divided clock", SPI(10000000), -1, { 100000, 1280 }, "measured", 625, 625 },
	{ "free bytes", I2C(400000, 142), -1, { 1000000, 0 }, "measured", 65535, 65535 },
	{ "less than the wire", I2C(400000, 142), -1, { 0, 22500 }, "measured", 20, 20 },
	{ "3-wire", { 10000000, 9, 0, 0, 1120, 10, true }, -1, { 100000, 900 }, "measured", 0, 0 },
	{ "a clock that stands", SPI(10000000), -1, { 0, 0 }, "assumed", 100, 100 },
	{ "one length only", I2C(100000, 1), -1, { 1200000, 90000 }, "assumed", 20, 20 },
	{ "fixed at nothing", I2C(400000, 142), 0, { 1050000, 22500 }, "fixed", 20, 20 },
	{ "fixed on I2C", I2C(100000, 142), 1000, { 50000, 22500 }, "fixed", 120, 120 },
	{ "fixed on SPI", SPI(4000000), 100, { 0, 2000 }, "fixed", 400, 400 },
	{ "fixed at the most", SPI(10000000), 100000, { 0, 800 }, "fixed", 65535, 65535 },
};

KUNIT_ARRAY_PARAM_DESC(prices, prices_table, name);

static void prices_settle(struct kunit *test)
{
	const struct prices_case *c = test->param_value;
	struct monopanel_prices prices;

	monopanel_prices_init(&prices, &c->tariff, c->overhead_us);
	run(&prices, c->bus, 8);

	KUNIT_EXPECT_STREQ(test, prices.quote.source, c->source);
	KUNIT_EXPECT_GE(test, prices.quote.costs.transfer, c->least);
	KUNIT_EXPECT_LE(test, prices.quote.costs.transfer, c->most);
}

static void prices_follow_a_change(struct kunit *test)
{
	const struct monopanel_tariff tariff = I2C(400000, 142);
	struct monopanel_prices prices;

	monopanel_prices_init(&prices, &tariff, -1);
	run(&prices, (struct bus) { 50000, 22500 }, 8);

	run(&prices, (struct bus) { 1050000, 22500 }, 5);
	KUNIT_EXPECT_EQ(test, prices.quote.overhead_ns, 1000000);
	KUNIT_EXPECT_EQ(test, prices.quote.byte_ns, 22500);

	run(&prices, (struct bus) { 200000, 90000 }, 5);
	KUNIT_EXPECT_EQ(test, prices.quote.overhead_ns, 0);
	KUNIT_EXPECT_EQ(test, prices.quote.byte_ns, 90000);
}

/* On SPI the first frame is one transfer, and may be the only long one for a while. */
static void prices_distrust_one_witness(struct kunit *test)
{
	const struct monopanel_tariff tariff = SPI(10000000);
	struct monopanel_prices prices;

	monopanel_prices_init(&prices, &tariff, -1);
	monopanel_prices_note(&prices, 1024, 60ULL * NSEC_PER_SEC);
	for (int i = 0; i < 4; i++) {
		monopanel_prices_update(&prices);
		KUNIT_EXPECT_EQ(test, prices.quote.costs.transfer, 100);
		monopanel_prices_note(&prices, 3, 100000 + 3 * 800);
	}

	monopanel_prices_update(&prices);
	KUNIT_EXPECT_EQ(test, prices.quote.costs.transfer, 1000);
}

static void prices_inline(struct kunit *test)
{
	const struct monopanel_costs bare = { 9, 20, 18, 142 }, bridge = { 9, 420, 18, 142 };
	const struct monopanel_costs spi = { 8, 1000, 0, 1120 };

	KUNIT_EXPECT_TRUE(test, monopanel_inline_pays(&bare, 2, 128));
	KUNIT_EXPECT_FALSE(test, monopanel_inline_pays(&bare, 3, 1));
	KUNIT_EXPECT_TRUE(test, monopanel_inline_pays(&bridge, 7, 128));
	KUNIT_EXPECT_FALSE(test, monopanel_inline_pays(&bridge, 8, 128));
	KUNIT_EXPECT_TRUE(test, monopanel_inline_pays(&bridge, 8, 1024));
	KUNIT_EXPECT_FALSE(test, monopanel_inline_pays(&bridge, 1, 0));
	KUNIT_EXPECT_FALSE(test, monopanel_inline_pays(&spi, 1, 1));
}

static struct kunit_case prices_cases[] = {
	KUNIT_CASE_PARAM(prices_settle, prices_gen_params),
	KUNIT_CASE(prices_follow_a_change),
	KUNIT_CASE(prices_distrust_one_witness),
	KUNIT_CASE(prices_inline),
	{ }
};

static struct kunit_suite prices_suite = { .name = "monopanel-prices", .test_cases = prices_cases };
kunit_test_suite(prices_suite);
