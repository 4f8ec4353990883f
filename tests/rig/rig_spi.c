// SPDX-License-Identifier: GPL-2.0-only
/* An SPI controller that can only write */

#include <linux/mm.h>
#include <linux/of.h>
#include <linux/spi/spi.h>

#include "rig.h"

struct rig_spi {
	u32 declared_limit;
	u32 limit;
	u32 overhead_us;
};

static size_t rig_spi_max_transfer_size(struct spi_device *spi)
{
	struct rig_spi *rig = spi_controller_get_devdata(spi->controller);

	return rig->declared_limit;
}

static int rig_spi_transfer(struct spi_controller *ctlr, struct spi_message *message,
			    struct spi_transfer *xfer)
{
	struct rig_spi *rig = spi_controller_get_devdata(ctlr);
	u32 chip_select = 0;

	if (WARN(xfer->rx_buf, "many panels cannot be read") ||
	    WARN(is_vmalloc_addr(xfer->tx_buf) || !virt_addr_valid(xfer->tx_buf),
		 "the buffer is not fit for DMA"))
		return -EINVAL;

	if (xfer->len > rig->limit) {
		rig_record((struct rig_event) { .type = RIG_OVERRUN }, NULL);
		return -EMSGSIZE;
	}

	of_property_read_u32(message->spi->dev.of_node, "reg", &chip_select);

	return rig_transfer((struct rig_event) {
		.type = RIG_SPI,
		.channel = chip_select,
		.value = xfer->speed_hz,
		.len = xfer->len,
		.bits = xfer->bits_per_word,
		.mode = message->spi->mode & SPI_MODE_X_MASK,
		.overhead_us = rig->overhead_us,
	}, xfer->tx_buf, xfer->bits_per_word == 9 ? xfer->len / 2 * 9 : xfer->len * 8);
}

/* The core's own version would log each failure that a test asks for. */
static int rig_spi_message(struct spi_controller *ctlr, struct spi_message *message)
{
	struct spi_transfer *xfer;

	message->status = 0;
	list_for_each_entry(xfer, &message->transfers, transfer_list) {
		message->status = rig_spi_transfer(ctlr, message, xfer);
		if (message->status)
			break;
		message->actual_length += xfer->len;
	}

	spi_finalize_current_message(ctlr);

	return 0;
}

int rig_spi_add(struct device *dev, struct device *parent, struct device_node *node)
{
	struct spi_controller *ctlr = devm_spi_alloc_host(dev, sizeof(struct rig_spi));
	struct rig_spi *rig;

	if (!ctlr)
		return -ENOMEM;

	rig = spi_controller_get_devdata(ctlr);
	rig->declared_limit = U32_MAX;
	of_property_read_u32(node, "rig,limit", &rig->declared_limit);
	rig->limit = rig->declared_limit;
	of_property_read_u32(node, "rig,hidden-limit", &rig->limit);
	of_property_read_u32(node, "rig,overhead-us", &rig->overhead_us);

	ctlr->bits_per_word_mask = SPI_BPW_MASK(8);
	if (of_property_read_bool(node, "rig,nine-bit"))
		ctlr->bits_per_word_mask |= SPI_BPW_MASK(9);

	ctlr->dev.parent = parent;
	ctlr->bus_num = -1;
	ctlr->num_chipselect = 4;
	ctlr->mode_bits = SPI_CPOL | SPI_CPHA;
	ctlr->max_speed_hz = 125000000;
	ctlr->max_transfer_size = rig_spi_max_transfer_size;
	ctlr->transfer_one_message = rig_spi_message;
	device_set_node(&ctlr->dev, of_fwnode_handle(node));

	return devm_spi_register_controller(dev, ctlr);
}
