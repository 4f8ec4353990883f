// SPDX-License-Identifier: GPL-2.0-only
/* The framebuffer console, checked against its own font */

#include <fcntl.h>
#include <linux/kd.h>
#include <linux/vt.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "e2e.h"

static __u8 glyphs[512 * 32];
static struct console_font_op font;
static struct picture picture;
static int tty;

static void say(const char *words)
{
	CHECK_EQ(write(tty, words, strlen(words)), strlen(words));
}

static void open_terminal(int number)
{
	tty = open(text("/dev/tty%d", number), O_RDWR | O_NOCTTY);
	CHECK(tty >= 0, "opening the console: %m");
	CHECK(!ioctl(tty, VT_ACTIVATE, number) && !ioctl(tty, VT_WAITACTIVE, number),
	      "switching terminals: %m");
	say("\033[?25l");

	font = (struct console_font_op) { KD_FONT_OP_GET, 0, 8, 32, 512, glyphs };
	CHECK(!ioctl(tty, KDFONTOP, &font), "reading the font: %m");
}

static void typeset(int row, const char *words)
{
	for (int x = 0; x < font.width * strlen(words); x++) {
		/* Each glyph takes 32 rows, whatever its height. */
		const __u8 *glyph = font.data + 32 * words[x / font.width];

		for (int y = 0; y < font.height; y++)
			picture.lit[row * font.height + y][x] =
				glyph[y] >> (7 - x % font.width) & 1;
	}
}

static void print_and_scroll(struct panel *panel, const char *prefix)
{
	int rows;

	panel_blank_picture(panel, &picture);
	rows = picture.height / font.height;
	say("\033[H\033[2J");

	for (int line = 0; line < rows + 3; line++) {
		int top = line < rows ? 0 : line - rows + 1;

		say(text("%s%s %d", line ? "\r\n" : "", prefix, line * 7));
		panel_blank_picture(panel, &picture);
		for (int i = top; i <= line; i++)
			typeset(i - top, text("%s %d", prefix, i * 7));
		panel_expect(panel, &picture, SOON_MS);
	}
}

static const char console_boards[] =
	"lit-@(gme*-pump|zjy040-spi3-pump|zp12-spi4-ext|pcog*-vdd|*-90|rotate-sh1106-*|16bpp)";

TEST(console, console_boards, BY_NAME_ONLY)
{
	open_terminal(1);
	print_and_scroll(panel, "line");

	/* The console's own idle blanking, as setterm --blank force asks for it */
	forget_history(panel);
	CHECK(!ioctl(tty, TIOCLINUX, "\016"), "blanking: %m");
	expect_way_down(panel);
	CHECK(!ioctl(tty, TIOCLINUX, "\004"), "unblanking: %m");
	panel_expect(panel, &picture, SOON_MS);
}

/* Turn the picture as the console turns its text: clockwise by a number of quarters. */
static void turn_picture(int quarters)
{
	while (quarters--) {
		struct picture before = picture;

		picture = (struct picture) { .width = before.height, .height = before.width };
		for (int y = 0; y < picture.height; y++)
			for (int x = 0; x < picture.width; x++)
				picture.lit[y][x] = before.lit[before.height - 1 - x][y];
	}
}

/* The text survives each change of depth and of the console's own rotation. */
TEST(console_sizes, "text-*", BY_NAME_ONLY)
{
	static const int depths[] = { 1, 8, 16, 32 };
	struct fbdev fb;

	open_terminal(1);
	fbdev_open(&fb, panel);

	for (int i = 0; i < 16; i++) {
		int quarters = i % 4;

		fbdev_set_mode(&fb, depths[i / 4], 1 + i / 8);
		write_file("/sys/class/graphics/fbcon/rotate", text("%d", quarters));
		if (!i)
			say("\033[H\033[2Jg@\r");

		panel_blank_picture(panel, &picture);
		turn_picture(quarters % 2);
		typeset(0, "g@");
		turn_picture(quarters);
		CHECK(!fsync(fb.fd), "fsync: %m");
		panel_expect(panel, &picture, 0);
	}

	write_file("/sys/class/graphics/fbcon/rotate", "0");
}

