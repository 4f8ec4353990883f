/* SPDX-License-Identifier: GPL-2.0-only */
/* Draws a program's frames on a real panel, in a thread of its own */

#ifndef PAINTER_H
#define PAINTER_H

#include <pthread.h>

#include "decoder.h"
#include "lib/framebuffer.h"

struct painter {
	const char *panel;
	bool upside_down;

	pthread_mutex_t next_lock;
	pthread_cond_t has_next;
	struct decoder next;
	bool is_new;

	/* This guards the rest, and is taken before @next_lock. */
	pthread_mutex_t lock;
	struct framebuffer fb;
	struct decoder frame;
	bool has_panel, told_size;
	int contrast;			/* the program's, as far as the panel knows */
	long long own_contrast;		/* the panel's, or -1 while it has that */
};

void painter_init(struct painter *painter, const char *panel);
void painter_start(struct painter *painter);
void painter_show(void *painter, const struct decoder *decoder);
void painter_finish(struct painter *painter);

#endif
