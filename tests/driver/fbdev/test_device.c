// SPDX-License-Identifier: GPL-2.0-only
/* The framebuffer device: reads, writes and mappings of any shape, and their lifetime */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "e2e.h"

static struct picture picture;
static struct fbdev fb;

/* Invert the pixels @first to @end - 1, counted along the lines, with one write(). */
static void invert_run(struct panel *panel, int first, int end)
{
	const int size = fb.var.bits_per_pixel / 8, width = picture.width;
	int from = first / width * fb.fix.line_length + first % width * size;
	int to = (end - 1) / width * fb.fix.line_length + ((end - 1) % width + 1) * size;

	for (int i = first; i < end; i++)
		picture.lit[i / width][i % width] ^= 1;

	CHECK(!fbdev_write_bytes(&fb, &picture, from, to), "write: %m");
	panel_expect(panel, &picture, SOON_MS);
}

TEST(any_write, "lit-@(zjy040-spi4-pump|16bpp|72x40|rotate-st7565-90)", 0)
{
	int width, all;

	fbdev_open(&fb, panel);
	panel_blank_picture(panel, &picture);
	width = picture.width;
	all = width * picture.height;

	invert_run(panel, 0, width);
	invert_run(panel, 3 * width - 1, 3 * width);
	invert_run(panel, 4 * width, 4 * width + 1);
	invert_run(panel, all - 9, all);

	for (int i = 0; i < 20; i++) {
		int first = random_below(all), end = first + random_between(1, 2 * width);

		invert_run(panel, first, end < all ? end : all);
	}
}

/* The last memory page holds just one line. */
TEST(last_line, "lit-128x33", 0)
{
	fbdev_open(&fb, panel);
	panel_blank_picture(panel, &picture);

	picture_fill(&picture, (struct rect) { 0, 32, 128, 33 }, true);
	memset(fb.map + 32 * fb.fix.line_length, 0xff, 128 * 4);
	panel_expect(panel, &picture, SOON_MS);
}

/* Bytes that cut through pixels and lines come back as they were written. */
TEST(any_bytes, "fb-odd", 0)
{
	static __u8 want[MAX_SIDE * MAX_SIDE * 8], got[sizeof(want)];

	fbdev_open(&fb, panel);

	for (int bpp = 1; bpp <= 32; bpp = bpp == 1 ? 8 : 2 * bpp) {
		int size;

		fbdev_set_mode(&fb, bpp, 2);
		size = fb.fix.smem_len;
		memset(want, 0, size);

		for (int round = 0; round < 30; round++) {
			int from = random_below(size), len = random_between(1, 700);
			int fits = from + len <= size ? len : size - from;

			for (int i = 0; i < len; i++)
				want[from + i] = random_below(256);

			CHECK_EQ(pwrite(fb.fd, want + from, len, from), fits);
			CHECK_EQ(pread(fb.fd, got, len, from), fits);
			CHECK(!memcmp(got, want + from, fits), "read() differs from write()");
		}

		CHECK_EQ(pread(fb.fd, got, sizeof(got), 0), size);
		CHECK(!memcmp(got, want, size) && !memcmp(fb.map, want, size), "bytes were lost");

		CHECK_EQ(pread(fb.fd, got, 1, size), 0);
		CHECK_EQ(pread(fb.fd, got, 1, 1LL << 40), 0);
		CHECK_EQ(pwrite(fb.fd, want, 0, size), 0);
		CHECK_EQ(pwrite(fb.fd, want, 5, size - 2), 2);
		CHECK(pwrite(fb.fd, want, 1, size) < 0 && errno == ENOSPC, "at the end: %m");
		CHECK(pwrite(fb.fd, want, 1, 1LL << 32) < 0 && errno == EFBIG, "beyond it: %m");
	}
}

static __u8 *map_of(int fd, size_t offset, size_t len, int flags)
{
	__u8 *map = mmap(NULL, len, PROT_READ | PROT_WRITE, flags, fd, offset);

	CHECK(map != MAP_FAILED, "mapping %zu bytes at %zu: %m", len, offset);

	return map;
}

/* @map starts at @line. Each store is made twice, since the first finds no page mapped. */
static void expect_stores_show(struct panel *panel, __u8 *map, int line)
{
	for (int x = 0; x < 2; x++) {
		picture.lit[line][x] ^= 1;
		memset(map + 4 * x, picture.lit[line][x] ? 0xff : 0, 4);
		panel_expect(panel, &picture, SOON_MS);
	}
}

TEST(any_mapping, "lit-zjy040-spi4-pump", 0)
{
	const int page = getpagesize();
	struct stat node;
	int status;
	__u8 *map;

	fbdev_open(&fb, panel);
	panel_blank_picture(panel, &picture);

	expect_stores_show(panel, map_of(fb.fd, page, 10, MAP_SHARED), page / 512);

	/* A second node for the device, as a container has */
	CHECK(!fstat(fb.fd, &node) && !mknod("/dev/fb-twin", S_IFCHR | 0600, node.st_rdev),
	      "making a node: %m");
	map = map_of(open("/dev/fb-twin", O_RDWR), 0, page, MAP_SHARED);
	unlink("/dev/fb-twin");
	expect_stores_show(panel, map, 0);

	/* A mapping that was split, and one whose pages were first read */
	CHECK(!munmap(fb.map, page), "unmapping: %m");
	CHECK_EQ(fb.map[page + 512], 0);
	expect_stores_show(panel, fb.map + page + 512, page / 512 + 1);

	memset(map_of(fb.fd, 0, 32768, MAP_PRIVATE), 0xff, 32768);
	sleep_ms(SOON_MS);
	panel_expect(panel, &picture, 0);

	/* Programs map more than there is. Only the use of it is an error. */
	map = map_of(fb.fd, 0, 1 << 20, MAP_SHARED);
	expect_stores_show(panel, map, 0);
	if (!fork()) {
		map[1 << 19] = 1;
		_exit(0);
	}
	wait(&status);
	CHECK(WIFSIGNALED(status) && WTERMSIG(status) == SIGBUS, "the store gave %#x", status);
}

