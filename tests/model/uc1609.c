// SPDX-License-Identifier: GPL-2.0-only
/* The commands in which the UC1609 differs from the other LCD controllers */

#include "model.h"

/* Return: false if the command is one of the common ones. */
bool uc1609_command(struct model *m, __u8 op, __u8 a)
{
	struct registers *reg = &m->reg;

	switch (op) {
	case 0x24 ... 0x27:
		reg->temperature = op & 3;
		break;
	case 0x28 ... 0x2f:
		reg->lcd_power = op & 4 ? 7 : 0;
		break;
	case 0x81:
		reg->contrast = a;
		break;
	case 0x84 ... 0x85:
		reg->partial = op & 1;
		break;
	case 0x88 ... 0x8f:
		reg->advanced = op & 1 ? 2 : 0;
		m->pointer.mode = op & 2 ? VERTICAL : PAGED;
		break;
	case 0xa0 ... 0xa3:
		reg->clock = op & 3;
		break;
	case 0xc0 ... 0xc7:
		reg->seg_remap = op >> 1 & 1;
		reg->com_reverse = op >> 2 & 1;
		break;
	case 0xe2:
		m->pointer.page = 0;
		m->pointer.column = 0;
		m->pointer.mode = PAGED;
		reg->advanced = 2;
		break;
	case 0xe8 ... 0xeb:
		reg->bias = 6 + (op & 3);
		break;
	case 0xf1:
		reg->mux = a & 63;
		break;
	case 0xf2 ... 0xf3:
		/* The limits of the partial display count only while that is on. */
		break;
	default:
		return false;
	}

	return true;
}

void uc1609_reset(struct model *m)
{
	m->reg.lcd_power = 7;
	m->reg.advanced = 2;
}
