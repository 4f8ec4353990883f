/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef NETWORK_H
#define NETWORK_H

#include <net/if.h>
#include <netinet/in.h>

#define MAX_ADDRESSES	8

struct addresses {
	int count;
	struct address {
		char interface[IF_NAMESIZE], text[INET6_ADDRSTRLEN];
	} at[MAX_ADDRESSES];
};

const struct addresses *network_addresses(void);

#endif