/* A whole frame takes 0.1 s here, and a second one is sent while the first is on its way. */
TEST(fsync, "lit-100khz", 0)
{
	fbdev_open(&fb, panel);
	panel_blank_picture(panel, &picture);

	for (int round = 0; round < 8; round++) {
		for (int frame = 0; frame <= round / 4; frame++) {
			sleep_ms(20);
			picture_noise(&picture, picture_whole(&picture));
			if (round & 1)
				fbdev_paint(&fb, &picture);
			else
				CHECK(!fbdev_write(&fb, &picture, 0, picture.height), "write: %m");
		}

		if (round & 2)
			CHECK(!ioctl(fb.fd, FBIO_WAITFORVSYNC, &(__u32) { 0 }), "waiting: %m");
		else
			CHECK(!fsync(fb.fd), "fsync: %m");
		panel_expect(panel, &picture, 0);
	}
}

/* The old mapping stays memory, and has nothing to do with the next device. */
TEST(mapping_outlives_panel, "lit-zjy040-spi4-pump", 0)
{
	struct fbdev old;

	fbdev_open(&old, panel);
	panel_blank_picture(panel, &picture);
	old.map[0] = 0xff;
	panel_unbind(panel);
	memset(old.map, 0xff, old.fix.smem_len);
	CHECK(write(old.fd, "", 1) < 0 && errno == ENODEV, "writing: %m");

	panel_bind(panel);
	memset(old.map, 0xfe, old.fix.smem_len);
	sleep_ms(SOON_MS);
	CHECK_EQ(old.map[old.fix.smem_len - 1], 0xfe);
	fbdev_close(&old);
	panel_expect(panel, &picture, 0);
}

/* The picture outlives its program, and comes back after a DRM client. */
TEST(one_shot, "lit-@(gme12864-i2c-bare|zjy040-spi4-pump)", 0)
{
	struct picture other;
	struct buffer buffer;
	struct kms kms;

	panel_blank_picture(panel, &picture);

	for (int mapped = 0; mapped < 2; mapped++) {
		picture_noise(&picture, picture_whole(&picture));
		fbdev_open(&fb, panel);
		if (mapped)
			fbdev_paint(&fb, &picture);
		else
			CHECK(!fbdev_write(&fb, &picture, 0, picture.height), "write: %m");
		fbdev_close(&fb);

		sleep_ms(5000);
		panel_expect(panel, &picture, 0);
	}

	kms_start(&kms, panel, &buffer, &other);
	panel_expect(panel, &other, 0);
	kms_close(&kms);
	panel_expect(panel, &picture, SOON_MS);
}

/* The second write comes while the first is on the bus, so its work is waiting. */
TEST(cancelled_work, "lit-100khz", 0)
{
	panel_blank_picture(panel, &picture);

	for (int round = 0; round < 4; round++) {
		fbdev_open(&fb, panel);
		for (int i = 0; i < 2; i++) {
			picture_noise(&picture, picture_whole(&picture));
			CHECK(!fbdev_write(&fb, &picture, 0, 64), "write: %m");
			sleep_ms(30);
		}
		rig_set("cancel_deferred", fb.fd);

		/* Every close() cancels, and not only the last. */
		if (round % 2) {
			picture_invert(&picture);
			CHECK(!fbdev_write(&fb, &picture, 0, 64), "write: %m");
			panel_expect(panel, &picture, SOON_MS);
		}
		fbdev_close(&fb);
		panel_expect(panel, &picture, SOON_MS);
	}
}

/* The disk fills the page long after the fault that has told the driver of it. */
TEST(direct_read, "lit-zjy040-spi4-pump", 0)
{
	int disk = open("/sys/kernel/debug/rig/disk", O_RDONLY);

	fbdev_open(&fb, panel);
	panel_blank_picture(panel, &picture);

	for (int page = 0; page < 3; page++) {
		CHECK_EQ(read(disk, fb.map + 4096 * page, 4096), 4096);
		if (page == 1)
			CHECK(!fsync(fb.fd), "fsync: %m");
		if (page == 2)
			CHECK(!msync(fb.map, fb.fix.smem_len, MS_SYNC), "msync: %m");

		picture_fill(&picture, (struct rect) { 0, 8 * page, 128, 8 * page + 8 }, true);
		panel_expect(panel, &picture, page ? 0 : SOON_MS);
	}
}

/* A backlight hears the blanking of every framebuffer, and must follow only its panel. */
TEST(foreign_blanking, "lcd-and-oled", 0)
{
	struct fbdev other;

	fbdev_open(&fb, panel);
	fbdev_open(&other, &panels[1]);

	for (int i = 0; i < 8; i++) {
		if (i == 4)
			write_file(panel_file(panel, "standby"), "1");
		fbdev_blank(&other, i % 2);
		sleep_ms(SOON_MS);
		board_pump();
		CHECK_EQ(panel->model.level[LED], i < 4);
	}
}
