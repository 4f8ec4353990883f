// SPDX-License-Identifier: GPL-2.0-only
/* Contrast, tone and debugfs, used as from a shell */

#include <errno.h>
#include <sys/wait.h>
#include <unistd.h>

#include "e2e.h"

static struct picture picture;
static struct buffer buffer;
static struct kms kms;

static int contrast_of(const struct panel *panel)
{
	board_pump();

	return panel->model.reg.contrast;
}

static const char contrast_boards[] =
	"lit-@(@(gme*|zjy*3|sh1107-spi4)-pump|zp12*4-ext|@(pc|uc)*4-vdd|sh*6-i2c|st7565-spi4)";

TEST(contrast, contrast_boards, 0)
{
	const struct glass *glass = &panel->model.glass;
	char *file = panel_file(panel, "contrast");
	int max = glass->max_v0_mv == 10500 ? 48 : glass->max_contrast;

	kms_start(&kms, panel, &buffer, &picture);
	CHECK_EQ(read_number(file), contrast_of(panel));
	CHECK_EQ(read_number(panel_file(panel, "max_contrast")), max);

	write_file(file, text("%d\n", max));
	CHECK_EQ(contrast_of(panel), max);
	CHECK_EQ(try_write(file, text("%d", max + 1)), EINVAL);
	CHECK_EQ(try_write(file, "-1"), EINVAL);
	CHECK_EQ(try_write(file, "bright"), EINVAL);

	/* On the way, the PCF8812 must not combine its old range with the new step. */
	write_file(file, text("%d", max / 2));
	CHECK_EQ(contrast_of(panel), max / 2);

	write_file(file, "0");
	CHECK_EQ(contrast_of(panel), glass->chip & (SSD1315 | LIKE_PCD8544) ? 1 : 0);

	CHECK(!kms_power(&kms, false), "DPMS: %m");
	forget_history(panel);
	write_file(file, "0x21");
	sleep_ms(100);
	board_pump();
	CHECK_EQ(panel->model.traffic.transfers, 0);

	CHECK(!kms_power(&kms, true), "DPMS: %m");
	CHECK_EQ(contrast_of(panel), 0x21);
	panel_expect(panel, &picture, 0);

	CHECK_EQ(!find_path(panel_file(panel, "backlight/*")), !!(glass->chip & LCD_CHIPS));
}

TEST(backlight, "lit-@(gme12864-i2c-pump|zp12-spi4-ext)", 0)
{
	char *device = find_path("/sys/class/backlight/monopanel-*");

	CHECK(device, "there is no backlight device");
	kms_start(&kms, panel, &buffer, &picture);
	CHECK_EQ(read_number(text("%s/max_brightness", device)), panel->model.glass.max_contrast);

	write_file(text("%s/brightness", device), "40");
	CHECK_EQ(contrast_of(panel), 40);
	CHECK_EQ(read_number(panel_file(panel, "contrast")), 40);

	write_file(panel_file(panel, "contrast"), "41");
	CHECK_EQ(read_number(text("%s/brightness", device)), 41);

	forget_history(panel);
	write_file(text("%s/bl_power", device), "4");
	expect_way_down(panel);
	picture_mutate(&picture);
	kms_show(&kms, &buffer, &picture);
	write_file(text("%s/bl_power", device), "0");
	expect_way_up(panel);
	panel_expect(panel, &picture, 0);
	CHECK_EQ(contrast_of(panel), 41);
}

static char *checksum_of(const struct panel *panel)
{
	return read_file(panel_file(panel, "checksum"), NULL);
}

TEST(standby, "lit-@(gme12864-i2c-pump|pcog12864p-spi4-vdd)", SAMPLED)
{
	char *standby = panel_file(panel, "standby"), *before;

	kms_start(&kms, panel, &buffer, &picture);
	before = checksum_of(panel);
	shell(text("[ $(stat -c %%a %s) = 400 ]", panel_file(panel, "checksum")));
	CHECK_EQ(try_write(standby, "soon"), EINVAL);
	CHECK_EQ(read_number(standby), 0);

	forget_history(panel);
	write_file(standby, "1\n");
	expect_way_down(panel);
	CHECK_EQ(read_number(standby), 1);

	/* Neither a frame nor DPMS ends it, but the checksum follows the picture. */
	picture.lit[63][127] ^= 1;
	kms_show(&kms, &buffer, &picture);
	CHECK(strcmp(checksum_of(panel), before), "a pixel left the checksum at %s", before);
	picture.lit[63][127] ^= 1;
	kms_show(&kms, &buffer, &picture);
	CHECK(!strcmp(checksum_of(panel), before), "the same picture has another checksum");

	picture_invert(&picture);
	kms_show(&kms, &buffer, &picture);
	CHECK(!kms_power(&kms, false) && !kms_power(&kms, true), "DPMS: %m");
	panel_expect_unpowered(panel);

	write_file(standby, "0");
	expect_way_up(panel);
	panel_expect(panel, &picture, 0);
}

TEST(status, "lit-100khz", 0)
{
	const char *form = "panel %*[^\n] state %15s clock-hz %d repaint-us %d";
	char *file = panel_debugfs(panel, "status"), state[16];
	int hz, us, fields;

	kms_start(&kms, panel, &buffer, &picture);
	fields = sscanf(read_file(file, NULL), form, state, &hz, &us);
	CHECK_EQ(fields, 3);
	CHECK(!strcmp(state, "lit"), "the state is %s", state);
	CHECK_EQ(hz, 100000);
	CHECK(us >= 1024 * 90 && us < 1100 * 90, "all RAM took %d us", us);

	CHECK(!kms_power(&kms, false), "DPMS: %m");
	CHECK(strstr(read_file(file, NULL), "\nstate off\n"), "the state is not off");
}

