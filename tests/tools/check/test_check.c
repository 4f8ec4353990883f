// SPDX-License-Identifier: GPL-2.0-only
/* The emulated panel for the one case of tests/tools/check/run.sh that needs its status */

#include "e2e.h"

/* $COMMAND runs after the panel has reset itself once, and must leave the picture alone. */
TEST(check_after_reset, "readable", BY_NAME_ONLY)
{
	static struct picture picture;
	struct fbdev fb;

	fbdev_open(&fb, panel);
	panel_blank_picture(panel, &picture);
	picture_noise(&picture, picture_whole(&picture));
	fbdev_paint(&fb, &picture);
	sleep_ms(HEALED_MS);

	panel_upset(panel, true);
	panel_expect(panel, &picture, HEALED_MS);
	CHECK(klog_claim("has reset itself"), "nothing was logged");

	shell(getenv("COMMAND"));
	panel_expect(panel, &picture, 0);
}