/* Return: whether the first cell shows the letter, or else shows it inverted. */
static bool is_on_dark(struct panel *panel)
{
	struct picture seen;
	bool inverted;

	board_pump();
	panel_capture(panel, &seen);
	inverted = seen.lit[0][0];
	for (int y = 0; y < font.height; y++)
		for (int x = 0; x < picture.width; x++)
			CHECK(seen.lit[y][x] == (picture.lit[y][x] ^ inverted), "unreadable");

	return !inverted;
}

/* Each line is erased in its background, which must match that of the letter. */
TEST(console_colours, "text-96x16", BY_NAME_ONLY)
{
	static __u16 ramp[256];
	struct fb_cmap grey = { .len = 256, .red = ramp, .green = ramp, .blue = ramp };
	struct fbdev fb;

	open_terminal(1);
	fbdev_open(&fb, panel);
	panel_blank_picture(panel, &picture);
	typeset(0, "g");
	for (int i = 0; i < 256; i++)
		ramp[i] = i * 257;

	for (int round = 0; round < 4; round++) {
		fbdev_set_mode(&fb, round ? 4 << round : 1, 1);
		write_file(panel_file(panel, "dither"), round == 2 ? "1" : "0");
		write_file(panel_file(panel, "threshold"), round == 3 ? "255" : "128");
		if (round == 1)
			CHECK(!ioctl(fb.fd, FBIOPUTCMAP, &grey), "loading a ramp: %m");

		for (int pair = 0; pair < 128; pair++) {
			int ink = pair % 16, ground = pair / 16;
			bool on_dark;

			/* At 1 bpp, the kernel widens the strokes of bright text. */
			if (ink == ground || (!round && ink >= 8))
				continue;

			say(text("\033[H\033[0;%d;%dm\033[Kg", (ink < 8 ? 30 : 82) + ink,
				 40 + ground));
			CHECK(!fsync(fb.fd), "fsync: %m");
			on_dark = is_on_dark(panel);
			CHECK(!round || ground % 7 || on_dark == !ground, "wrong ground");
		}
	}

	say("\033[0m");
}

static int lines_in_a_second(void)
{
	__u64 end = now_ns() + 1000 * MS;
	int lines = 0;

	for (; now_ns() < end; lines++) {
		say("line\r\n");
		sleep_ms(1);
	}

	return lines;
}

static pid_t start_nuisance(struct panel *panel, int kind)
{
	pid_t child = fork();
	struct fbdev fb;

	if (child)
		return child;

	fbdev_open(&fb, panel);
	panel_blank_picture(panel, &picture);
	for (int i = 0;; i++) {
		if (kind == FBIOPAN_DISPLAY) {
			fbdev_pan(&fb, 0);
		} else if (kind == FBIOBLANK) {
			fbdev_blank(&fb, i % 2);
		} else {
			fb.map[0] ^= 0xff;
			fb.map[1] ^= 0xff;
			CHECK(!ioctl(fb.fd, FBIO_WAITFORVSYNC, &(__u32) { 0 }), "wait: %m");
		}
	}
}

/*
 * The console is on the first panel. Programs pan the second, wait for it, blank it, and
 * meet a bus that times out. The machine's clock is virtual, so this counts sleeps only.
 */
