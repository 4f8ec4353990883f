/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef NOTE_H
#define NOTE_H

#include <stdbool.h>

void note_write(const char *panel, long long contrast, long long dimmed_to);
bool note_read(const char *panel, long long *contrast, long long *dimmed_to);
void note_remove(const char *panel);

#endif
