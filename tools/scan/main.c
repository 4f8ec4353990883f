// SPDX-License-Identifier: GPL-2.0-only
/* scan /dev/i2c-N: print the addresses that answer, of those that no driver has. */

#include <fcntl.h>
#include <stdio.h>
#include <sys/ioctl.h>

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "lib/command.h"

#define RESERVED_ADDRESS	0x03
#define FIRST_ADDRESS		0x08
#define LAST_ADDRESS		0x77

/* An address without data can change some EEPROMs, so their addresses are read instead. */
static bool answers(int bus, unsigned long address)
{
	bool eeprom = address >> 3 == 0x30 >> 3 || address >> 4 == 0x50 >> 4;
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data transfer = {
		.read_write = eeprom ? I2C_SMBUS_READ : I2C_SMBUS_WRITE,
		.size = eeprom ? I2C_SMBUS_BYTE : I2C_SMBUS_QUICK,
		.data = &data,
	};

	return !ioctl(bus, I2C_SLAVE, address) && !ioctl(bus, I2C_SMBUS, &transfer);
}

int main(int argc, char **argv)
{
	int bus;

	if (argc != 2)
		fail(BAD_USAGE, "scan takes an I2C bus.");

	bus = open(argv[1], O_RDWR);
	if (bus < 0)
		fail_on(argv[1]);

	/* If this one seems to answer, SDA is stuck, and all others would too. */
	if (answers(bus, RESERVED_ADDRESS))
		return DONE;

	for (unsigned int address = FIRST_ADDRESS; address <= LAST_ADDRESS; address++)
		if (answers(bus, address))
			printf("0x%02x\n", address);

	return DONE;
}
