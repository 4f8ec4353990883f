/* SPDX-License-Identifier: GPL-2.0-only */
/* The display that a program believes in: I2C messages go in, and whole frames come out. */

#ifndef DISPLAY_H
#define DISPLAY_H

#include <limits.h>
#include <stddef.h>

#include "guess.h"

#define MS_IN_NS	1000000LL
#define NEVER		LLONG_MAX

/* The frame that is being received */
struct frame {
	bool written[RAM_PAGES][RAM_COLUMNS];
	int count;
	long long began, wire_ns;
};

struct display {
	struct guess guess;
	void (*show)(void *context, const struct decoder *decoder);
	void *context;

	bool reads_data;
	bool was_on;		/* Until then, the panel keeps its picture. */
	struct frame frame;
	int page, column;	/* of the last write */
	bool upwards;		/* The last change of page was to the one before. */
	bool was_whole;		/* the frame before this one */
	long long show_at, step_at;

	/* Until then, a real bus would still be busy with the last frame. */
	long long busy_until;
};

void display_init(struct display *display, enum controller controller,
		  void (*show)(void *context, const struct decoder *decoder), void *context);
void display_write(struct display *display, const __u8 *bytes, size_t len, long long now);
void display_read(struct display *display, __u8 *bytes, size_t len);
long long display_tick(struct display *display, long long now);
void display_flush(struct display *display);

#endif
