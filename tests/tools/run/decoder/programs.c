// SPDX-License-Identifier: GPL-2.0-only
/* Programs as people write them: each is understood untold, and shown in whole frames. */

#include "stream.h"

static void begin(const char *glass, int rows, bool interleaved)
{
	stream_begin(glass, CONTROLLERS);
	COMMAND(0xae, 0xd5, 0x80, 0xa8, rows - 1, 0xd3, 0, 0x40, 0xa1, 0xc8, 0xda,
		interleaved ? 0x12 : 0x02, 0x81, 0xcf, 0xd9, 0xf1, 0xa4, 0xa6, 0xaf);
}

static void window(int left, int width, int height)
{
	COMMAND(0x20, 0, 0x21, left, left + width - 1, 0x22, 0, height / 8 - 1);
	send_noise(width * height / 8);
}

static void pages(int left, int width, int height)
{
	for (int page = 0; page < height / 8; page++) {
		COMMAND(0xb0 | page, left & 15, 0x10 | left >> 4);
		send_noise(width);
	}
}

static void expect_module(int width, int height)
{
	struct module module;

	stream_flush();
	module = module_of(display.guess.best);
	CHECK_EQ(module.width, width);
	CHECK_EQ(module.height, height);
	expect_same_picture(&module);
}

static void expect_scroll(const char *glass, const __u8 *commands, int len)
{
	begin(glass, 64, true);
	window(0, 128, 64);
	send_commands(commands, len);
	scroll_steps(9);
	expect_module(128, 64);
}

void test_usual_programs(void)
{
	static const int sizes[][3] = {
		{ 128, 64, 0 }, { 128, 32, 0 }, { 96, 16, 0 }, { 72, 40, 28 }, { 64, 48, 32 },
		{ 64, 32, 32 },
	};

	for (int i = 0; i < 2 * COUNT(sizes); i++) {
		int width = sizes[i / 2][0], height = sizes[i / 2][1];

		begin(text("ssd1306 width=%d height=%d", width, height), height,
		      height > 32 || width == 64);
		(i % 2 ? pages : window)(sizes[i / 2][2], width, height);
		expect_module(width, height);
	}

	for (int left = 0; left <= 2; left += 2) {
		begin("sh1106", 64, true);
		pages(left, 132 - 2 * left, 64);
		expect_module(128, 64);
	}

	for (int i = 0; i < 2; i++) {
		begin("ssd1305 height=32 layout=alt first=4 com=0", 32, true);
		COMMAND(0xad, 0x8e, 0xd8, 0x05, 0x91, 0x3f, 0x3f, 0x3f, 0x3f);
		(i ? pages : window)(4, 128, 32);
		expect_module(128, 32);
	}

	expect_scroll("ssd1306", (__u8[]){ 0x26, 0, 0, 7, 7, 0, 0xff, 0x2f }, 8);
	expect_scroll("ssd1306", (__u8[]){ 0xa3, 0, 64, 0x2a, 0, 0, 0, 7, 1, 0x2f }, 10);
	expect_scroll("ssd1309", (__u8[]){ 0x27, 0, 2, 4, 5, 0, 8, 99, 0x2f }, 9);
	expect_scroll("ssd1315", (__u8[]){ 0x29, 1, 0, 7, 7, 2, 0, 127, 0x2f }, 9);
}

enum style { ONE_WINDOW, WINDOWS, COLUMNS, PAGES, SH1106_PAGES, BOTTOM_FIRST, TWO_LINES, STYLES };

static enum style style;
static int first_counted, shown;

/* Each frame has its number in every byte. */
static void expect_whole_frame(const struct decoder *decoder)
{
	int number = decoder->ram[1][64];

	for (int page = 0; number >= first_counted && page < 8; page++)
		for (int pin = 4; pin < 128; pin++)
			CHECK(decoder->ram[page][pin] == number ||
			      (style == TWO_LINES && page % 4 != 1),
			      "style %d showed a part of frame %d", style, number);

	shown += number >= first_counted;
}

static void send_frame(int number, int stall_page)
{
	__u8 bytes[128];

	memset(bytes, number, sizeof(bytes));
	if (style == WINDOWS || style == COLUMNS || (style == ONE_WINDOW && number == 1))
		COMMAND(0x20, style == COLUMNS, 0x21, 0, 127, 0x22, 0, 7);

	for (int page = 0; page < 8; page++) {
		if (style == TWO_LINES && page % 4 != 1)
			continue;
		if (style >= PAGES)
			COMMAND(0xb0 | (style == BOTTOM_FIRST ? 7 - page : page),
				style == SH1106_PAGES ? 2 : 0, 0x10);

		send_data(bytes, sizeof(bytes));
		clock_ns += page == stall_page ? 1000 * MS_IN_NS : 3 * MS_IN_NS;
		display_tick(&display, clock_ns);
	}
}

/* The program is held up in the middle of its third frame, and never pauses again. */
void test_whole_frames(void)
{
	on_show = expect_whole_frame;

	for (int i = 0; i < STYLES * 8; i++) {
		style = i / 8;
		first_counted = 256;
		begin("ssd1306", 64, true);
		for (int number = 1; number <= 4; number++)
			send_frame(number, number == 3 ? i % 8 : -1);

		first_counted = 1;
		shown = 0;
		for (int number = 5; number < 25; number++)
			send_frame(number, -1);

		CHECK(shown >= 19, "style %d showed only %d frames", style, shown);
	}
}
