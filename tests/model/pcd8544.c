// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PCD8544's instruction set, from table 1 of its datasheet, and the PCF8812's range and
 * multiplier. No command has arguments.
 */

#include "model.h"

static bool is_defined(struct model *m, __u8 op, bool defined)
{
	if (!defined)
		model_complain(m, UNDEFINED_COMMAND, op);

	return defined;
}

static void basic(struct model *m, __u8 op)
{
	struct registers *reg = &m->reg;

	switch (op) {
	case 0x08 ... 0x09:
	case 0x0c ... 0x0d:
		reg->on = op != 0x08;
		reg->all_on = op == 0x09;
		reg->inverse = op == 0x0d;
		model_note(m, reg->on ? "on" : "off");
		break;
	case 0x10 ... 0x11:
		if (is_defined(m, op, m->glass.chip == PCF8812))
			reg->contrast = (op & 1) << 7 | (reg->contrast & 0x7f);
		break;
	case 0x40 ... 0x4f:
		if (is_defined(m, op, (op & 15) < m->glass.ram_pages))
			m->pointer.page = op & 15;
		break;
	case 0x80 ... 0xff:
		if (is_defined(m, op, (op & 0x7f) < m->glass.segments))
			m->pointer.column = op & 0x7f;
		break;
	default:
		model_complain(m, UNDEFINED_COMMAND, op);
	}
}

static void extended(struct model *m, __u8 op)
{
	switch (op) {
	case 0x04 ... 0x07:
		m->reg.temperature = op & 3;
		break;
	case 0x08 ... 0x0b:
		if (is_defined(m, op, m->glass.chip == PCF8812))
			m->reg.booster = op & 3;
		break;
	case 0x10 ... 0x17:
		m->reg.bias = 7 - (op & 7) + 4;
		break;
	case 0x80 ... 0xff:
		m->reg.contrast = (m->reg.contrast & 0x80) | (op & 0x7f);
		break;
	default:
		model_complain(m, UNDEFINED_COMMAND, op);
	}
}

void pcd8544_command(struct model *m, __u8 op)
{
	struct registers *reg = &m->reg;

	if (op >> 3 == 4) {
		reg->powered_down = op >> 2 & 1;
		m->pointer.mode = op & 2 ? VERTICAL : HORIZONTAL;
		m->pointer.extended = op & 1;
	} else if (op) {
		(m->pointer.extended ? extended : basic)(m, op);
	}

	reg->lcd_power = !reg->powered_down && reg->contrast ? 7 : 0;
}

void pcd8544_reset(struct model *m)
{
	m->reg.powered_down = 1;
	m->reg.bias = 11;
	m->pointer.mode = HORIZONTAL;
}
