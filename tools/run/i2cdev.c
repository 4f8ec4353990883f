// SPDX-License-Identifier: GPL-2.0-only
/* Answers as the kernel's i2c-dev would, and leaves all other addresses to the kernel. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "i2cdev.h"
#include "lib/clock.h"

#define I2C_MAJOR	89

/* In struct i2c_msg and struct i2c_smbus_ioctl_data of every ABI, a pointer follows here. */
#define POINTER_AT	8

struct request {
	struct links *links;
	const struct caller *caller;
	__u64 argument;
	int bus;
	struct link *link;	/* NULL if the descriptor is the real bus */
	struct target *written;
};

/* Whatever the program has sent with write() comes first. */
static struct display *display_of(struct request *request, struct target *target)
{
	struct links *links = request->links;

	for (struct link *link = links->all; link < links->all + links->count; link++)
		if (link->target == target)
			link_receive(link);

	return &target->display;
}

static void deliver(struct request *request, struct target *target, const struct i2c_msg *message)
{
	struct display *display = display_of(request, target);

	if (message->flags & I2C_M_RD) {
		display_read(display, message->buf, message->len);
	} else {
		display_write(display, message->buf, message->len, clock_ns());
		request->written = target;
	}
}

static long give_back_bus(struct request *request, unsigned int command)
{
	char path[32];
	long ret;
	int bus;

	snprintf(path, sizeof(path), "/proc/self/fd/%d", request->link->device);
	bus = open(path, O_RDWR | O_CLOEXEC);
	if (bus < 0)
		return -errno;

	if (ioctl(bus, command, (unsigned long)request->argument))
		ret = -errno;
	else
		ret = caller_replace(request->caller, bus);
	close(bus);

	return ret;
}

static long set_address(struct request *request, unsigned int command)
{
	struct target *target = links_target(request->links, request->bus, request->argument);
	struct link *link;

	if (!target)
		return request->link ? give_back_bus(request, command) : PASS_ON;

	link = links_get(request->links, target, request->bus, request->caller);
	if (!link)
		return -errno;

	return link == request->link ? 0 : caller_replace(request->caller, link->theirs);
}

static struct target *target_of(struct request *request, const struct i2c_msg *message)
{
	if (message->flags & I2C_M_TEN)
		return NULL;

	return links_target(request->links, request->bus, message->addr);
}

/* Return: the number of messages of an I2C_RDWR, or a negative error code. */
static long get_messages(struct request *request, struct i2c_msg *messages, __u64 *addresses)
{
	static __u8 buffers[I2C_RDWR_IOCTL_MAX_MSGS][MAX_MESSAGE];
	const struct caller *caller = request->caller;
	size_t size = POINTER_AT + caller->word_size;
	__u8 head[12], list[I2C_RDWR_IOCTL_MAX_MSGS * 16];
	__u32 count;

	if (!caller_get(caller, request->argument, head, caller->word_size + sizeof(count)))
		return -EFAULT;

	memcpy(&count, &head[caller->word_size], sizeof(count));
	if (!count || count > I2C_RDWR_IOCTL_MAX_MSGS)
		return -EINVAL;
	if (!caller_get(caller, caller_word(caller, head), list, count * size))
		return -EFAULT;

	for (size_t i = 0; i < count; i++) {
		memcpy(&messages[i], &list[i * size], POINTER_AT);
		messages[i].buf = buffers[i];
		addresses[i] = caller_word(caller, &list[i * size + POINTER_AT]);
		if (messages[i].len > MAX_MESSAGE)
			return -EINVAL;
	}

	return count;
}

/* The messages for other chips go to the real bus, in one transfer. */
static long forward(struct request *request, struct target *target, struct i2c_msg *others,
		    int count)
{
	struct i2c_rdwr_ioctl_data transfer = { .msgs = others, .nmsgs = count };
	struct link *link = request->link ?: links_get(request->links, target, request->bus,
						       request->caller);

	return link && ioctl(link->device, I2C_RDWR, &transfer) >= 0 ? 0 : -errno;
}

static long transfer(struct request *request)
{
	struct i2c_msg messages[I2C_RDWR_IOCTL_MAX_MSGS], others[I2C_RDWR_IOCTL_MAX_MSGS];
	__u64 addresses[I2C_RDWR_IOCTL_MAX_MSGS];
	long count = get_messages(request, messages, addresses), ret;
	struct target *target = NULL;
	int other_count = 0;

	for (int i = 0; i < count; i++) {
		if (target_of(request, &messages[i]))
			target = target_of(request, &messages[i]);
		else
			others[other_count++] = messages[i];
	}

	if (!target && !request->link)
		return PASS_ON;

	for (int i = 0; i < count; i++)
		if (!caller_get(request->caller, addresses[i], messages[i].buf, messages[i].len))
			return -EFAULT;

	ret = other_count ? forward(request, target, others, other_count) : 0;
	if (ret)
		return ret;

	for (int i = 0; i < count; i++) {
		target = target_of(request, &messages[i]);
		if (target)
			deliver(request, target, &messages[i]);

		if (messages[i].flags & I2C_M_RD &&
		    !caller_put(request->caller, addresses[i], messages[i].buf, messages[i].len))
			return -EFAULT;
	}

	return count;
}

