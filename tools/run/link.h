/* SPDX-License-Identifier: GPL-2.0-only */
/* The addresses that we answer, and the sockets that stand in for /dev/i2c-N there */

#ifndef LINK_H
#define LINK_H

#include "caller.h"
#include "display.h"
#include "painter.h"

#define MAX_TARGETS	8
#define MAX_LINKS	32
#define ANY_BUS		-1

/* i2c-dev's limit */
#define MAX_MESSAGE	8192

struct target {
	int bus, address;
	struct display display;
	struct painter painter;
};

/* A target on one bus */
struct link {
	struct target *target;
	int bus;
	int device;		/* the real bus */
	int ours, theirs;	/* the ends of the socket */
	struct stat socket;	/* of @theirs */
	int status;		/* that waits in the socket for a long read(), or -1 */
};

struct links {
	struct target targets[MAX_TARGETS];
	int target_count;
	struct link all[MAX_LINKS];
	int count;
};

struct target *links_target(struct links *links, int bus, unsigned long address);
struct link *links_get(struct links *links, struct target *target, int bus,
		       const struct caller *caller);
struct link *links_find(struct links *links, const struct stat *file);
void link_receive(struct link *link);
void link_offer_status(struct link *link, bool was_read);

#endif
