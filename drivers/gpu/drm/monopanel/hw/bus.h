/* SPDX-License-Identifier: GPL-2.0-only */
/* What the core needs of a bus */

#ifndef MONOPANEL_HW_BUS_H
#define MONOPANEL_HW_BUS_H

#include "plan/frame.h"
#include "plan/prices.h"

struct device;

#define MONOPANEL_MAX_DATA	MONOPANEL_MAX_RAM

/**
 * struct monopanel_bus - A way to send bytes to the controller
 * @dev: the I2C client, SPI device or platform device
 * @connector_type: the DRM_MODE_CONNECTOR_* to show to clients
 * @drawing_ms: time for a program that has touched its mapping to finish the frame
 * @silence: what to say if the first command fails; NULL if the bus cannot tell
 *	whether a panel is there
 * @silence_advice: what the user should do then
 * @tariff: what the bus knows of its prices beforehand
 * @prices: set up from @tariff before the first @write. The bus notes there how
 *	long each transfer took.
 * @nop: the controller's command that changes nothing; set like @prices
 * @write: send whole commands and then data; either can be empty, and neither
 *	need be fit for DMA. May hold bytes back until @flush.
 * @flush: optional; send what @write has held back
 * @measure: find out by harmless commands how much the bus can send at once; optional
 * @read: optional; read the status, or RAM if @data is set. Many panels fail
 *	this, or answer with nonsense.
 * @raise: optional; VDD is on, so bring the lines to their idle levels
 * @lower: with @raise; VDD is off or about to fall, so drive every line low
 *
 * Calls are serialised. After an error, any part of the bytes may have arrived
 * and none are held back.
 */
struct monopanel_bus {
	struct device *dev;
	int connector_type;
	unsigned int drawing_ms;
	const char *silence;
	const char *silence_advice;
	struct monopanel_tariff tariff;
	struct monopanel_prices prices;
	u8 nop;
	int (*write)(struct monopanel_bus *bus, const u8 *commands, size_t commands_len,
		     const u8 *data, size_t data_len);
	int (*flush)(struct monopanel_bus *bus);
	void (*measure)(struct monopanel_bus *bus);
	int (*read)(struct monopanel_bus *bus, bool data, u8 *bytes, size_t len);
	int (*raise)(struct monopanel_bus *bus);
	int (*lower)(struct monopanel_bus *bus);
};

#endif
