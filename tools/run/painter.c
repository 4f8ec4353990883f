// SPDX-License-Identifier: GPL-2.0-only
/*
 * The program never waits for the panel. The painter takes the newest frame whenever the
 * panel has the one before, so the driver never reads a frame that is half replaced.
 */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "lib/command.h"
#include "lib/panel.h"
#include "lib/turns.h"
#include "module.h"
#include "painter.h"

/* Exit with the reason if this user may not draw on the panel. */
void painter_init(struct painter *painter, const char *panel)
{
	*painter = (struct painter) {
		.panel = panel,
		.next_lock = PTHREAD_MUTEX_INITIALIZER,
		.has_next = PTHREAD_COND_INITIALIZER,
		.lock = PTHREAD_MUTEX_INITIALIZER,
		.own_contrast = -1,
	};
	framebuffer_need(&painter->fb, panel);
	framebuffer_close(&painter->fb);
}

static bool take_panel(struct painter *painter)
{
	if (!framebuffer_open(&painter->fb, painter->panel))
		return false;

	turn_take(&painter->fb);
	if (framebuffer_is_hidden(painter->panel))
		complain(HIDDEN_TEXT);

	framebuffer_wake(&painter->fb, painter->panel);
	painter->contrast = -1;

	return true;
}

static void tell_size(struct painter *painter, const struct module *module)
{
	int width = painter->fb.var.xres, height = painter->fb.var.yres;
	static const __u8 no_ink[RAM_COLUMNS];

	/* Until the program has drawn something, its width is not known. */
	if (painter->told_size || (module->width == width && module->height == height) ||
	    !memcmp(painter->frame.ink, no_ink, sizeof(no_ink)))
		return;

	complain("The program draws %dx%d pixels and the panel has %dx%d, so the picture is %s.",
		 module->width, module->height, width, height,
		 module->width > width || module->height > height ? "cut" : "centred");
	painter->told_size = true;
}

static void reverse(__u8 *first, size_t len)
{
	for (__u8 *last = first + len - 1; first < last; first++, last--) {
		__u8 kept = *first;

		*first = *last;
		*last = kept;
	}
}

static bool draw(struct painter *painter)
{
	int width = painter->fb.var.xres, height = painter->fb.var.yres;
	struct module module = module_of(&painter->frame);
	int left = (width - module.width) / 2, top = (height - module.height) / 2;
	__u8 lit[height][width], row[RAM_COLUMNS];

	if (painter->frame.on)
		tell_size(painter, &module);

	memset(lit, 0, sizeof(lit));
	for (int y = 0; y < module.height; y++) {
		if (top + y < 0 || top + y >= height)
			continue;

		module_row(&module, &painter->frame, y, row);
		if (left >= 0)
			memcpy(&lit[top + y][left], row, module.width);
		else
			memcpy(lit[top + y], &row[-left], width);
	}

	if (painter->upside_down)
		reverse(lit[0], sizeof(lit));

	return framebuffer_draw(&painter->fb, lit[0]);
}

/* An LCD's contrast is a voltage, which is not for a program to choose. */
static void follow_contrast(struct painter *painter)
{
	long long most;

	if (painter->contrast == painter->frame.contrast)
		return;

	painter->contrast = painter->frame.contrast;
	if (painter->contrast < 0 || !panel_is_oled(painter->panel))
		return;

	if (painter->own_contrast < 0)
		painter->own_contrast = panel_read(painter->panel, "contrast", 10);

	most = panel_read(painter->panel, "max_contrast", 10);
	panel_write(painter->panel, "contrast", painter->contrast * most / 255);
}

/* Return: false if the panel has gone. */
static bool paint_newest(struct painter *painter)
{
	pthread_mutex_lock(&painter->next_lock);
	painter->frame = painter->next;
	painter->is_new = false;
	pthread_mutex_unlock(&painter->next_lock);

	/* A panel that was bound again has a new framebuffer. */
	if (painter->has_panel && !draw(painter)) {
		framebuffer_close(&painter->fb);
		painter->has_panel = false;
	}

	if (!painter->has_panel)
		painter->has_panel = take_panel(painter) && draw(painter);
	if (painter->has_panel)
		follow_contrast(painter);

	return painter->has_panel;
}

static void *paint(void *context)
{
	struct painter *painter = context;
	bool painted = true;

	for (;;) {
		pthread_mutex_lock(&painter->next_lock);
		while (painted && !painter->is_new)
			pthread_cond_wait(&painter->has_next, &painter->next_lock);
		pthread_mutex_unlock(&painter->next_lock);

		pthread_mutex_lock(&painter->lock);
		painted = paint_newest(painter);
		pthread_mutex_unlock(&painter->lock);

		if (painted)
			fsync(painter->fb.fd);
		else
			sleep(1);
	}

	return NULL;
}

void painter_start(struct painter *painter)
{
	pthread_t thread;

	errno = pthread_create(&thread, NULL, paint, painter);
	if (errno)
		fail(FAULT, "Cannot start a thread: %m");
}

void painter_show(void *context, const struct decoder *decoder)
{
	struct painter *painter = context;

	pthread_mutex_lock(&painter->next_lock);
	painter->next = *decoder;
	painter->is_new = true;
	pthread_mutex_unlock(&painter->next_lock);
	pthread_cond_signal(&painter->has_next);
}

/* Draw the last frame at once, since the next program may be starting, and then no more. */
void painter_finish(struct painter *painter)
{
	pthread_mutex_lock(&painter->lock);

	if (painter->is_new)
		paint_newest(painter);
	if (painter->own_contrast >= 0)
		panel_write(painter->panel, "contrast", painter->own_contrast);
}
