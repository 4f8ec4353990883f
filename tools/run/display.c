// SPDX-License-Identifier: GPL-2.0-only
/*
 * Nothing on the bus marks the end of a frame. One has ended when the program has filled
 * the picture, goes back to write a place again, or pauses.
 */

#include "display.h"
#include "module.h"

#define CONTROL_SINGLE		0x80
#define CONTROL_DATA		0x40

/* A program that fills every frame is more likely held up than done. */
#define PAUSE_NS		(40 * MS_IN_NS)
#define LONG_PAUSE_NS		(250 * MS_IN_NS)
#define AFTER_COMMAND_NS	(5 * MS_IN_NS)

/*
 * A program that never sleeps is paced by its bus. It is held to three quarters of a
 * byte's time at 400 kHz, so that its animations keep about their speed.
 */
#define BYTE_NS			(9 * 2500 * 3 / 4)

void display_init(struct display *display, enum controller controller,
		  void (*show)(void *context, const struct decoder *decoder), void *context)
{
	*display = (struct display) {
		.show = show,
		.context = context,
		.was_whole = true,
		.show_at = NEVER,
		.step_at = NEVER,
	};
	guess_init(&display->guess, controller);
}

static bool is_whole(const struct display *display, const struct module *module)
{
	return display->frame.count >= module->width * (module->height / 8);
}

/* Show what there is, even if it is a part of a frame. */
void display_flush(struct display *display)
{
	const struct decoder *decoder = display->guess.best;
	struct module module = module_of(decoder);

	if (display->was_on && display->show_at != NEVER)
		display->show(display->context, decoder);

	if (display->frame.count) {
		display->was_whole = is_whole(display, &module);
		display->busy_until = display->frame.began + display->frame.wire_ns;
	}

	display->frame = (struct frame) {};
	display->show_at = NEVER;
}

static bool starts_a_frame(const struct display *display, const struct decoder *decoder)
{
	int down = decoder->page.at - display->page, right = decoder->column.at - display->column;
	bool back = decoder->order == ALONG_COLUMNS ? (right ?: down) <= 0 : (down ?: right) <= 0;

	/* Some programs send the bottom page first. */
	if (display->upwards && down > 1)
		return true;

	return back && display->frame.written[decoder->page.at][decoder->column.at];
}

static void take_data(struct display *display, __u8 byte, long long now)
{
	const struct decoder *decoder = display->guess.best;
	int page = decoder->page.at, column = decoder->column.at;
	struct frame *frame = &display->frame;

	if (column < RAM_COLUMNS) {
		if (frame->count && starts_a_frame(display, decoder))
			display_flush(display);

		if (!frame->count) {
			frame->began = now;
			frame->wire_ns = 0;
		}

		frame->count += !frame->written[page][column];
		frame->written[page][column] = true;
		if (page != display->page)
			display->upwards = page == display->page - 1;
		display->page = page;
		display->column = column;
		display->show_at = now + (display->was_whole ? LONG_PAUSE_NS : PAUSE_NS);
	}

	guess_data(&display->guess, byte);
}

static void take_command(struct display *display, __u8 byte, long long now)
{
	guess_command(&display->guess, byte);
	display->was_on |= display->guess.best->on;

	if (display->show_at == NEVER)
		display->show_at = now + AFTER_COMMAND_NS;
}

static bool ends_a_frame(const struct display *display)
{
	struct module module = module_of(display->guess.best);

	return is_whole(display, &module) && display->page >= module.height / 8 - 1 &&
	       display->column >= module.column + module.width - 1;
}

/* Take one message, without its address. */
void display_write(struct display *display, const __u8 *bytes, size_t len, long long now)
{
	const __u8 *end = bytes + len;

	while (bytes < end) {
		__u8 control = *bytes++;
		const __u8 *stop = control & CONTROL_SINGLE && bytes < end ? bytes + 1 : end;

		display->reads_data = control & CONTROL_DATA;
		for (; bytes < stop; bytes++) {
			if (control & CONTROL_DATA)
				take_data(display, *bytes, now);
			else
				take_command(display, *bytes, now);

			display->frame.wire_ns += BYTE_NS;
		}

		display->frame.wire_ns += BYTE_NS;
	}

	display->frame.wire_ns += BYTE_NS;
	if (display->frame.count && ends_a_frame(display))
		display_flush(display);
}

void display_read(struct display *display, __u8 *bytes, size_t len)
{
	for (size_t i = 0; i < len; i++)
		bytes[i] = decoder_read(display->guess.best, display->reads_data);
}

/* Do what is due. Return: when to call this again. */
long long display_tick(struct display *display, long long now)
{
	long long step_ns = motion_step_ns(display->guess.best);

	if (!step_ns) {
		display->step_at = NEVER;
	} else if (display->step_at == NEVER) {
		display->step_at = now + step_ns;
	} else if (now >= display->step_at) {
		motion_step(display->guess.best);

		/* Make up for a short delay, but not for a long one. */
		if (now - display->step_at >= step_ns)
			display->step_at = now;
		display->step_at += step_ns;
		if (!display->frame.count)
			display->show_at = now;
	}

	if (now >= display->show_at)
		display_flush(display);

	return display->show_at < display->step_at ? display->show_at : display->step_at;
}
