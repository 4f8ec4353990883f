// SPDX-License-Identifier: GPL-2.0-only
/* The plane, as atomic clients move it */

#include <errno.h>
#include <stdint.h>
#include <sys/ioctl.h>

#include "e2e.h"

#define BOARDS	"lit-@(zjy040-spi4-pump|rotate-72x40|16bpp)"

#define COMMIT(...)	kms_commit_plane(&kms, 0, (struct setting[]) { __VA_ARGS__, {} })

static struct picture picture, black;
static struct buffer buffer;
static struct kms kms;

/* Return: a value for FB_DAMAGE_CLIPS */
static __u32 damage_one_pixel(void)
{
	struct drm_mode_rect pixel = { 0, 0, 1, 1 };
	struct drm_mode_create_blob blob = { (uintptr_t)&pixel, sizeof(pixel) };

	CHECK(!ioctl(kms.fd, DRM_IOCTL_MODE_CREATEPROPBLOB, &blob), "making a blob: %m");

	return blob.blob_id;
}

/* The framebuffer's picture is on the plane like any other. */
static void move_framebuffer(struct panel *panel)
{
	struct fbdev fb;

	fbdev_open(&fb, panel);
	kms_open(&kms, panel);
	picture = black;
	picture_noise(&picture, picture_whole(&picture));

	CHECK(!COMMIT({ "CRTC_X", picture.width }), "moving the plane away: %m");
	CHECK(!fbdev_write(&fb, &picture, 0, picture.height), "write: %m");
	sleep_ms(SOON_MS);
	panel_expect(panel, &black, 0);

	kms_close(&kms);
	panel_expect(panel, &picture, SOON_MS);
}

/* Programs make buffers for cursors and overlays before they learn that there are none. */
static void make_small_buffer(void)
{
	struct kms small = kms;

	small.mode.hdisplay = 1;
	small.mode.vdisplay = 1;
	CHECK(COMMIT({ "FB_ID", kms_buffer(&small, DRM_FORMAT_XRGB8888, 0).id }) && errno == ENOSPC,
	      "a buffer that is too small was not refused as such: %m");
}

TEST(plane_off_screen, BOARDS, 0)
{
	panel_blank_picture(panel, &black);
	move_framebuffer(panel);
	kms_start(&kms, panel, &buffer, &picture);
	make_small_buffer();

	for (int side = 0; side < 4; side++) {
		const char *axis = side % 2 ? "CRTC_Y" : "CRTC_X";
		int far = (side % 2 ? picture.height : picture.width) * (side / 2 ? -1 : 1);

		CHECK(!COMMIT({ axis, far }), "moving the plane away: %m");
		panel_expect(panel, &black, 0);

		picture_mutate(&picture);
		kms_show(&kms, &buffer, &picture);
		panel_expect(panel, &black, 0);

		CHECK(!kms_power(&kms, false) && !kms_power(&kms, true), "DPMS: %m");
		panel_expect(panel, &black, 0);

		CHECK(!COMMIT({ axis, 0 }, { "FB_DAMAGE_CLIPS", damage_one_pixel() }),
		      "bringing it back: %m");
		panel_expect(panel, &picture, 0);

		CHECK(COMMIT({ axis, far / 2 }) && errno == EINVAL, "half a plane was accepted");
		panel_expect(panel, &picture, 0);
	}
}
