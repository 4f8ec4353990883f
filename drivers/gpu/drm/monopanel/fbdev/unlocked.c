// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lets a framebuffer operation wait without holding the core's locks.
 *
 * The core pans and blanks under console_lock, so a sleep there stalls every console,
 * and it has no callback for afterwards. But the last fput() of a file calls its release
 * just before the task returns to user space, and that is the place that we need.
 */

#include <linux/anon_inodes.h>
#include <linux/file.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/sched.h>
#include <linux/slab.h>

#include "fbdev/unlocked.h"

struct monopanel_call {
	void (*func)(void *data);
	void *data;
};

static int monopanel_call_release(struct inode *inode, struct file *file)
{
	struct monopanel_call *call = file->private_data;

	call->func(call->data);
	kfree(call);

	return 0;
}

static const struct file_operations monopanel_call_fops = {
	.owner = THIS_MODULE,
	.release = monopanel_call_release,
};

/**
 * monopanel_call_unlocked() - Call a function at the end of the present system call
 * @func: the function, which may sleep
 * @data: its argument
 *
 * Return: false if it will not be called, because there is no system call or no memory.
 */
bool monopanel_call_unlocked(void (*func)(void *data), void *data)
{
	struct monopanel_call call = { .func = func, .data = data }, *copy;
	struct file *file;

	if (current->flags & PF_KTHREAD)
		return false;

	copy = kmemdup(&call, sizeof(call), GFP_KERNEL);
	if (!copy)
		return false;

	file = anon_inode_getfile("[monopanel]", &monopanel_call_fops, copy, O_RDONLY);
	if (IS_ERR(file)) {
		kfree(copy);
		return false;
	}

	fput(file);

	return true;
}
