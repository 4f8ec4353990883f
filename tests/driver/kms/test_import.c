// SPDX-License-Identifier: GPL-2.0-only
/* Buffers of other devices, which compositors show without a copy */

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <linux/udmabuf.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "rig/rig_exporter.h"
#include "e2e.h"

#define BOARDS	"lit-pair-@(i2c|spi)"
#define BYTES	RIG_EXPORT_BYTES

static struct picture picture;
static struct buffer own;
static struct kms kms;

/* These return a dma-buf. */
static int from_rig(unsigned int request)
{
	int device, dma_buf;

	shell("modprobe rig_exporter");
	device = open("/dev/rig-exporter", O_RDWR);
	dma_buf = ioctl(device, request, 0);
	CHECK(dma_buf >= 0, "the rig's exporter: %m");
	close(device);

	return dma_buf;
}

static int from_card(const char *card)
{
	struct drm_mode_create_dumb dumb = { .bpp = 8, .width = BYTES / 64, .height = 64 };
	struct drm_prime_handle prime = { .flags = DRM_RDWR };
	int device = open(text("/dev/dri/%s", card), O_RDWR);

	CHECK(!ioctl(device, DRM_IOCTL_MODE_CREATE_DUMB, &dumb), "a buffer of %s: %m", card);
	prime.handle = dumb.handle;
	CHECK(!ioctl(device, DRM_IOCTL_PRIME_HANDLE_TO_FD, &prime), "exporting it: %m");
	close(device);

	return prime.fd;
}

static int from_udmabuf(void)
{
	int device = open("/dev/udmabuf", O_RDWR), dma_buf;
	struct udmabuf_create create = {
		.memfd = memfd_create("", MFD_ALLOW_SEALING),
		.size = BYTES,
	};

	/* Linux 6.6 asks for a flag that 6.1 refuses. */
	klog_claim("memfd_create() called without");

	CHECK(!ftruncate(create.memfd, BYTES) && !fcntl(create.memfd, F_ADD_SEALS, F_SEAL_SHRINK),
	      "making a memfd: %m");
	dma_buf = ioctl(device, UDMABUF_CREATE, &create);
	CHECK(dma_buf >= 0, "udmabuf: %m");
	close(create.memfd);
	close(device);

	return dma_buf;
}

/* Afterwards, the exporter lives on only through the framebuffer and its mapping. */
static struct buffer import(int dma_buf)
{
	__u8 *pixels = mmap(NULL, BYTES, PROT_READ | PROT_WRITE, MAP_SHARED, dma_buf, 0);
	struct drm_prime_handle prime = { .fd = dma_buf };
	struct drm_mode_fb_cmd2 fb = {
		.width = picture.width,
		.height = picture.height,
		.pixel_format = DRM_FORMAT_XRGB8888,
		.pitches = { 4 * picture.width + 64 },
		.offsets = { 256 },
	};

	CHECK(pixels != MAP_FAILED, "mapping the dma-buf: %m");
	CHECK(!ioctl(kms.fd, DRM_IOCTL_PRIME_FD_TO_HANDLE, &prime), "importing it: %m");
	fb.handles[0] = prime.handle;
	CHECK(!ioctl(kms.fd, DRM_IOCTL_MODE_ADDFB2, &fb), "making a framebuffer of it: %m");
	close(dma_buf);

	return (struct buffer) { fb.fb_id, fb.pixel_format, fb.pitches[0], pixels + fb.offsets[0] };
}

static void expect_shown(struct panel *panel, int dma_buf)
{
	struct buffer buffer = import(dma_buf);
	struct drm_event_vblank event;

	picture_noise(&picture, picture_whole(&picture));
	kms_draw(&kms, &buffer, &picture);
	CHECK(!kms_flip(&kms, &buffer, &event), "flipping: %m");
	panel_expect(panel, &picture, 0);

	picture_mutate(&picture);
	kms_show(&kms, &buffer, &picture);
	panel_expect(panel, &picture, 0);
}

TEST(import, BOARDS, 0)
{
	kms_start(&kms, panel, &own, &picture);

	expect_shown(panel, from_rig(RIG_EXPORT_RAM));
	expect_shown(panel, from_card(panel_node(&panels[1], "drm/card*")));

	/* Not every kernel has these two. */
	if (!access("/dev/udmabuf", F_OK)) {
		puts("# also from udmabuf");
		expect_shown(panel, from_udmabuf());
	}

	if (!system("modprobe -q vgem")) {
		char *card = find_path("/sys/devices/*/vgem/drm/card*");

		CHECK(card, "vgem has no card");
		puts("# also from vgem");
		expect_shown(panel, from_card(basename(card)));
	}
}

static void expect_refused(struct panel *panel, unsigned int request, const char *words)
{
	struct drm_event_vblank event;
	struct setting shown[] = { { "FB_ID" }, {} };
	struct setting hidden[] = { { "FB_ID" }, { "CRTC_X", 1000 }, {} };
	struct buffer buffer;

	kms_start(&kms, panel, &own, &picture);
	buffer = import(from_rig(request));
	shown->value = buffer.id;
	hidden->value = buffer.id;

	/* Compositors ask first, and draw into a buffer of the panel's if the answer is no. */
	CHECK(kms_commit_plane(&kms, DRM_MODE_ATOMIC_TEST_ONLY, shown) && errno == EINVAL,
	      "the trial was not refused: %m");
	CHECK(kms_flip(&kms, &buffer, &event) && errno == EINVAL, "the flip was not refused: %m");
	CHECK(kms_commit_plane(&kms, 0, hidden) && errno == EINVAL,
	      "it was not refused off the screen: %m");
	CHECK_EQ(klog_claim(words), 1);
	panel_expect(panel, &picture, 0);

	picture_mutate(&picture);
	kms_show(&kms, &own, &picture);
	panel_expect(panel, &picture, 0);
}

/* A panel logs one refusal in a minute, so each kind gets its own. */
TEST(import_refused, "lit-pair-spi", 0)
{
	expect_refused(&panels[0], RIG_EXPORT_IOMEM, "it is in I/O memory");
	expect_refused(&panels[1], RIG_EXPORT_UNMAPPABLE, "its exporter cannot map it");
}
