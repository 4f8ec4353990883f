// SPDX-License-Identifier: GPL-2.0-only
/* What flips and vblank waits say about time */

#include <sys/ioctl.h>

#include "e2e.h"

#define BOARDS	"lit-@(zjy040-i2c-pump|pcog12864p-spi4-vdd|rotate-72x40)"

/* Events count whole microseconds. */
#define GRAIN_NS	1000

struct scan {
	__u32 sequence;
	__s64 ns;
};

static struct picture picture;
static struct buffer buffer;
static struct kms kms;
static __s64 period_ns;

static void start(struct panel *panel)
{
	kms_start(&kms, panel, &buffer, &picture);
	period_ns = kms.mode.htotal * kms.mode.vtotal * MS / kms.mode.clock;
}

static struct scan wait_for_scan(int ahead)
{
	union drm_wait_vblank wait = { .request = { _DRM_VBLANK_RELATIVE, ahead } };

	CHECK(!ioctl(kms.fd, DRM_IOCTL_WAIT_VBLANK, &wait), "waiting for a vblank: %m");

	return (struct scan) {
		wait.reply.sequence, wait.reply.tval_sec * 1000 * MS + wait.reply.tval_usec * 1000
	};
}

/* The scan began after the flip was asked for, and is the one that runs when it ends. */
static struct scan flip(void)
{
	__s64 asked = now_ns(), ended;
	struct drm_event_vblank event;
	struct scan scan;

	CHECK(!kms_flip(&kms, &buffer, &event), "flipping: %m");
	ended = now_ns();
	scan = (struct scan) { event.sequence, event.tv_sec * 1000 * MS + event.tv_usec * 1000 };

	CHECK(scan.ns + GRAIN_NS > asked, "the scan began %lld us before the request",
	      (asked - scan.ns) / 1000);
	CHECK(scan.ns <= ended && ended - scan.ns < period_ns + MS,
	      "the scan began %lld us before the event came", (ended - scan.ns) / 1000);

	return scan;
}

/* A compositor predicts scans from the mode's clock. */
static void expect_in_step(struct scan first, struct scan later)
{
	__s64 error = later.ns - first.ns - (later.sequence - first.sequence) * period_ns;

	CHECK(llabs(error) <= GRAIN_NS, "scan %u is %lld us out of step with scan %u",
	      later.sequence, error / 1000, first.sequence);
}

TEST(flip_times, BOARDS, 0)
{
	/* The kernel stops the vblanks that nobody has asked for in 5 s. */
	static const int pauses_ms[] = { 0, 3, 7, 40, 1000, 6000, 0, 20000 };
	struct scan first;

	start(panel);
	first = flip();

	for (int i = 0; i < 2 * COUNT(pauses_ms); i++) {
		if (i % 2)
			picture_noise(&picture, picture_whole(&picture));
		kms_draw(&kms, &buffer, &picture);
		sleep_ms(pauses_ms[i / 2]);

		expect_in_step(first, flip());
		panel_expect(panel, &picture, 0);
	}

	CHECK(!kms_power(&kms, false) && !kms_power(&kms, true), "DPMS: %m");
	CHECK(flip().sequence > first.sequence, "the count began again");
}

TEST(vblank_times, BOARDS, 0)
{
	struct scan first;

	start(panel);
	first = wait_for_scan(1);

	for (int ahead = 0; ahead < 3; ahead++) {
		struct scan scan;

		sleep_ms(7000);
		scan = wait_for_scan(ahead);
		CHECK(now_ns() - scan.ns < period_ns + MS, "the scan is %lld us old",
		      (now_ns() - scan.ns) / 1000);
		expect_in_step(first, scan);
	}
}

/* A frame that took longer than a scan does not wait for yet another. */
TEST(slow_flips, "lit-zjy040-i2c-pump", 0)
{
	start(panel);

	for (int i = 0; i < 10; i++) {
		picture_noise(&picture, picture_whole(&picture));
		kms_draw(&kms, &buffer, &picture);
		flip();

		/* The model's clock stands at the start of the last transfer, of 3.3 ms at most. */
		panel_expect(panel, &picture, 0);
		CHECK(now_ns() - panel->model.now < 5 * MS, "the bus stood still for %lld us",
		      (now_ns() - panel->model.now) / 1000);
	}
}

#define DRM_DEBUG	"/sys/module/drm/parameters/debug"

TEST(vblank_debugging, "lit-zjy040-spi4-pump", 0)
{
	struct drm_event_vblank event;

	start(panel);

	write_file(DRM_DEBUG, "0x20");
	for (int i = 0; i < 3; i++)
		kms_flip(&kms, &buffer, &event);
	write_file(DRM_DEBUG, "0");

	CHECK(klog_claim("updating vblank count"), "the kernel logged no vblank");
}
