// SPDX-License-Identifier: GPL-2.0-only
/* What other parts of a kernel do to a framebuffer */

#include <linux/delay.h>
#include <linux/fb.h>
#include <linux/file.h>
#include <linux/highmem.h>
#include <linux/mm.h>

#include "rig.h"

/* As close() does before Linux 6.1.75. The value is the writer's descriptor of a framebuffer. */
static int rig_cancel_deferred(void *unused, u64 fd)
{
	struct file *file = fget(fd);
	struct fb_info *info;

	if (!file)
		return -EBADF;

	info = file->private_data;
	cancel_delayed_work_sync(&info->deferred_work);
	fput(file);

	return 0;
}

DEFINE_DEBUGFS_ATTRIBUTE(rig_cancel_fops, NULL, rig_cancel_deferred, "%llu\n");

/* As O_DIRECT does: take the reader's page, and fill it by its own address 15 ms later. */
static ssize_t rig_disk_read(struct file *file, char __user *buffer, size_t len, loff_t *pos)
{
	unsigned long address = (unsigned long)buffer;
	struct page *page;

	if (get_user_pages_fast(address, 1, FOLL_WRITE, &page) != 1)
		return -EFAULT;

	fsleep(15000);
	len = min(len, PAGE_SIZE - offset_in_page(address));
	memset_page(page, offset_in_page(address), 0xff, len);
	put_page(page);

	return len;
}

static const struct file_operations rig_disk_fops = { .read = rig_disk_read };

void rig_fbdev_init(struct dentry *dir)
{
	debugfs_create_file_unsafe("cancel_deferred", 0200, dir, NULL, &rig_cancel_fops);
	debugfs_create_file("disk", 0400, dir, NULL, &rig_disk_fops);
}
