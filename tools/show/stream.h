/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef STREAM_H
#define STREAM_H

#include <stddef.h>

void stream_follow(void (*draw)(const char *bytes, size_t len));

#endif
