// SPDX-License-Identifier: GPL-2.0-only
/*
 * seccomp's user notification, which sees static programs too and is inherited by threads
 * and children. The libseccomp of Debian 12 cannot ask for WAIT_KILLABLE_RECV, without which
 * a signal could make a program repeat a message that we have taken.
 */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <unistd.h>

#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/i2c-dev.h>

#include "caller.h"

/* All are little-endian. A 64-bit system may also run 32-bit programs. */
static const struct abi {
	__u32 arch, ioctl, read;
} abis[] = {
#if __SIZEOF_POINTER__ == 8
	{ AUDIT_ARCH_AARCH64, 29, 63 },
	{ AUDIT_ARCH_RISCV64, 29, 63 },
	{ AUDIT_ARCH_X86_64, 16, 0 },
#endif
	{ AUDIT_ARCH_ARM, 54, 3 },
	{ AUDIT_ARCH_I386, 54, 3 },
};

#define ABIS		(sizeof(abis) / sizeof(*abis))
#define LOAD(member)	BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, member))
#define IF(test, value, yes, no)	BPF_JUMP(BPF_JMP | (test) | BPF_K, value, yes, no)
#define END(action)	BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_##action)

/* Append the rules for one ABI. A jump gives the number of rules to skip. */
static void add_rules(struct sock_fprog *filter, const struct abi *abi)
{
	const struct sock_filter rules[] = {
		LOAD(arch),
		IF(BPF_JEQ, abi->arch, 0, 12),
		LOAD(nr),
		IF(BPF_JEQ, abi->ioctl, 0, 3),
		LOAD(args[1]),
		IF(BPF_JGE, I2C_RETRIES, 0, 7),
		IF(BPF_JGT, I2C_SMBUS, 6, 5),
		IF(BPF_JEQ, abi->read, 0, 5),
		LOAD(args[0]),
		IF(BPF_JGT, STDERR_FILENO, 0, 3),
		LOAD(args[2]),
		IF(BPF_JGT, CALLER_LONGEST_READ, 1, 0),
		END(USER_NOTIF),
		END(ALLOW),
	};

	memcpy(&filter->filter[filter->len], rules, sizeof(rules));
	filter->len += sizeof(rules) / sizeof(*rules);
}

static int install(const struct sock_fprog *filter)
{
	/* Without SPEC_ALLOW, some kernels make a filtered program slower. */
	return syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER,
		       SECCOMP_FILTER_FLAG_NEW_LISTENER | SECCOMP_FILTER_FLAG_SPEC_ALLOW |
		       SECCOMP_FILTER_FLAG_WAIT_KILLABLE_RECV, filter);
}

/* Stop this process's I2C calls from now on. Return: the listener, or -1 with errno set. */
int caller_intercept(void)
{
	struct sock_filter rules[16 * ABIS];
	struct sock_fprog filter = { .filter = rules };
	int listener;

	for (size_t i = 0; i < ABIS; i++)
		add_rules(&filter, &abis[i]);
	rules[filter.len++] = (struct sock_filter)END(ALLOW);

	/* Only root may filter a program that can still gain rights, as through sudo. */
	listener = install(&filter);
	if (listener < 0 && errno == EACCES && !prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0))
		listener = install(&filter);

	return listener;
}

/* Return: false if the call was interrupted in the meantime. */
bool caller_next(struct caller *caller, int listener)
{
	const struct seccomp_data *data = &caller->call.data;

	memset(caller, 0, sizeof(*caller));
	caller->listener = listener;
	if (ioctl(listener, SECCOMP_IOCTL_NOTIF_RECV, &caller->call))
		return false;

	for (size_t i = 0; i < ABIS; i++)
		caller->is_read |= data->arch == abis[i].arch && data->nr == (int)abis[i].read;

	caller->fd = data->args[0];
	caller->word_size = data->arch & __AUDIT_ARCH_64BIT ? 8 : 4;

	return true;
}

void caller_answer(const struct caller *caller, long answer)
{
	struct seccomp_notif_resp response = { .id = caller->call.id };

	if (answer == PASS_ON)
		response.flags = SECCOMP_USER_NOTIF_FLAG_CONTINUE;
	else if (answer < 0)
		response.error = answer;
	else
		response.val = answer;

	/* This fails only if the caller was killed. */
	ioctl(caller->listener, SECCOMP_IOCTL_NOTIF_SEND, &response);
}

bool caller_get(const struct caller *caller, __u64 address, void *bytes, size_t len)
{
	struct iovec ours = { bytes, len }, theirs = { (void *)(unsigned long)address, len };

	return process_vm_readv(caller->call.pid, &ours, 1, &theirs, 1, 0) == (ssize_t)len;
}

/* If the caller has been killed, its process ID may be another program's by now. */
static bool is_waiting(const struct caller *caller)
{
	return !ioctl(caller->listener, SECCOMP_IOCTL_NOTIF_ID_VALID, &caller->call.id);
}

bool caller_put(const struct caller *caller, __u64 address, const void *bytes, size_t len)
{
	struct iovec ours = { (void *)bytes, len };
	struct iovec theirs = { (void *)(unsigned long)address, len };

	return is_waiting(caller) &&
	       process_vm_writev(caller->call.pid, &ours, 1, &theirs, 1, 0) == (ssize_t)len;
}

/* Return: the pointer at @bytes, in a copy of one of the caller's structures. */
__u64 caller_word(const struct caller *caller, const __u8 *bytes)
{
	__u64 word = 0;

	memcpy(&word, bytes, caller->word_size);

	return word;
}

static const char *path_of(const struct caller *caller, const char *folder)
{
	static char path[64];

	snprintf(path, sizeof(path), "/proc/%u/%s/%d", caller->call.pid, folder, caller->fd);

	return path;
}

/* Find out what the call's descriptor is. */
bool caller_stat(const struct caller *caller, struct stat *file)
{
	return !stat(path_of(caller, "fd"), file);
}

/* Open the call's device for ourselves. Its permissions apply as they did to the program. */
int caller_reopen(const struct caller *caller)
{
	return open(path_of(caller, "fd"), O_RDWR | O_CLOEXEC);
}

static int close_on_exec_flag(const struct caller *caller)
{
	int info = open(path_of(caller, "fdinfo"), O_RDONLY | O_CLOEXEC);
	char text[128] = "", *flags;

	flags = read(info, text, sizeof(text) - 1) > 0 ? strstr(text, "flags:") : NULL;
	close(info);

	return flags ? strtol(flags + strlen("flags:"), NULL, 8) & O_CLOEXEC : 0;
}

/* Make the call's descriptor a copy of @fd. Return: 0, or a negative error code. */
long caller_replace(const struct caller *caller, int fd)
{
	struct seccomp_notif_addfd addition = {
		.id = caller->call.id,
		.flags = SECCOMP_ADDFD_FLAG_SETFD,
		.srcfd = fd,
		.newfd = caller->fd,
		.newfd_flags = close_on_exec_flag(caller),
	};

	return ioctl(caller->listener, SECCOMP_IOCTL_NOTIF_ADDFD, &addition) < 0 ? -errno : 0;
}
