// SPDX-License-Identifier: GPL-2.0-only
/* monopanel card: put the test picture into the framebuffers. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/fb.h>

#include "lib/command.h"
#include "lib/panel.h"
#include "pattern.h"

/* As in <drm/drm.h>, which the boards lack */
#define DRM_IOCTL_AUTH_MAGIC	_IOW('d', 0x11, unsigned int)

static const char help[] =
	"Usage: monopanel card [--device DEVICE]\n"
	"\n"
	"Draw a test picture on every panel. It stays until something else is drawn.\n"
	"\n"
	"  --device DEVICE   Draw only on the panel that has this framebuffer or DRM\n"
	"                    device, such as /dev/monopanel/fb.\n";

static const char legend[] =
	"You should see a thin frame on all four edges, the letter F, the size of the\n"
	"panel and a filled circle. If you see something else, find it below. Give the\n"
	"setting beside it to 'sudo monopanel setup', and reboot.\n"
	"\n"
	"  The left or the right edge is missing.            col_offset=NUMBER\n"
	"  There is noise below a thin strip.                panel=sh1106\n"
	"  The F is backwards.                               mirror_x\n"
	"  The F is upside down.                             mirror_y\n"
	"  The F is backwards and upside down.               rotate=180\n"
	"  There are two flat pictures, one above the other. sequential\n"
	"  Half of the picture is shown, in stripes.         alternative\n"
	"  The picture is flat, or only a part is shown.     width=NUMBER height=NUMBER\n"
	"\n"
	"If you already use that setting, turn it off, as in mirror_x=off or rotate=0.\n";

/* At every depth, all bits set is lit. At 1 bpp the leftmost pixel is bit 0. */
static void paint(unsigned char *page, const struct fb_var_screeninfo *var, size_t stride)
{
	size_t bytes = var->bits_per_pixel / 8;

	for (size_t y = 0; y < var->yres; y++, page += stride) {
		for (size_t x = 0; x < var->xres; x++) {
			if (!pattern_is_lit(var->xres, var->yres, x, y))
				continue;

			if (bytes)
				memset(&page[x * bytes], 0xff, bytes);
			else
				page[x / 8] |= 1 << x % 8;
		}
	}
}

/* Whoever opens a DRM device that has no master becomes it, and only a master may ask this. */
static void refuse_held(const char *panel)
{
	char *path = panel_node(panel, "drm/card*", "/dev/dri");
	int card = path ? open(path, O_RDWR) : -1;
	unsigned int magic = 0;

	if (card >= 0 && ioctl(card, DRM_IOCTL_AUTH_MAGIC, &magic) && errno == EACCES)
		fail(FAULT,
		     "A desktop or another DRM program holds %s. Run 'sudo monopanel check' to see which.",
		     path);

	close(card);
	free(path);
}

static void draw(const char *path)
{
	struct fb_fix_screeninfo fix;
	struct fb_var_screeninfo var;
	int fb = open(path, O_RDWR);
	unsigned char *page;
	ssize_t size;

	if (fb < 0 || ioctl(fb, FBIOGET_FSCREENINFO, &fix) || ioctl(fb, FBIOGET_VSCREENINFO, &var))
		fail_on(path);

	size = var.yres * fix.line_length;
	page = calloc(1, size);
	if (!page)
		fail_on(path);

	paint(page, &var, fix.line_length);
	if (pwrite(fb, page, size, var.yoffset * fix.line_length) != size ||
	    ioctl(fb, FBIOBLANK, FB_BLANK_UNBLANK) || fsync(fb))
		fail_on(path);

	printf("The test picture is drawn with %ux%u pixels on %s.\n", var.xres, var.yres, path);
	free(page);
	close(fb);
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "device", required_argument, NULL, 'd' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	const char *only = NULL;
	glob_t panels;

	while (next_option(argc, argv, options, help) >= 0)
		only = panel_behind(optarg);

	panels_find(&panels, only);
	if (!panels.gl_pathc)
		fail(NO_PANEL, NO_PANEL_TEXT);

	for (size_t i = 0; i < panels.gl_pathc; i++) {
		const char *panel = panels.gl_pathv[i];
		char *path = panel_node(panel, "graphics/fb*", "/dev");

		if (!path)
			fail(FAULT,
			     "%s has no framebuffer, because the kernel was built without CONFIG_DRM_FBDEV_EMULATION.",
			     basename(panel));

		refuse_held(panel);
		draw(path);
		if (panel_read(panel, "standby", 10) > 0 && !panel_write(panel, "standby", 0))
			fail_on(panel);

		free(path);
	}

	fputs(legend, stdout);

	return DONE;
}