TEST(contrast_in_flush, "lit-@(100khz|limit-spi3|limit-smbus)", 0)
{
	int status;

	kms_start(&kms, panel, &buffer, &picture);

	if (!fork()) {
		for (int value = 1; value <= 60; value++) {
			write_file(panel_file(panel, "contrast"), text("%d", value));
			sleep_ms(3);
		}
		exit(0);
	}

	while (!waitpid(-1, &status, WNOHANG)) {
		picture_noise(&picture, picture_whole(&picture));
		kms_show(&kms, &buffer, &picture);
		panel_expect(panel, &picture, SOON_MS);
	}

	CHECK_EQ(status, 0);
	CHECK_EQ(contrast_of(panel), 60);
}

/* The 8x8 tile at column 8 n is grey 17 n, from black to white. */
static void draw_grey_steps(void)
{
	for (int y = 0; y < 64; y++)
		for (int x = 0; x < 128; x++)
			memset(buffer.pixels + y * buffer.pitch + 4 * x, x / 8 * 17, 4);

	CHECK(!kms_dirty(&kms, &buffer, NULL, 0), "reporting damage: %m");
}

static void expect_lit_from(struct panel *panel, int x, bool inverted)
{
	picture_fill(&picture, picture_whole(&picture), inverted);
	picture_fill(&picture, (struct rect) { x, 0, 128, 64 }, !inverted);
	panel_expect(panel, &picture, 0);
}

TEST(tone, "tone", 0)
{
	static const int lit_in_tile[16] = {
		0, 4, 9, 13, 17, 21, 26, 30, 34, 38, 43, 47, 51, 55, 60, 64
	};

	kms_start(&kms, panel, &buffer, &picture);
	draw_grey_steps();

	/* The node asks for dithering: each tile has its share of 64 pixels. */
	CHECK_EQ(read_number(panel_file(panel, "dither")), 1);
	board_pump();
	panel_capture(panel, &picture);
	for (int tile = 0; tile < 16; tile++) {
		int lit = 0;

		for (int i = 0; i < 64; i++)
			lit += picture.lit[24 + i / 8][8 * tile + i % 8];
		CHECK_EQ(lit, lit_in_tile[tile]);
	}

	/* The pattern does not depend on the clip, so a still picture is free. */
	forget_history(panel);
	for (int i = 0; i < 10; i++) {
		struct rect clip = picture_random_rect(&picture);

		CHECK(!kms_dirty(&kms, &buffer, &clip, 1), "reporting damage: %m");
	}
	panel_expect(panel, &picture, 0);
	CHECK_EQ(panel->model.traffic.transfers, 0);

	/* Changes show without the client's help. The node's threshold is 40. */
	write_file(panel_file(panel, "dither"), "0\n");
	expect_lit_from(panel, 3 * 8, false);
	write_file(panel_file(panel, "threshold"), "170");
	expect_lit_from(panel, 10 * 8, false);
	write_file(panel_file(panel, "threshold"), "171");
	write_file(panel_file(panel, "invert"), "on");
	expect_lit_from(panel, 11 * 8, true);

	CHECK_EQ(try_write(panel_file(panel, "threshold"), "0"), EINVAL);
	CHECK_EQ(try_write(panel_file(panel, "threshold"), "256"), EINVAL);
	CHECK_EQ(try_write(panel_file(panel, "invert"), "maybe"), EINVAL);
	CHECK_EQ(read_number(panel_file(panel, "threshold")), 171);
	CHECK_EQ(read_number(panel_file(panel, "invert")), 1);

	/* They are kept while the panel is off. */
	CHECK(!kms_power(&kms, false), "DPMS: %m");
	write_file(panel_file(panel, "invert"), "0");
	panel_expect_unpowered(panel);
	CHECK(!kms_power(&kms, true), "DPMS: %m");
	expect_lit_from(panel, 11 * 8, false);
}

TEST(debugfs, "@(lit-@(sh1106-spi4|72x40|row-lcd)|variant-sh1107-odd)", 0)
{
	long frames, bytes;
	struct picture sent = {};
	FILE *file;

	kms_start(&kms, panel, &buffer, &picture);
	frames = panel_counter(panel, "frames");

	picture_scroll(&picture, 5);
	kms_show(&kms, &buffer, &picture);
	kms_show(&kms, &buffer, &picture);
	CHECK_EQ(panel_counter(panel, "frames"), frames + 1);
	CHECK_EQ(panel_counter(panel, "errors"), 0);

	bytes = panel_counter(panel, "bytes");
	write_file(panel_file(panel, "contrast"), "7");
	CHECK_EQ(panel_counter(panel, "bytes"), bytes + 2);

	file = fopen(panel_debugfs(panel, "picture.pbm"), "r");
	CHECK(file && picture_read_pbm(&sent, file, "picture.pbm"), "no picture");
	panel_expect(panel, &sent, 0);
	CHECK(!memcmp(&sent, &picture, sizeof(sent)), "not the picture that was drawn");
}
