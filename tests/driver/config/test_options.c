// SPDX-License-Identifier: GPL-2.0-only
/* Panels without a device tree node: new_device, and the module parameter */

#include "e2e.h"

static void draw(struct panel *panel, int bpp)
{
	struct picture picture;
	struct fbdev fb;

	panel_wait_for_driver(panel);
	panel_blank_picture(panel, &picture);
	fbdev_open(&fb, panel);
	CHECK_EQ(fb.var.xres, picture.width);
	CHECK_EQ(fb.var.yres, picture.height);
	CHECK_EQ(fb.var.bits_per_pixel, bpp);

	picture_noise(&picture, picture_whole(&picture));
	fbdev_paint(&fb, &picture);
	panel_expect(panel, &picture, SOON_MS);
	fbdev_close(&fb);
}

TEST(nodeless, "nodeless-*", NO_SETUP)
{
	nodeless_plug(board_property(board_name, "rig,options", NULL));

	for (panel = panels; panel < panels + panel_count; panel++) {
		nodeless_create(panel, panel->model.glass.name);
		draw(panel, wiring_number(panel->wiring, "bpp", 32));
	}
}

/* Each binding reads the parameter afresh, and the device can be deleted while bound. */
TEST(nodeless_mended, "nodeless-plain", NO_SETUP)
{
	static const struct {
		const char *options, *log;
	} typos[] = {
		{ "hieght=32", "there is no setting 'hieght'" },
		{ "=32", "there is no setting ''" },
		{ "height", "height cannot be ''" },
		{ "height=32px", "height cannot be '32px'" },
		{ "BUS-003c:invert=maybe", "invert cannot be 'maybe'" },
		{ "rotate=45", "rotation is 45; use 0, 90, 180 or 270" },
		{ "bias=7", "monopanel,lcd-bias does not apply to the SSD1306" },
	};

	nodeless_plug("fbdev_bpp=8,fbdev_name=fb:ssd1306");
	nodeless_create(panel, panel->model.glass.name);
	draw(panel, 8);
	CHECK(!strcmp(read_file(find_path(panel_file(panel, "graphics/fb*/name")), NULL),
		      "fb:ssd1306\n"), "the framebuffer has another name");
	panel_unbind(panel);

	for (int i = 0; i < COUNT(typos); i++) {
		nodeless_options(typos[i].options);
		write_file("/sys/bus/i2c/drivers_probe", strrchr(panel->device, '/') + 1);
		CHECK(!panel_is_bound(panel), "the driver took '%s'", typos[i].options);
		CHECK_EQ(klog_claim(typos[i].log), 1);
	}

	nodeless_options("");
	panel_bind(panel);
	draw(panel, 32);

	forget_history(panel);
	nodeless_delete(panel);
	expect_way_down(panel);
}

TEST(node_before_options, "lit-gme12864-i2c-bare", 0)
{
	nodeless_options("fbdev_bpp=8,nonsense");
	panel_unbind(panel);
	panel_bind(panel);
	nodeless_options("");
	draw(panel, 32);
}
