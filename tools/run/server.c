// SPDX-License-Identifier: GPL-2.0-only
/* Waits for the program's calls, for its writes and for the displays' timers. */

#include <errno.h>
#include <poll.h>

#include "i2cdev.h"
#include "lib/clock.h"
#include "lib/command.h"
#include "server.h"

/* An answer that waits until the bus would be free. Other calls are served meanwhile. */
struct held_call {
	struct caller caller;
	long answer;
	long long until;
};

static void release(struct held_call *held)
{
	if (held->until != NEVER)
		caller_answer(&held->caller, held->answer);

	held->until = NEVER;
}

static void serve_call(struct links *links, int listener, struct held_call *held)
{
	struct target *written;
	struct caller caller;
	long answer;

	if (!caller_next(&caller, listener))
		return;

	answer = i2cdev_serve(links, &caller, &written);
	if (written && written->display.busy_until > clock_ns()) {
		release(held);
		*held = (struct held_call) { caller, answer, written->display.busy_until };
	} else {
		caller_answer(&caller, answer);
	}
}

static long long earlier(long long a, long long b)
{
	return a < b ? a : b;
}

/* Do what is due, and wait until there is more to do. */
static void wait_for_work(struct links *links, struct pollfd *fds, struct held_call *held)
{
	long long now = clock_ns(), until;
	struct timespec timeout;

	if (now >= held->until)
		release(held);
	until = held->until;

	for (int i = 0; i < links->target_count; i++)
		until = earlier(until, display_tick(&links->targets[i].display, now));

	for (int i = 0; i < links->count; i++) {
		struct link *link = &links->all[i];
		long long busy_until = link->target->display.busy_until;

		/* The socket takes more only when the program has read the status in it. */
		link_offer_status(link, false);
		fds[1 + i] = (struct pollfd) { .fd = link->ours, .events = POLLOUT };
		if (now < busy_until)
			until = earlier(until, busy_until);
		else
			fds[1 + i].events |= POLLIN;
	}

	timeout.tv_sec = (until - now) / (1000 * MS_IN_NS);
	timeout.tv_nsec = (until - now) % (1000 * MS_IN_NS);
	if (ppoll(fds, 1 + links->count, until == NEVER ? NULL : &timeout, NULL) < 0 &&
	    errno != EINTR)
		fail(FAULT, "Cannot wait for the program: %m");
}

void server_run(struct links *links, int listener)
{
	struct pollfd fds[1 + MAX_LINKS] = { { .fd = listener, .events = POLLIN } };
	struct held_call held = { .until = NEVER };

	for (int i = 0; i < links->target_count; i++)
		painter_start(&links->targets[i].painter);

	while (!(fds[0].revents & POLLHUP)) {
		wait_for_work(links, fds, &held);

		for (int i = 0; i < links->count; i++) {
			if (fds[1 + i].revents & POLLIN)
				link_receive(&links->all[i]);
			if (fds[1 + i].revents & POLLOUT)
				link_offer_status(&links->all[i], true);
		}

		if (fds[0].revents & POLLIN)
			serve_call(links, listener, &held);
	}

	for (int i = 0; i < links->count; i++)
		link_receive(&links->all[i]);

	for (int i = 0; i < links->target_count; i++) {
		display_flush(&links->targets[i].display);
		painter_finish(&links->targets[i].painter);
	}
}
