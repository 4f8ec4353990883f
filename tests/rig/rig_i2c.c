// SPDX-License-Identifier: GPL-2.0-only
/* An I2C or SMBus adapter */

#include <linux/i2c.h>
#include <linux/of.h>

#include "rig.h"

struct rig_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 functionality;
	u32 hz;
	u32 overhead_us;
	u32 limit;
	u32 silent;
	u32 only;
};

static int rig_i2c_write(struct i2c_adapter *adapter, u16 address, const u8 *bytes, u16 len,
			 bool ignore_nak)
{
	struct rig_i2c *i2c = container_of(adapter, struct rig_i2c, adapter);

	if (i2c->limit && len > i2c->limit) {
		rig_record((struct rig_event) { .type = RIG_OVERRUN }, NULL);
		return -EINVAL;
	}

	if ((address == i2c->silent || (i2c->only && address != i2c->only)) && !ignore_nak)
		return -ENXIO;

	return rig_transfer((struct rig_event) {
		.type = RIG_I2C,
		.channel = address,
		.value = i2c->hz,
		.len = len,
		.overhead_us = i2c->overhead_us,
	}, bytes, 9 * (len + 1) + 2);
}

static int rig_i2c_read(struct i2c_adapter *adapter, u16 address, u8 *bytes, u16 len)
{
	struct rig_i2c *i2c = container_of(adapter, struct rig_i2c, adapter);
	int ret = address == i2c->silent ? -ENXIO : rig_ask(address, bytes, len);

	rig_wire_time(9 * (len + 1) + 2, i2c->hz, i2c->overhead_us);

	return ret;
}

static int rig_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	bool mangling = i2c_check_functionality(adapter, I2C_FUNC_PROTOCOL_MANGLING);
	int ret = 0;

	for (const struct i2c_msg *msg = msgs; msg < msgs + count && !ret; msg++) {
		if (msg->flags & I2C_M_RD)
			ret = rig_i2c_read(adapter, msg->addr, msg->buf, msg->len);
		else
			ret = rig_i2c_write(adapter, msg->addr, msg->buf, msg->len,
					    mangling && msg->flags & I2C_M_IGNORE_NAK);
	}

	return ret ?: count;
}

static int rig_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int size, union i2c_smbus_data *data)
{
	bool block = size == I2C_SMBUS_I2C_BLOCK_DATA;
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	u8 *payload = block ? &data->block[1] : &data->byte;
	u8 len = block ? data->block[0] : 1;

	if (block ? !i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) :
		    size != I2C_SMBUS_BYTE_DATA)
		return -EOPNOTSUPP;

	if (direction == I2C_SMBUS_WRITE) {
		memcpy(&bytes[1], payload, len);
		return rig_i2c_write(adapter, address, bytes, 1 + len, false);
	}

	if (WARN(!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_READ_BYTE_DATA),
		 "this adapter cannot read"))
		return -EOPNOTSUPP;

	return rig_i2c_write(adapter, address, bytes, 1, false) ?:
	       rig_i2c_read(adapter, address, payload, len);
}

static u32 rig_i2c_functionality(struct i2c_adapter *adapter)
{
	return container_of(adapter, struct rig_i2c, adapter)->functionality;
}

static const struct i2c_algorithm rig_i2c_algorithm = {
	.master_xfer = rig_i2c_xfer,
	.functionality = rig_i2c_functionality,
};

static const struct i2c_algorithm rig_smbus_algorithm = {
	.smbus_xfer = rig_smbus_xfer,
	.functionality = rig_i2c_functionality,
};

int rig_i2c_add(struct device *dev, struct device *parent, struct device_node *node)
{
	struct rig_i2c *i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);

	if (!i2c)
		return -ENOMEM;

	i2c->hz = I2C_MAX_FAST_MODE_FREQ;
	of_property_read_u32(node, "clock-frequency", &i2c->hz);
	of_property_read_u32(node, "rig,overhead-us", &i2c->overhead_us);
	of_property_read_u32(node, "rig,silent", &i2c->silent);
	of_property_read_u32(node, "rig,only", &i2c->only);
	of_property_read_u32(node, "rig,hidden-limit", &i2c->limit);
	if (!of_property_read_u32(node, "rig,limit", &i2c->limit)) {
		i2c->quirks.max_write_len = i2c->limit;
		i2c->adapter.quirks = &i2c->quirks;
	}

	i2c->adapter.algo = &rig_smbus_algorithm;
	i2c->functionality = I2C_FUNC_SMBUS_BYTE_DATA;
	if (of_property_read_bool(node, "rig,smbus-block")) {
		i2c->functionality |= I2C_FUNC_SMBUS_I2C_BLOCK;
	} else if (!of_property_read_bool(node, "rig,smbus-byte")) {
		i2c->adapter.algo = &rig_i2c_algorithm;
		i2c->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	}

	if (of_property_read_bool(node, "rig,mangling"))
		i2c->functionality |= I2C_FUNC_PROTOCOL_MANGLING;
	if (of_property_read_bool(node, "rig,write-only"))
		i2c->functionality &= ~(I2C_FUNC_SMBUS_READ_BYTE_DATA |
					I2C_FUNC_SMBUS_READ_I2C_BLOCK);

	i2c->adapter.owner = THIS_MODULE;
	i2c->adapter.dev.parent = parent;
	device_set_node(&i2c->adapter.dev, of_fwnode_handle(node));
	strscpy(i2c->adapter.name, "rig", sizeof(i2c->adapter.name));

	return devm_i2c_add_adapter(dev, &i2c->adapter);
}
