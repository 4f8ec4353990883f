// SPDX-License-Identifier: GPL-2.0-only
/* The framebuffer console, checked against its own font */

#include <fcntl.h>
#include <linux/kd.h>
#include <linux/vt.h>
#include <sys/ioctl.h>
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

/* The text survives each change of depth. */
TEST(console_depths, "fb-1bpp", BY_NAME_ONLY)
{
	struct fbdev fb;

	open_terminal(1);
	fbdev_open(&fb, panel);

	for (int bpp = 8; bpp <= 32; bpp *= 2) {
		print_and_scroll(panel, "depth");
		fbdev_set_mode(&fb, bpp, 1 + bpp / 32);
		CHECK(!fsync(fb.fd), "fsync: %m");
		panel_expect(panel, &picture, 0);
	}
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

TEST(console_rotation, "lit-zjy040-spi4-pump", BY_NAME_ONLY)
{
	struct picture turned;

	open_terminal(1);
	print_and_scroll(panel, "turn");

	turned = picture;
	for (int y = 0; y < 64; y++)
		for (int x = 0; x < 128; x++)
			turned.lit[y][x] = picture.lit[63 - y][127 - x];

	write_file("/sys/class/graphics/fbcon/rotate", "2");
	panel_expect(panel, &turned, SOON_MS);
	write_file("/sys/class/graphics/fbcon/rotate", "0");
	panel_expect(panel, &picture, SOON_MS);
}

/* Load a PSF 2 file of narrow glyphs, as setfont does. */
static void load_font(const char *path)
{
	const struct {
		__u32 magic, version, start, flags, count, glyph_size, height, width;
	} *psf = (void *)read_file(path, NULL);

	CHECK_EQ(psf->magic, 0x864ab572);
	CHECK_EQ(psf->glyph_size, psf->height);

	memset(glyphs, 0, sizeof(glyphs));
	for (int i = 0; i < psf->count; i++)
		memcpy(glyphs + 32 * i, (char *)psf + psf->start + i * psf->height, psf->height);

	font = (struct console_font_op) {
		KD_FONT_OP_SET, 0, psf->width, psf->height, psf->count, glyphs
	};
	CHECK(!ioctl(tty, KDFONTOP, &font), "loading %s: %m", path);
}

/* The fonts are those that the manual's recipe makes; see tests/apps/run.sh. */
TEST(console_fonts, "@(fb-1bpp|lit-zjy040-spi4-pump)", BY_NAME_ONLY)
{
	static const struct {
		int width, height, columns, rows;
	} sizes[] = { { 4, 6, 32, 10 }, { 6, 8, 21, 8 } };
	struct winsize window;

	for (int i = 0; i < COUNT(sizes); i++) {
		open_terminal(1);
		load_font(text("/data/%dx%d.psf", sizes[i].width, sizes[i].height));
		CHECK(!ioctl(tty, TIOCGWINSZ, &window), "reading the size: %m");
		CHECK_EQ(window.ws_col, sizes[i].columns);
		CHECK_EQ(window.ws_row, sizes[i].rows);
		CHECK(memcmp(glyphs + 32 * 'o', glyphs + 32 * 'g', 32), "the font has no letters");
		print_and_scroll(panel, "raspberry login:");
	}
}
