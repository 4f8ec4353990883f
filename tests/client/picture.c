// SPDX-License-Identifier: GPL-2.0-only
/* Makes pictures, and writes them in the formats that clients use. */

#include <drm_fourcc.h>

#include "picture.h"

struct rect picture_whole(const struct picture *picture)
{
	return (struct rect) { 0, 0, picture->width, picture->height };
}

struct rect picture_random_rect(const struct picture *picture)
{
	int x = random_below(picture->width), y = random_below(picture->height);

	return (struct rect) {
		x, y, random_between(x + 1, picture->width), random_between(y + 1, picture->height)
	};
}

void picture_fill(struct picture *picture, struct rect rect, bool lit)
{
	for (int y = rect.y1; y < rect.y2; y++)
		memset(&picture->lit[y][rect.x1], lit, rect.x2 - rect.x1);
}

void picture_noise(struct picture *picture, struct rect rect)
{
	for (int y = rect.y1; y < rect.y2; y++)
		for (int x = rect.x1; x < rect.x2; x++)
			picture->lit[y][x] = random_below(2);
}

/* Move the picture up by @rows, or down if negative. The new rows are noise. */
void picture_scroll(struct picture *picture, int rows)
{
	int kept = picture->height - abs(rows);
	struct rect fresh = picture_whole(picture);

	if (rows > 0) {
		memmove(picture->lit[0], picture->lit[rows], kept * MAX_SIDE);
		fresh.y1 = kept;
	} else {
		memmove(picture->lit[-rows], picture->lit[0], kept * MAX_SIDE);
		fresh.y2 = -rows;
	}

	picture_noise(picture, fresh);
}

void picture_invert(struct picture *picture)
{
	for (int y = 0; y < picture->height; y++)
		for (int x = 0; x < picture->width; x++)
			picture->lit[y][x] ^= 1;
}

/* Make a change of a random kind. Return: a rectangle that holds it. */
struct rect picture_mutate(struct picture *picture)
{
	struct rect rect = random_below(4) ? picture_random_rect(picture) : picture_whole(picture);

	switch (random_below(5)) {
	case 0:
		picture_scroll(picture, random_between(1 - picture->height, picture->height - 1));
		return picture_whole(picture);
	case 1:
		picture_fill(picture, rect, random_below(2));
		break;
	case 2:
		picture_noise(picture, rect);
		break;
	default:
		for (int dots = random_below(40); dots; dots--) {
			int y = random_between(rect.y1, rect.y2 - 1);

			picture->lit[y][random_between(rect.x1, rect.x2 - 1)] ^= 1;
		}
	}

	return rect;
}

/* The colours are arbitrary, but clearly light or dark; the fourth byte varies too. */
void picture_encode(const struct picture *picture, __u32 format, __u8 *pixels, int pitch,
		    int left, int top)
{
	for (int y = 0; y < picture->height; y++) {
		__u8 *line = pixels + (top + y) * pitch;

		for (int x = 0; x < picture->width; x++) {
			__u32 noise = (x * 131 + y) * 2654435761u;
			bool lit = picture->lit[y][x];
			__u32 xrgb = (noise & 0xff3f3f3f) | (lit ? 0xc0c0c0 : 0);
			__u16 rgb565 = (noise & 0x39e7) | (lit ? 0xc618 : 0);
			int at = left + x, bit = 0x80 >> at % 8;

			if (format == DRM_FORMAT_RGB565)
				memcpy(line + 2 * at, &rgb565, 2);
			else if (format == DRM_FORMAT_R8)
				line[at] = xrgb;
			else if (format == fourcc_code('R', '1', ' ', ' '))
				line[at / 8] = lit ? line[at / 8] | bit : line[at / 8] & ~bit;
			else
				memcpy(line + 4 * at, &xrgb, 4);
		}
	}
}

/* Write a byte for each pixel, 0 or 255, and nothing else. */
void picture_save_grey(const struct picture *frames, int count, const char *path)
{
	FILE *file = fopen(path, "w");

	CHECK(file, "%s: %m", path);
	for (const struct picture *frame = frames; frame < frames + count; frame++)
		for (int y = 0; y < frame->height; y++)
			for (int x = 0; x < frame->width; x++)
				fputc(frame->lit[y][x] ? 255 : 0, file);
	fclose(file);
}

int count_lit(const struct picture *picture, struct rect rect)
{
	int count = 0;

	for (int y = rect.y1; y < rect.y2; y++)
		for (int x = rect.x1; x < rect.x2; x++)
			count += picture->lit[y][x];

	return count;
}
