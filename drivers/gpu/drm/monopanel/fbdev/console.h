/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONOPANEL_FBDEV_CONSOLE_H
#define MONOPANEL_FBDEV_CONSOLE_H

#include <linux/fb.h>

void monopanel_console_fill(struct fb_info *info, const struct fb_fillrect *rect);
void monopanel_console_copy(struct fb_info *info, const struct fb_copyarea *area);
void monopanel_console_glyphs(struct fb_info *info, const struct fb_image *image);

#endif
