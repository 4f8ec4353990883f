// SPDX-License-Identifier: GPL-2.0-only
/* Packs bytes into messages with any mix of control bytes, and runs the tests. */

#include <sys/wait.h>
#include <unistd.h>

#include "stream.h"

struct display display;
long long clock_ns;
void (*on_show)(const struct decoder *decoder);

static __u8 message[4096];
static int message_len;

static void show(void *context, const struct decoder *decoder)
{
	if (on_show)
		on_show(decoder);
}

void stream_begin(const char *glass, enum controller told)
{
	reference_init(glass);
	display_init(&display, told, show, NULL);
}

void stream_flush(void)
{
	if (message_len) {
		reference_write(message, message_len);
		display_write(&display, message, message_len, clock_ns);
	}

	message_len = 0;
}

/* Single bytes leave the message open, so the next call may go on with the other kind. */
static void send(__u8 kind, const __u8 *bytes, int len)
{
	while (len) {
		bool single = random_below(2) && message_len < 2000;
		int count = single ? 1 : random_between(1, len);

		message[message_len++] = kind | single << 7;
		memcpy(&message[message_len], bytes, count);
		message_len += count;
		bytes += count;
		len -= count;
		if (!single || !random_below(4))
			stream_flush();
	}
}

void send_commands(const __u8 *bytes, int len)
{
	send(0x00, bytes, len);
}

void send_data(const __u8 *bytes, int len)
{
	send(0x40, bytes, len);
}

void send_noise(int len)
{
	__u8 bytes[len];

	for (int i = 0; i < len; i++)
		bytes[i] = random_below(256);
	send_data(bytes, len);
}

void scroll_steps(int count)
{
	stream_flush();
	for (int i = 0; i < count; i++) {
		display_tick(&display, clock_ns);
		CHECK(display.step_at != NEVER, "nothing scrolls");
		clock_ns = display.step_at;
		display_tick(&display, clock_ns);
		CHECK_EQ(display.guess.best->motion.scans, reference_step());
	}
}

void expect_same_picture(const struct module *module)
{
	__u8 row[RAM_COLUMNS];

	stream_flush();
	for (int y = 0; y < module->height; y++) {
		module_row(module, display.guess.best, y, row);
		for (int x = 0; x < module->width; x++)
			CHECK(row[x] == reference_pixel(x, y), "pixel %d,%d differs on chip %d",
			      x, y, display.guess.best->controller);
	}
}

static bool passes(const char *name, void (*test)(void))
{
	int status = -1;

	if (!fork()) {
		/* A stream that hangs the decoder must fail the test. */
		alarm(600);
		test();
		exit(0);
	}

	wait(&status);
	printf("%s run/%s\n", status ? "not ok" : "ok", name);

	return !status;
}

int main(void)
{
	int passed;

	setlinebuf(stdout);
	random_seed = (getenv("SEED") ? strtoul(getenv("SEED"), NULL, 0) : 1) | 1 << 30;
	passed = passes("random-streams", test_random_streams);
	passed &= passes("usual-programs", test_usual_programs);
	passed &= passes("whole-frames", test_whole_frames);
	passed &= passes("any-bytes", test_any_bytes);

	return !passed;
}
