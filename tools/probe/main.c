// SPDX-License-Identifier: GPL-2.0-only
/* probe /dev/i2c-N ADDRESS: does anything acknowledge that address? */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "lib/command.h"

int main(int argc, char **argv)
{
	struct i2c_smbus_ioctl_data transfer = { .read_write = I2C_SMBUS_WRITE };
	unsigned long functions;
	int bus;

	if (argc != 3)
		fail(BAD_USAGE, "probe takes an I2C bus and an address.");

	bus = open(argv[1], O_RDWR);
	if (bus < 0 || ioctl(bus, I2C_FUNCS, &functions))
		fail_on(argv[1]);

	if (ioctl(bus, I2C_SLAVE, strtoul(argv[2], NULL, 16))) {
		if (errno == EBUSY)
			return ADDRESS_TAKEN;

		fail_on(argv[1]);
	}

	/*
	 * Many panels cannot be read. Where the address cannot be sent alone, as on
	 * the BeagleBone, add 00h, which to a panel is an empty list of commands.
	 */
	transfer.size = functions & I2C_FUNC_SMBUS_QUICK ? I2C_SMBUS_QUICK : I2C_SMBUS_BYTE;
	if (!ioctl(bus, I2C_SMBUS, &transfer))
		return DONE;

	/* Adapters disagree on the error for a missing ACK. */
	if (errno == ENXIO || errno == EREMOTEIO || errno == EIO)
		return NO_PANEL;

	fail_on(argv[1]);
}
