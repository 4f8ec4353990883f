// SPDX-License-Identifier: GPL-2.0-only
/* Dims, blanks, wakes and moves one panel. */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "idle.h"
#include "note.h"
#include "lib/command.h"
#include "lib/panel.h"
#include "lib/turns.h"

#define CALLED_MS	60000
#define MOVE_MS		120000

/* A panel can be unbound at any time; the next look notices. */
static void set(const struct idler *idler, const char *control, long long value)
{
	if (!panel_write(idler->panel, control, value) && errno != ENOENT && errno != ENODEV)
		fail_on(idler->panel);
}

static void wake(struct idler *idler, long long now)
{
	/* A contrast that was set meanwhile is newer than ours. */
	if (idler->contrast >= 0 && panel_read(idler->panel, "contrast", 10) == idler->dimmed_to)
		set(idler, "contrast", idler->contrast);
	if (idler->contrast >= 0)
		note_remove(idler->panel);
	if (idler->blanked)
		set(idler, "standby", 0);

	idler->contrast = -1;
	idler->blanked = false;
	idler->active_at = now;
}

static void place(const struct idler *idler, int right, int down)
{
	if (panel_read(idler->panel, "shift_x", 10) != right)
		set(idler, "shift_x", right);
	if (panel_read(idler->panel, "shift_y", 10) != down)
		set(idler, "shift_y", down);
}

void idler_start(struct idler *idler, const char *panel, const struct policy *policy, long long now)
{
	*idler = (struct idler) { .panel = strdup(panel), .contrast = -1, .moved_at = now };

	/* Undo what a killed saver has left. Setting the standby also shows whether we may. */
	note_read(panel, &idler->contrast, &idler->dimmed_to);
	wake(idler, now);
	if (policy->shift)
		place(idler, 0, 0);

	idler->at_night = night_is_now(policy->night);
	idler->blanked = idler->at_night;
	set(idler, "standby", idler->blanked);
}

/* Someone wants to see the panel. */
void idler_call(struct idler *idler, long long now)
{
	wake(idler, now);
	idler->called_until = now + CALLED_MS;
}

void idler_stop(struct idler *idler)
{
	wake(idler, 0);
	if (idler->moves)
		place(idler, 0, 0);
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
	if (idler->contrast < 0)
		return;

	note_write(idler->panel, idler->contrast, idler->dimmed_to);
	set(idler, "contrast", idler->dimmed_to);
}

/* The picture visits each place within one pixel of its own. */
static void move(struct idler *idler, long long now)
{
	static const signed char places[][2] = {
		{ 0, 0 }, { 1, 0 }, { 1, 1 }, { 0, 1 }, { -1, 1 }, { -1, 0 }, { -1, -1 }, { 0, -1 },
		{ 1, -1 },
	};
	const signed char *next = places[++idler->moves % (sizeof(places) / sizeof(*places))];

	place(idler, next[0], next[1]);
	idler->moved_at = now;
}

/* Do what is due. Return: false if the panel has gone. */
bool idler_look(struct idler *idler, const struct policy *policy, long long now)
{
	long long picture = panel_read(idler->panel, "checksum", 16);
	bool at_night = night_is_now(policy->night), changed, off;

	if (picture < 0)
		return false;

	/* Whoever else has ended the standby wants to be seen. */
	if (idler->blanked && !panel_read(idler->panel, "standby", 10))
		idler_call(idler, now);

	changed = is_new(idler, picture) && policy->picture;
	if (!at_night && (changed || idler->at_night))
		wake(idler, now);
	idler->at_night = at_night;

	if (policy->dim_ms && now - idler->active_at >= policy->dim_ms && idler->contrast < 0)
		dim(idler, policy->percent);

	off = (policy->blank_ms && now - idler->active_at >= policy->blank_ms) ||
	      (at_night && now >= idler->called_until);
	if (off && !idler->blanked) {
		set(idler, "standby", 1);
		idler->blanked = true;
	}

	if (policy->shift && !idler->blanked && now - idler->moved_at >= MOVE_MS)
		move(idler, now);

	return true;
}
