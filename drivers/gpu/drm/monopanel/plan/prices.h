/* SPDX-License-Identifier: GPL-2.0-only */
/* What traffic costs on a bus: assumed, fixed by the user, or measured */

#ifndef MONOPANEL_PLAN_PRICES_H
#define MONOPANEL_PLAN_PRICES_H

#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/types.h>

/**
 * struct monopanel_costs - What traffic costs on a bus, in clocks
 * @byte: one byte of a transfer
 * @transfer: starting and ending a transfer
 * @inline_command: a command byte sent within a data transfer; 0 if impossible
 * @max_bytes: most data bytes in one transfer
 */
struct monopanel_costs {
	unsigned int byte;
	unsigned int transfer;
	unsigned int inline_command;
	unsigned int max_bytes;
};

/*
 * Return: whether @commands bytes should travel in the first transfer of @data
 * bytes. There each takes the room of two, but they need no transfer of their own.
 */
static inline bool monopanel_inline_pays(const struct monopanel_costs *costs,
					 unsigned int commands, unsigned int data)
{
	const unsigned int room = costs->max_bytes, both = 2 * commands + data;

	if (!costs->inline_command || !data ||
	    commands * costs->inline_command >= costs->transfer + commands * costs->byte)
		return false;

	return both <= room ||
	       (2 * commands < room && DIV_ROUND_UP(both, room) == DIV_ROUND_UP(data, room));
}

/**
 * struct monopanel_tariff - What a bus knows of itself beforehand
 * @hz: its nominal clock rate
 * @byte: clocks for one byte
 * @framing: clocks that a transfer takes on the wire besides its bytes
 * @inline_command: as in &struct monopanel_costs
 * @max_bytes: likewise
 * @overhead_us: a guess at the time that a transfer takes besides its clocks
 * @batched: the writes of a frame share their transfers, so none pays for one
 */
struct monopanel_tariff {
	u32 hz;
	unsigned int byte;
	unsigned int framing;
	unsigned int inline_command;
	unsigned int max_bytes;
	unsigned int overhead_us;
	bool batched;
};

/**
 * struct monopanel_quote - The prices that are in force
 * @source: "assumed", "fixed" or "measured"
 * @hz: the nominal clock rate
 * @byte_ns: time of one byte
 * @overhead_ns: time that a transfer takes besides its clocks
 * @costs: the same for the planner
 */
struct monopanel_quote {
	const char *source;
	u32 hz;
	u32 byte_ns;
	u32 overhead_ns;
	struct monopanel_costs costs;
};

#define MONOPANEL_TIMINGS	16

/* The latest transfers of one kind; @next is the one to be replaced. */
struct monopanel_timings {
	u32 ns[MONOPANEL_TIMINGS];
	u16 bytes[MONOPANEL_TIMINGS];
	u8 count;
	u8 next;
};

/**
 * struct monopanel_prices - The prices of a bus, and the evidence for them
 * @quote: the prices
 * @tariff: what the bus has declared
 * @fixed: the user has given the overhead
 * @long_bytes: a transfer is long from this size on, and short up to half of it
 * @shorts: short transfers, whose time is mostly overhead
 * @longs: long transfers, which tell the time of a byte
 */
struct monopanel_prices {
	struct monopanel_quote quote;
	struct monopanel_tariff tariff;
	bool fixed;
	unsigned int long_bytes;
	struct monopanel_timings shorts;
	struct monopanel_timings longs;
};

/* Record that a transfer of @bytes succeeded and took @ns. Inline, for the bus modules. */
static inline void monopanel_prices_note(struct monopanel_prices *prices, size_t bytes, u64 ns)
{
	struct monopanel_timings *timings;

	if (bytes >= prices->long_bytes)
		timings = &prices->longs;
	else if (bytes <= prices->long_bytes / 2)
		timings = &prices->shorts;
	else
		return;

	timings->ns[timings->next] = min_t(u64, ns, S32_MAX);
	timings->bytes[timings->next] = bytes;
	timings->next = (timings->next + 1) % MONOPANEL_TIMINGS;
	if (timings->count < MONOPANEL_TIMINGS)
		timings->count++;
}

void monopanel_prices_init(struct monopanel_prices *prices, const struct monopanel_tariff *tariff,
			   int overhead_us);
void monopanel_prices_update(struct monopanel_prices *prices);

#endif