/* Return: how many bytes of union i2c_smbus_data a call uses, or a negative error code. */
static int smbus_data_size(const struct i2c_smbus_ioctl_data *call)
{
	if (call->read_write > I2C_SMBUS_READ || call->size > I2C_SMBUS_I2C_BLOCK_DATA)
		return -EINVAL;

	switch (call->size) {
	case I2C_SMBUS_QUICK:
		return 0;
	case I2C_SMBUS_BYTE:
		return call->read_write == I2C_SMBUS_READ;
	case I2C_SMBUS_BYTE_DATA:
		return 1;
	case I2C_SMBUS_WORD_DATA:
	case I2C_SMBUS_PROC_CALL:
		return 2;
	default:
		return sizeof(union i2c_smbus_data);
	}
}

/* Turn an SMBus call into a write, a read or both. Return: 0, or a negative error code. */
static int smbus_messages(struct request *request, const struct i2c_smbus_ioctl_data *call,
			  bool writes, bool reads, __u8 *data)
{
	bool counted = call->size == I2C_SMBUS_BLOCK_DATA ||
		       call->size == I2C_SMBUS_BLOCK_PROC_CALL;
	struct target *target = request->link->target;
	__u8 bytes[sizeof(union i2c_smbus_data)] = { call->command };
	struct i2c_msg out = { .len = 1, .buf = bytes };
	struct i2c_msg in = { .flags = I2C_M_RD, .len = smbus_data_size(call), .buf = data };

	if (call->size == I2C_SMBUS_I2C_BLOCK_BROKEN && reads)
		data[0] = I2C_SMBUS_BLOCK_MAX;

	if (in.len > 2) {
		if (data[0] > I2C_SMBUS_BLOCK_MAX && (writes || !counted))
			return -EINVAL;

		in.len = data[0] + counted;
		in.buf += !counted;
	}

	if (writes) {
		memcpy(&bytes[1], in.buf, in.len);
		out.len += in.len;
	}

	if (call->size > I2C_SMBUS_BYTE || (call->size == I2C_SMBUS_BYTE && writes))
		deliver(request, target, &out);

	if (reads && counted)
		in.len = 1 + I2C_SMBUS_BLOCK_MAX;
	if (reads)
		deliver(request, target, &in);

	return reads && counted && data[0] > I2C_SMBUS_BLOCK_MAX ? -EPROTO : 0;
}

static long smbus(struct request *request)
{
	const struct caller *caller = request->caller;
	struct i2c_smbus_ioctl_data call;
	union i2c_smbus_data data = {};
	bool both, writes, reads;
	__u8 head[POINTER_AT + 8];
	__u64 address;
	int size, ret;

	if (!caller_get(caller, request->argument, head, POINTER_AT + caller->word_size))
		return -EFAULT;

	memcpy(&call, head, POINTER_AT);
	address = caller_word(caller, &head[POINTER_AT]);
	size = smbus_data_size(&call);
	if (size < 0 || (size && !address))
		return -EINVAL;
	if (size && !caller_get(caller, address, &data, size))
		return -EFAULT;

	both = call.size == I2C_SMBUS_PROC_CALL || call.size == I2C_SMBUS_BLOCK_PROC_CALL;
	writes = both || call.read_write == I2C_SMBUS_WRITE;
	reads = both || !writes;
	ret = smbus_messages(request, &call, writes, reads, data.block);
	if (!ret && reads && !caller_put(caller, address, &data, size))
		return -EFAULT;

	return ret;
}

static long short_read(struct request *request)
{
	const __u64 *arguments = request->caller->call.data.args;
	__u8 bytes[CALLER_LONGEST_READ];
	long len = (__u32)arguments[2];

	display_read(display_of(request, request->link->target), bytes, len);

	return caller_put(request->caller, arguments[1], bytes, len) ? len : -EFAULT;
}

static long tell_functions(struct request *request)
{
	const struct caller *caller = request->caller;
	unsigned long functions;

	if (ioctl(request->link->device, I2C_FUNCS, &functions))
		return -errno;

	return caller_put(caller, request->argument, &functions, caller->word_size) ? 0 : -EFAULT;
}

static long serve(struct request *request)
{
	unsigned int command = request->caller->call.data.args[1];

	if (request->caller->is_read)
		return request->link ? short_read(request) : PASS_ON;
	if (command == I2C_SLAVE || command == I2C_SLAVE_FORCE)
		return set_address(request, command);
	if (command == I2C_RDWR)
		return transfer(request);
	if (!request->link)
		return PASS_ON;

	switch (command) {
	case I2C_SMBUS:
		return smbus(request);
	case I2C_FUNCS:
		return tell_functions(request);
	default:
		return ioctl(request->link->device, command,
			     (unsigned long)request->argument) ? -errno : 0;
	}
}

/* Return: the answer for the caller. @written gets the target that it wrote to, or NULL. */
long i2cdev_serve(struct links *links, const struct caller *caller, struct target **written)
{
	struct request request = { .links = links, .caller = caller };
	struct stat file;
	long answer;

	*written = NULL;
	if (!caller_stat(caller, &file))
		return PASS_ON;

	request.argument = caller_word(caller, (const __u8 *)&caller->call.data.args[2]);
	request.link = links_find(links, &file);
	if (request.link)
		request.bus = request.link->bus;
	else if (S_ISCHR(file.st_mode) && major(file.st_rdev) == I2C_MAJOR)
		request.bus = minor(file.st_rdev);
	else
		return PASS_ON;

	answer = serve(&request);
	*written = request.written;

	return answer;
}
