// SPDX-License-Identifier: GPL-2.0-only
/*
 * The commands in which the ST7571 differs from the other LCD controllers. These are the
 * ones that u8g2 and mainline's st7571 send, since no datasheet was at hand.
 */

#include "model.h"

/* Command set 3 has only the choice between four greys and none, and its own end. */
static void third_set(struct model *m, __u8 op)
{
	if (op == 0x10 || op == 0x11)
		m->reg.colour_mode = op == 0x10;
	else if (!op)
		m->pointer.extended = false;
	else if (op != 0xe3)
		model_complain(m, UNDEFINED_COMMAND, op);
}

/* Return: false if the command is one of the common ones. */
bool st7571_command(struct model *m, __u8 op, __u8 a)
{
	struct registers *reg = &m->reg;

	if (m->pointer.extended) {
		third_set(m, op);
		return true;
	}

	switch (op) {
	case 0x38:
		reg->clock = a & 0xfc;
		break;
	case 0x40:
		reg->start_line = a & 127;
		break;
	case 0x44:
		chip_require(m, a < 128, BAD_ARGUMENT);
		reg->offset = a & 127;
		break;
	case 0x48:
		chip_require(m, a >= 16 && a <= 128, BAD_ARGUMENT);
		reg->mux = (a - 1) & 127;
		break;
	case 0x50 ... 0x57:
		reg->bias = 5 + (op & 7);
		break;
	case 0x7b:
		m->pointer.extended = true;
		break;
	case 0xa8 ... 0xa9:
		reg->powered_down = op & 1;
		if (reg->powered_down)
			model_note(m, "save");
		break;
	case 0xab:
		reg->oscillator = 1;
		break;
	default:
		return false;
	}

	return true;
}

void st7571_reset(struct model *m)
{
	m->reg.colour_mode = 1;
	m->reg.ratio = 0;
	m->reg.bias = 12;
}
