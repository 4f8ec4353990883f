// SPDX-License-Identifier: GPL-2.0-only
/*
 * Learns a bus's prices from how long its transfers took. Pure: the bus reads
 * the clock, and nothing is sent for the sake of measuring.
 *
 * A transfer's time is a straight line in its length. The line is drawn through
 * one short and one long transfer, each at the first quartile of its kind.
 * Scheduling and other users of the bus only ever add time, so three transfers
 * in four can be late by any amount without moving it. The very fastest would be
 * a worse witness: behind USB, it is the one that just caught a frame.
 */

#include <linux/bits.h>
#include <linux/math64.h>
#include <linux/time64.h>

#include "plan/prices.h"

#define MONOPANEL_LONG_BYTES	64

/* Fewer timings of a kind than this may all be late. */
#define MONOPANEL_ENOUGH	4

/* Dearer than any frame's bytes, and small enough for the planner's sums */
#define MONOPANEL_MAX_PRICE	65535

static u32 monopanel_nominal_byte_ns(const struct monopanel_tariff *tariff)
{
	return clamp_t(u64, div_u64((u64)tariff->byte * NSEC_PER_SEC, tariff->hz), 1, S32_MAX);
}

static void monopanel_prices_set(struct monopanel_prices *prices, const char *source, u32 byte_ns,
				 u32 overhead_ns)
{
	const struct monopanel_tariff *tariff = &prices->tariff;
	u64 clocks = tariff->framing + div_u64((u64)overhead_ns * tariff->byte + byte_ns / 2,
					       byte_ns);

	prices->quote = (struct monopanel_quote) {
		.source = source,
		.hz = tariff->hz,
		.byte_ns = byte_ns,
		.overhead_ns = overhead_ns,
		.costs = {
			.byte = tariff->byte,
			.transfer = tariff->batched ? 0 : min_t(u64, clocks, MONOPANEL_MAX_PRICE),
			.inline_command = tariff->inline_command,
			.max_bytes = tariff->max_bytes,
		},
	};
}

/**
 * monopanel_prices_init() - Begin with what is known beforehand
 * @prices: receives the prices
 * @tariff: what the bus declares
 * @overhead_us: the user's figure, which then holds for good; negative if there is none
 */
void monopanel_prices_init(struct monopanel_prices *prices, const struct monopanel_tariff *tariff,
			   int overhead_us)
{
	*prices = (struct monopanel_prices) {
		.tariff = *tariff,
		.fixed = overhead_us >= 0,
		.long_bytes = min_t(unsigned int, tariff->max_bytes, MONOPANEL_LONG_BYTES),
	};

	monopanel_prices_set(prices, prices->fixed ? "fixed" : "assumed",
			     monopanel_nominal_byte_ns(tariff),
			     (prices->fixed ? overhead_us : tariff->overhead_us) * NSEC_PER_USEC);
}

/* Return: the time of timing @i, less that of its bytes. */
static s64 monopanel_excess(const struct monopanel_timings *timings, unsigned int i, u32 byte_ns)
{
	return timings->ns[i] - (s64)timings->bytes[i] * byte_ns;
}

/* Return: the index of the timing whose excess is at the first quartile. */
static unsigned int monopanel_quartile(const struct monopanel_timings *timings, u32 byte_ns)
{
	unsigned int left = GENMASK(timings->count - 1, 0), fastest = 0;

	for (unsigned int rank = 0; rank < DIV_ROUND_UP(timings->count, 4); rank++) {
		s64 least = S64_MAX;

		for (unsigned int i = 0; i < timings->count; i++) {
			if (left & BIT(i) && monopanel_excess(timings, i, byte_ns) < least) {
				least = monopanel_excess(timings, i, byte_ns);
				fastest = i;
			}
		}

		left &= ~BIT(fastest);
	}

	return fastest;
}

/**
 * monopanel_prices_update() - Take account of the transfers that were noted
 * @prices: the prices
 *
 * Transfers of unequal length are ranked with the last estimate of a byte's
 * time, so a few calls are needed if that was far out.
 */
void monopanel_prices_update(struct monopanel_prices *prices)
{
	const struct monopanel_timings *shorts = &prices->shorts, *longs = &prices->longs;
	const struct monopanel_tariff *tariff = &prices->tariff;
	u32 byte_ns = prices->quote.byte_ns;
	unsigned int brief;
	s64 overhead;

	if (prices->fixed || shorts->count < MONOPANEL_ENOUGH)
		return;

	brief = monopanel_quartile(shorts, byte_ns);

	/* A clock that is too coarse to see a transfer tells nothing. */
	if (!shorts->ns[brief])
		return;

	if (longs->count >= MONOPANEL_ENOUGH) {
		unsigned int full = monopanel_quartile(longs, byte_ns);
		int ns = (int)longs->ns[full] - (int)shorts->ns[brief];

		byte_ns = max(ns / (longs->bytes[full] - shorts->bytes[brief]), 1);
	}

	overhead = monopanel_excess(shorts, brief, byte_ns) -
		   (s64)div_u64((u64)tariff->framing * byte_ns, tariff->byte);
	monopanel_prices_set(prices, "measured", byte_ns, max_t(s64, overhead, 0));
}
