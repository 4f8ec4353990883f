// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws the text console in pure black and white, which no threshold or palette can spoil.
 * A background is lit or dark by its colour alone, and text is the opposite.
 *
 * sys_imageblit() and its kin would also need lines of whole words, which ours are not.
 */

#include <linux/bitops.h>

#include "fbdev/console.h"

#define MONOPANEL_VGA_GREEN	BIT(1)

/* The colours with green in them are the bright ones: white, green, cyan and yellow. */
static bool monopanel_console_is_lit(const struct fb_info *info, u32 colour)
{
	return info->var.bits_per_pixel == 1 ? colour : colour & MONOPANEL_VGA_GREEN;
}

/* Return: the byte in which a pixel starts, or NULL if there is no such pixel. */
static u8 *monopanel_console_pixel(const struct fb_info *info, u32 x, u32 y)
{
	if (x >= info->var.xres || y >= info->var.yres_virtual)
		return NULL;

	return (u8 *)info->screen_buffer + y * info->fix.line_length +
	       x * info->var.bits_per_pixel / BITS_PER_BYTE;
}

static bool monopanel_console_get(const struct fb_info *info, u32 x, u32 y)
{
	const u8 *pixel = monopanel_console_pixel(info, x, y);

	return pixel && *pixel & BIT(x % BITS_PER_BYTE);
}

static void monopanel_console_put(const struct fb_info *info, u32 x, u32 y, bool lit)
{
	u8 *pixel = monopanel_console_pixel(info, x, y);

	if (!pixel)
		return;

	if (info->var.bits_per_pixel > 1)
		memset(pixel, lit ? U8_MAX : 0, info->var.bits_per_pixel / BITS_PER_BYTE);
	else if (lit)
		*pixel |= BIT(x % BITS_PER_BYTE);
	else
		*pixel &= ~BIT(x % BITS_PER_BYTE);
}

void monopanel_console_fill(struct fb_info *info, const struct fb_fillrect *rect)
{
	bool lit = monopanel_console_is_lit(info, rect->color);

	for (u32 y = rect->dy; y < rect->dy + rect->height; y++) {
		for (u32 x = rect->dx; x < rect->dx + rect->width; x++) {
			bool turns = rect->rop == ROP_XOR && monopanel_console_get(info, x, y);

			monopanel_console_put(info, x, y, lit != turns);
		}
	}
}

/* Start at the end to which the area moves, since the two may overlap. */
void monopanel_console_copy(struct fb_info *info, const struct fb_copyarea *area)
{
	for (u32 row = 0; row < area->height; row++) {
		u32 y = area->dy > area->sy ? area->height - 1 - row : row;

		for (u32 column = 0; column < area->width; column++) {
			u32 x = area->dx > area->sx ? area->width - 1 - column : column;
			bool lit = monopanel_console_get(info, area->sx + x, area->sy + y);

			monopanel_console_put(info, area->dx + x, area->dy + y, lit);
		}
	}
}

/* The only image in colour is the boot logo, which is left out. */
void monopanel_console_glyphs(struct fb_info *info, const struct fb_image *image)
{
	bool ground = monopanel_console_is_lit(info, image->bg_color);
	bool ink = image->fg_color == image->bg_color ? ground : !ground;
	const u8 *bits = image->data;

	if (image->depth != 1)
		return;

	for (u32 y = 0; y < image->height; y++, bits += BITS_TO_BYTES(image->width))
		for (u32 x = 0; x < image->width; x++)
			monopanel_console_put(info, image->dx + x, image->dy + y,
					      bits[x / 8] & BIT(7 - x % 8) ? ink : ground);
}
