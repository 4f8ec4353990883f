/* SPDX-License-Identifier: GPL-2.0-only */
/* Black-and-white pictures, as a test wants them seen */

#ifndef PICTURE_H
#define PICTURE_H

#include "util.h"

#define MAX_SIDE	192

struct rect {
	int x1, y1, x2, y2;
};

struct picture {
	int width, height;
	__u8 lit[MAX_SIDE][MAX_SIDE];	/* [y][x] */
};

struct rect picture_whole(const struct picture *picture);
struct rect picture_random_rect(const struct picture *picture);
int count_lit(const struct picture *picture, struct rect rect);
void picture_fill(struct picture *picture, struct rect rect, bool lit);
void picture_noise(struct picture *picture, struct rect rect);
void picture_scroll(struct picture *picture, int rows);
void picture_invert(struct picture *picture);
struct rect picture_mutate(struct picture *picture);
void picture_encode(const struct picture *picture, __u32 format, __u8 *pixels, int pitch,
		    int left, int top);
void picture_save_grey(const struct picture *frames, int count, const char *path);
bool picture_read_pbm(struct picture *picture, FILE *file, const char *name);

#endif
