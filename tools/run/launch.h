/* SPDX-License-Identifier: GPL-2.0-only */
/* Starts a program, with or without a server for its I2C calls */

#ifndef LAUNCH_H
#define LAUNCH_H

#include <stdnoreturn.h>

#include "link.h"

noreturn void launch_alone(char **command);
noreturn void launch(struct links *links, char **command);

#endif
