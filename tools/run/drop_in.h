/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef DROP_IN_H
#define DROP_IN_H

#include <stdio.h>

int drop_in_print_commands(FILE *out, char *unit_text, const char *path, char *const *options);

#endif
