// SPDX-License-Identifier: GPL-2.0-only
/* Display data, and how the pointer moves after it */

#include "model.h"

static bool wraps(int *value, int first, int last, int size)
{
	bool at_end = *value == last;

	*value = at_end ? first : (*value + 1) % size;

	return at_end;
}

static void advance(struct model *m)
{
	struct pointer *p = &m->pointer;
	int segments = m->glass.segments, pages = (m->glass.sheet->commons + 7) / 8;

	p->in_nibbles = false;

	switch (p->mode) {
	case HORIZONTAL:
		if (wraps(&p->column, p->first_column, p->last_column, segments))
			wraps(&p->page, p->first_page, p->last_page, pages);
		break;
	case VERTICAL:
		/* The SH1107 stays in its column. */
		if (wraps(&p->page, p->first_page, p->last_page, pages) && m->glass.chip != SH1107)
			wraps(&p->column, p->first_column, p->last_column, segments);
		break;
	case PAGED:
		/* A window that was left behind may count as well. */
		if (wraps(&p->column, p->first_column, p->last_column, segments)) {
			p->low_known = false;
			p->high_known = false;
			if (m->reg.advanced & 2)
				p->page = (p->page + 1) % m->glass.ram_pages;
		}
		break;
	}
}

/* The RAM is kept in the order of the segments, since A1h acts on later accesses only. */
int chip_segment(const struct model *m, int column)
{
	bool reversed = m->reg.seg_remap && m->glass.chip != SH1107;

	return reversed ? m->glass.segments - 1 - column : column;
}

/* The SH1107's segments run along the pages. */
static bool pages_are_reversed(const struct model *m)
{
	return m->reg.seg_remap && m->glass.chip == SH1107;
}

static int pointer_page(const struct model *m)
{
	return pages_are_reversed(m) ? m->glass.ram_pages - 1 - m->pointer.page : m->pointer.page;
}

static __u8 in_segment_order(const struct model *m, __u8 byte)
{
	__u8 reversed = 0;

	if (!pages_are_reversed(m))
		return byte;

	for (int bit = 0; bit < 8; bit++)
		reversed = reversed << 1 | (byte >> bit & 1);

	return reversed;
}

static __u8 status(const struct model *m)
{
	if (m->glass.chip == ST7567)
		return m->reg.seg_remap << 6 | !m->reg.on << 5 | m->glass.read_bits;

	return !m->reg.on << 6 | m->glass.read_bits;
}

/*
 * The Solomon chips do not give their RAM; the others do, through a latch and
 * so one read late. On all of them, an attempt moves the pointer.
 */
__u8 chip_read(struct model *m, bool data)
{
	const struct pointer *p = &m->pointer;
	bool gives_ram = !(m->glass.chip & SOLOMON);
	__u8 byte = data && (gives_ram || m->glass.reading == ECHO) ? m->latch : status(m);

	if (data && m->reg.scrolling)
		model_complain(m, RAM_WHILE_SCROLLING, 1);

	if (data && p->column < m->glass.segments) {
		int segment = chip_segment(m, p->column);

		if (gives_ram)
			m->latch = in_segment_order(m, m->ram[pointer_page(m)][segment]);
		if (!p->modifying)
			advance(m);
	}

	return byte;
}

void chip_data(struct model *m, __u8 byte)
{
	const struct pointer *p = &m->pointer;
	int page = pointer_page(m), segment = chip_segment(m, p->column);

	m->traffic.data_bytes++;
	m->latch = byte;
	if (m->reg.locked)
		return;

	if (m->command_len)
		model_complain(m, BAD_FRAMING, m->command[0]);
	if (m->reg.scrolling)
		model_complain(m, RAM_WHILE_SCROLLING, 0);
	if (m->glass.chip == ST7571 && (m->reg.colour_mode || p->extended))
		model_complain(m, WRONG_ADDRESSING_MODE, 0);
	if (m->now < m->settled_at)
		model_complain(m, DRAWN_TOO_SOON, 0);
	if (!p->low_known || !p->high_known || p->column >= m->glass.segments)
		model_complain(m, UNKNOWN_COLUMN, p->column);
	if (p->column >= m->glass.segments)
		return;

	byte = in_segment_order(m, byte);
	m->disturbances += m->ram[page][segment] != byte;
	m->ram[page][segment] = byte;

	if (!m->written[page][segment] && !--m->unwritten) {
		model_note(m, "ram");
		m->scroll.stale = false;
	}
	m->written[page][segment] = true;
	m->scroll.stale_since = m->now;

	advance(m);
}
