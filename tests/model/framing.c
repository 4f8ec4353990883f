// SPDX-License-Identifier: GPL-2.0-only
/* Splits bus traffic into command and data bytes, and counts its clocks. */

#include "model.h"

#define SPI_SETUP_CLOCKS	100

void framing_deliver(struct model *m, bool data, __u8 byte)
{
	(data ? chip_data : chip_command)(m, byte);
}

/* A control byte is Co, D/C and six zeros. With Co set, one byte follows it. */
void framing_i2c(struct model *m, const struct rig_event *event, const __u8 *bytes)
{
	int clocks = 9 * (event->len + 1) + 2, i = 0;

	m->traffic.clocks += clocks;
	if (clocks > 1300)
		model_complain(m, BUS_HELD_TOO_LONG, clocks);
	if (event->value > 400000)
		model_complain(m, CLOCK_TOO_FAST, event->value);

	/* The UC1609 has no control bytes. The last bit of its address is D/C. */
	while (m->glass.chip == UC1609 && i < event->len)
		framing_deliver(m, event->channel % 2, bytes[i++]);

	while (i < event->len) {
		__u8 control = bytes[i++];

		/* A control byte that comes alone chooses what is read. */
		if (control & 0x3f || (i == event->len && i > 1 && !event->broken))
			model_complain(m, BAD_FRAMING, control);

		m->reads_data = control & 0x40;

		while (i < event->len) {
			framing_deliver(m, control & 0x40, bytes[i++]);
			if (control & 0x80)
				break;
		}
	}
}

void framing_i2c_read(struct model *m, int count)
{
	m->reply_len = m->glass.reading == NO_ACK || count > RIG_MAX_READ ? 0 : count;
	m->traffic.clocks += 9 * (m->reply_len + 1) + 2;
	m->traffic.transfers++;
	m->traffic.reads++;

	for (int i = 0; i < m->reply_len; i++) {
		m->reply[i] = m->glass.reading == CONSTANT ? m->glass.read_bits :
							     chip_read(m, m->reads_data);
		if (m->wrong_reads) {
			m->reply[i] ^= 0xff;
			m->wrong_reads--;
		}
	}
}

/* The controller sees only bits, however the host groups them into words. */
void framing_spi(struct model *m, const struct rig_event *event, const __u8 *bytes)
{
	const int want = m->glass.bus == SPI3 ? 9 : 8, step = event->bits > 8 ? 2 : 1;
	const int clocks = event->len / step * event->bits;
	unsigned int shifter = 0;
	int have = 0;

	/* The event is the start of the transfer. */
	if (m->glass.bus == SPI4 && event->value)
		m->dc_needed_until = m->now + clocks * 1000 * MS / event->value;

	m->traffic.clocks += SPI_SETUP_CLOCKS + clocks;
	if (event->value > m->glass.spi_hz)
		model_complain(m, CLOCK_TOO_FAST, event->value);
	if (event->mode != 0 && event->mode != 3)
		model_complain(m, WRONG_SPI_MODE, event->mode);

	for (int i = 0; i + step <= event->len; i += step) {
		unsigned int word = step == 2 ? bytes[i] | bytes[i + 1] << 8 : bytes[i];

		shifter = shifter << event->bits | (word & ((1 << event->bits) - 1));
		for (have += event->bits; have >= want; have -= want) {
			word = shifter >> (have - want);
			framing_deliver(m, want == 9 ? word & 0x100 : m->level[DC], word);
		}
	}

	if (have && !event->broken)
		model_complain(m, BAD_FRAMING, have);
}
