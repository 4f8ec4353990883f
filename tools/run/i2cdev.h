/* SPDX-License-Identifier: GPL-2.0-only */
/* The system calls of /dev/i2c-N, as far as they concern a panel */

#ifndef I2CDEV_H
#define I2CDEV_H

#include "link.h"

long i2cdev_serve(struct links *links, const struct caller *caller, struct target **written);

#endif
