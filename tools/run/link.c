// SPDX-License-Identifier: GPL-2.0-only
/*
 * A filter cannot tell a write() to the panel from any other, and stopping them all would
 * slow the program. So a descriptor that is set to the panel's address is replaced by a
 * socket, which keeps each write() as one message.
 */

#include <errno.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <unistd.h>

#include "lib/clock.h"
#include "link.h"

struct target *links_target(struct links *links, int bus, unsigned long address)
{
	for (int i = 0; i < links->target_count; i++) {
		struct target *target = &links->targets[i];

		if ((unsigned long)target->address == address &&
		    (target->bus == bus || target->bus == ANY_BUS))
			return target;
	}

	return NULL;
}

/*
 * The smallest queues that take the longest message keep the program from running far ahead
 * of the picture. The kernel doubles the size, and needs 32 bytes of it.
 */
static bool open_socket(struct link *link)
{
	int ends[2], size = MAX_MESSAGE / 2 + 16;

	if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends))
		return false;

	link->ours = ends[0];
	link->theirs = ends[1];
	setsockopt(link->ours, SOL_SOCKET, SO_SNDBUF, &size, sizeof(size));
	setsockopt(link->theirs, SOL_SOCKET, SO_SNDBUF, &size, sizeof(size));
	fstat(link->theirs, &link->socket);

	return true;
}

/* Find or make a link. The caller has the real bus if it is new. Return: NULL with errno set. */
struct link *links_get(struct links *links, struct target *target, int bus,
		       const struct caller *caller)
{
	struct link *link, *neighbour = NULL;

	for (link = links->all; link < links->all + links->count; link++) {
		if (link->bus == bus && link->target == target)
			return link;
		if (link->bus == bus)
			neighbour = link;
	}

	errno = EMFILE;
	if (links->count == MAX_LINKS)
		return NULL;

	*link = (struct link) { .target = target, .bus = bus, .status = -1 };
	link->device = neighbour ? dup(neighbour->device) : caller_reopen(caller);
	if (link->device < 0)
		return NULL;

	if (!open_socket(link)) {
		close(link->device);
		return NULL;
	}

	links->count++;
	link_offer_status(link, false);

	return link;
}

/* Return: the link whose socket is @file, or NULL. */
struct link *links_find(struct links *links, const struct stat *file)
{
	for (struct link *link = links->all; link < links->all + links->count; link++)
		if (link->socket.st_dev == file->st_dev && link->socket.st_ino == file->st_ino)
			return link;

	return NULL;
}

static ssize_t receive(struct link *link)
{
	__u8 message[MAX_MESSAGE];
	ssize_t len = recv(link->ours, message, sizeof(message), MSG_DONTWAIT);

	if (len >= 0)
		display_write(&link->target->display, message, len, clock_ns());

	return len;
}

/* Take every write() that is waiting now. The program may keep adding more. */
void link_receive(struct link *link)
{
	ssize_t len = receive(link);
	int waiting = 0;

	if (len >= 0)
		ioctl(link->ours, FIONREAD, &waiting);

	for (; waiting > 0 && len >= 0; waiting -= len)
		len = receive(link);
}

/* Keep one message of status bytes in the socket, for a read() that the filter lets through. */
void link_offer_status(struct link *link, bool was_read)
{
	int status = decoder_read(link->target->display.guess.best, false);
	__u8 message[MAX_MESSAGE];

	if (status == link->status && !was_read)
		return;

	recv(link->theirs, message, sizeof(message), MSG_DONTWAIT);
	memset(message, status, sizeof(message));
	send(link->ours, message, sizeof(message), MSG_DONTWAIT | MSG_NOSIGNAL);
	link->status = status;
}
