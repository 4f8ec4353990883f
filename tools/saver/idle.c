// SPDX-License-Identifier: GPL-2.0-only
/* Dims, blanks and wakes one panel. */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "idle.h"
#include "lib/command.h"
#include "lib/panel.h"
#include "lib/turns.h"

/* A panel can be unbound at any time; the next look notices. */
static void set(const struct idler *idler, const char *control, long long value)
{
	if (!panel_write(idler->panel, control, value) && errno != ENOENT && errno != ENODEV)
		fail_on(idler->panel);
}

void idler_start(struct idler *idler, const char *panel, long long now)
{
	*idler = (struct idler) { .panel = strdup(panel), .active_at = now, .contrast = -1 };

	/* This also shows at once whether we may, and wakes what a killed saver left. */
	set(idler, "standby", 0);
}

void idler_wake(struct idler *idler, long long now)
{
	/* A contrast that was set meanwhile is newer than ours. */
	if (idler->contrast >= 0 && panel_read(idler->panel, "contrast", 10) == idler->dimmed_to)
		set(idler, "contrast", idler->contrast);
	if (idler->blanked)
		set(idler, "standby", 0);

	idler->contrast = -1;
	idler->blanked = false;
	idler->active_at = now;
}

static bool is_new(struct idler *idler, long long picture)
{
	bool seen = false;

	for (unsigned int i = 0; i < REMEMBERED && i < idler->looks; i++)
		seen |= idler->pictures[i] == picture;

	/* The status screen's digits change all day, whether or not anyone looks at them. */
	if (!seen && turn_changes_are_claimed(idler->panel))
		return false;

	idler->pictures[idler->looks++ % REMEMBERED] = picture;

	return !seen;
}

static void dim(struct idler *idler, int percent)
{
	if (!panel_is_oled(idler->panel))
		return;

	idler->contrast = panel_read(idler->panel, "contrast", 10);
	idler->dimmed_to = idler->contrast * percent / 100;
	if (idler->contrast >= 0)
		set(idler, "contrast", idler->dimmed_to);
}

/* Do what is due. Return: false if the panel has gone. */
bool idler_look(struct idler *idler, const struct policy *policy, long long now)
{
	long long picture = panel_read(idler->panel, "checksum", 16);

	if (picture < 0)
		return false;

	/* Whoever else has ended the standby wants to be seen. */
	if ((is_new(idler, picture) && policy->picture) ||
	    (idler->blanked && !panel_read(idler->panel, "standby", 10)))
		idler_wake(idler, now);

	if (policy->dim_ms && now - idler->active_at >= policy->dim_ms && idler->contrast < 0)
		dim(idler, policy->percent);

	if (policy->blank_ms && now - idler->active_at >= policy->blank_ms && !idler->blanked) {
		set(idler, "standby", 1);
		idler->blanked = true;
	}

	return true;
}
