// SPDX-License-Identifier: GPL-2.0-only
/*
 * A library for LD_PRELOAD. User-mode Linux has only the loopback device, so this presents
 * its aliases as network cards: lo:eth0 becomes eth0.
 */

#include <dlfcn.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <string.h>

int getifaddrs(struct ifaddrs **list)
{
	int (*real)(struct ifaddrs **list) = dlsym(RTLD_NEXT, "getifaddrs");

	if (real(list))
		return -1;

	for (struct ifaddrs *entry = *list; entry; entry = entry->ifa_next) {
		if (!strncmp(entry->ifa_name, "lo:", 3)) {
			entry->ifa_name += 3;
			entry->ifa_flags &= ~IFF_LOOPBACK;
		}
	}

	return 0;
}
