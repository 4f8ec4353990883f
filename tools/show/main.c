// SPDX-License-Identifier: GPL-2.0-only
/* monopanel show: its options, and the way from a canvas to the panels. */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "image.h"
#include "lib/command.h"
#include "lib/panel.h"
#include "lib/terminal.h"
#include "lib/turns.h"
#include "lines.h"
#include "qr.h"
#include "stream.h"

static const char help[] =
	"Usage: monopanel show [--device DEVICE] LINE...\n"
	"       monopanel show [--device DEVICE] - | --image FILE | --qr TEXT | --clear\n"
	"\n"
	"Show text or a picture on every panel. It stays until something else is drawn.\n"
	"Each LINE is one line of text, in the largest font that fits.\n"
	"\n"
	"  -                 Show the lines of the standard input as they come.\n"
	"  --image FILE      Show a PNG, JPEG, GIF, BMP or PBM file.\n"
	"  --qr TEXT         Show a QR code.\n"
	"  --clear           Show nothing.\n"
	"  --device DEVICE   Draw only on the panel that has this framebuffer or DRM\n"
	"                    device, such as /dev/monopanel/fb.\n"
	"\n"
	"If a line starts with a dash, put -- before the lines.\n";

enum kind { LINES = 1, STREAM = '-', IMAGE = 'i', QR = 'q', CLEAR = 'c' };

static struct target {
	const char *panel;
	struct framebuffer fb;
	struct canvas canvas;
} *targets, *targets_end;

static void open_targets(const char *only)
{
	static glob_t panels;

	panels_find(&panels, only);
	if (!panels.gl_pathc)
		fail(NO_PANEL, NO_PANEL_TEXT);

	targets = g_new(struct target, panels.gl_pathc);
	targets_end = targets + panels.gl_pathc;
	for (struct target *target = targets; target < targets_end; target++) {
		target->panel = panels.gl_pathv[target - targets];
		framebuffer_need(&target->fb, target->panel);
		if (framebuffer_is_hidden(target->panel))
			fail(FAULT, HIDDEN_TEXT);

		terminal_warn(&target->fb);
		target->canvas = canvas_new(target->fb.var.xres, target->fb.var.yres);
	}
}

static void present(struct target *target)
{
	struct framebuffer *fb = &target->fb;

	turn_take(fb);
	if (!framebuffer_draw(fb, target->canvas.lit))
		fail_on(fb->path);
	turn_mark_message(fb);
}

static void wake(struct target *target)
{
	if (!framebuffer_wake(&target->fb, target->panel))
		fail_on(target->panel);
}

static void present_tail(const char *bytes, size_t len)
{
	for (struct target *target = targets; target < targets_end; target++) {
		canvas_clear(&target->canvas);
		lines_draw_tail(&target->canvas, bytes, len);
		present(target);
	}
}

/* Every picture is made before the first is shown, so that a fault changes no panel. */
static void compose(enum kind kind, const char *value)
{
	g_autoptr(GdkPixbuf) image = kind == IMAGE ? image_load(value) : NULL;

	for (struct target *target = targets; target < targets_end; target++) {
		if (kind == IMAGE)
			image_draw(&target->canvas, image);
		else if (kind == QR)
			qr_draw(&target->canvas, value);
		else if (kind == LINES && !lines_draw_message(&target->canvas, value))
			complain("The text is too long for %s, so only its start is shown.",
				 target->fb.path);
	}
}

static void choose(enum kind *kind, enum kind chosen)
{
	if (*kind && (*kind != LINES || chosen != LINES))
		fail(BAD_USAGE,
		     "Give only one of these: lines of text, -, --image, --qr or --clear.");
	*kind = chosen;
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "image", required_argument, NULL, IMAGE },
		{ "qr", required_argument, NULL, QR },
		{ "clear", no_argument, NULL, CLEAR },
		{ "device", required_argument, NULL, 'd' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	const char *device = NULL, *value = NULL;
	GString *lines = g_string_new(NULL);
	bool only_lines = false;
	enum kind kind = 0;

	while (optind < argc) {
		const char *word = argv[optind];

		/* A negative number, such as a temperature, is no option. */
		if (only_lines || word[0] != '-' || g_ascii_isdigit(word[1])) {
			g_string_append_printf(lines, "%s%s", kind ? "\n" : "", argv[optind++]);
			choose(&kind, LINES);
		} else if (!strcmp(word, "--")) {
			only_lines = true;
			optind++;
		} else if (!strcmp(word, "-")) {
			choose(&kind, STREAM);
			optind++;
		} else {
			int option = leading_option(argc, argv, options, help);

			if (option != 'd')
				choose(&kind, option);
			*(option == 'd' ? &device : &value) = optarg;
		}
	}

	if (!kind)
		fail(BAD_USAGE, "Say what to show, as in: monopanel show \"Hello\"");
	if (kind == QR && !*value)
		fail(BAD_USAGE, "The text for --qr is empty.");

	open_targets(device ? panel_behind(device) : NULL);
	compose(kind, kind == LINES ? lines->str : value);
	for (struct target *target = targets; target < targets_end; target++) {
		present(target);
		wake(target);
	}

	if (kind == STREAM)
		stream_follow(present_tail);

	for (struct target *target = targets; target < targets_end; target++)
		if (fsync(target->fb.fd))
			fail_on(target->fb.path);

	return DONE;
}