TEST(console_not_stalled, "lcd-and-oled", BY_NAME_ONLY)
{
	static const int kinds[] = { FBIOPAN_DISPLAY, FBIO_WAITFORVSYNC, FBIOBLANK };
	pid_t children[COUNT(kinds)];
	int alone;

	open_terminal(1);
	CHECK(!ioctl(tty, KDSETMODE, KD_GRAPHICS), "leaving text mode: %m");
	alone = lines_in_a_second();

	for (int i = 0; i <= COUNT(kinds); i++) {
		int lines;

		if (i < COUNT(kinds)) {
			children[i] = start_nuisance(&panels[1], kinds[i]);
		} else {
			rig_set("fail_stall_ms", 1000);
			rig_break(0, 1);
		}

		lines = lines_in_a_second();
		CHECK(lines >= alone * 9 / 10, "%d lines and not %d, at step %d", lines, alone, i);
	}

	for (int i = 0; i < COUNT(kinds); i++)
		CHECK(!kill(children[i], SIGKILL) && waitpid(children[i], NULL, 0) > 0, "kill: %m");

	CHECK(!ioctl(tty, KDSETMODE, KD_TEXT), "entering text mode: %m");
	klog_claim("a transfer failed");
}

TEST(console_switching, "lit-zjy040-spi4-pump", BY_NAME_ONLY)
{
	struct picture first, other;
	struct buffer buffer;
	struct kms kms;

	open_terminal(1);
	print_and_scroll(panel, "one");
	first = picture;
	open_terminal(2);
	print_and_scroll(panel, "two");

	/* As X does it: text mode comes back while it is still the master. */
	CHECK(!ioctl(tty, KDSETMODE, KD_GRAPHICS), "leaving text mode: %m");
	kms_start(&kms, panel, &buffer, &other);
	panel_expect(panel, &other, SOON_MS);
	CHECK(!ioctl(tty, KDSETMODE, KD_TEXT), "entering text mode: %m");
	panel_expect(panel, &picture, SOON_MS);
	kms_close(&kms);

	open_terminal(1);
	panel_expect(panel, &first, SOON_MS);
}

/* Load a PSF 2 file of narrow glyphs, as setfont does. */
static void load_font(const char *path)
{
	size_t len;
	const struct {
		__u32 magic, version, start, flags, count, glyph_size, height, width;
	} *psf = (void *)read_file(path, &len);
	const char *names = (char *)psf + psf->start + psf->count * psf->glyph_size;

	CHECK_EQ(psf->magic, 0x864ab572);
	CHECK_EQ(psf->glyph_size, psf->height);

	/* After the glyphs come their characters, in UTF-8. */
	for (int c = 0xa0; c <= 0xff; c++)
		CHECK(memmem(names, (char *)psf + len - names,
			     (char[]) { 0xc0 | c >> 6, 0x80 | (c & 0x3f) }, 2),
		      "%s lacks U+%04X", path, c);

	memset(glyphs, 0, sizeof(glyphs));
	for (int i = 0; i < psf->count; i++)
		memcpy(glyphs + 32 * i, (char *)psf + psf->start + i * psf->height, psf->height);

	font = (struct console_font_op) {
		KD_FONT_OP_SET, 0, psf->width, psf->height, psf->count, glyphs
	};
	CHECK(!ioctl(tty, KDFONTOP, &font), "loading %s: %m", path);
}

/* The fonts are those of the package; see tests/apps/run.sh. */
TEST(console_fonts, "@(fb-1bpp|lit-zjy040-spi4-pump)", BY_NAME_ONLY)
{
	static const struct {
		int width, height, columns, rows;
	} sizes[] = { { 4, 6, 32, 10 }, { 6, 8, 21, 8 } };
	struct winsize window;

	for (int i = 0; i < COUNT(sizes); i++) {
		open_terminal(1);
		load_font(text("/data/monopanel-%dx%d.psf", sizes[i].width, sizes[i].height));
		CHECK(!ioctl(tty, TIOCGWINSZ, &window), "reading the size: %m");
		CHECK_EQ(window.ws_col, sizes[i].columns);
		CHECK_EQ(window.ws_row, sizes[i].rows);
		CHECK(memcmp(glyphs + 32 * 'o', glyphs + 32 * 'g', 32), "the font has no letters");
		print_and_scroll(panel, "raspberry login:");
	}
}
