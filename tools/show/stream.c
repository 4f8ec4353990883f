// SPDX-License-Identifier: GPL-2.0-only
/* Reads the standard input as fast as it comes, and keeps only as much as a panel can show. */

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "lib/clock.h"
#include "lib/command.h"
#include "stream.h"

#define KEPT		8192
#define CHUNK		65536

/* The time between two pictures, which is all for reading */
#define PAUSE_MS	50

/* Call @draw with the end of the input whenever that has changed, until the input ends. */
void stream_follow(void (*draw)(const char *bytes, size_t len))
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	static char tail[KEPT + CHUNK];
	bool is_drawn = true;
	long long due = 0;
	size_t len = 0;

	for (;;) {
		long long wait = due - clock_ms();
		ssize_t got;

		if (!is_drawn && wait <= 0) {
			draw(tail, len);
			is_drawn = true;
			due = clock_ms() + PAUSE_MS;
		}

		if (poll(&input, 1, is_drawn ? -1 : wait) <= 0)
			continue;

		got = read(input.fd, &tail[len], CHUNK);
		if (!got)
			break;
		if (got < 0 && errno != EAGAIN && errno != EINTR)
			fail(FAULT, "Cannot read the input: %m");
		if (got < 0)
			continue;

		is_drawn = false;
		len += got;
		if (len > KEPT) {
			memmove(tail, &tail[len - KEPT], KEPT);
			len = KEPT;
		}
	}

	draw(tail, len);
}
