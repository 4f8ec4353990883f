/* SPDX-License-Identifier: GPL-2.0-only */
/* A system call of the program that the kernel has stopped for us, and its answer */

#ifndef CALLER_H
#define CALLER_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/stat.h>

#include <linux/seccomp.h>

/* As an answer: let the kernel make the call as usual. Errors are negative too. */
#define PASS_ON		LONG_MIN

/* Longer reads are seldom of a status, and stopping them would slow the program. */
#define CALLER_LONGEST_READ	2

struct caller {
	int listener;
	struct seccomp_notif call;
	bool is_read;		/* and else ioctl() */
	int fd;
	size_t word_size;	/* of the caller's pointers and longs */
};

int caller_intercept(void);
bool caller_next(struct caller *caller, int listener);
void caller_answer(const struct caller *caller, long answer);

bool caller_get(const struct caller *caller, __u64 address, void *bytes, size_t len);
bool caller_put(const struct caller *caller, __u64 address, const void *bytes, size_t len);
__u64 caller_word(const struct caller *caller, const __u8 *bytes);

bool caller_stat(const struct caller *caller, struct stat *file);
int caller_reopen(const struct caller *caller);
long caller_replace(const struct caller *caller, int fd);

#endif
