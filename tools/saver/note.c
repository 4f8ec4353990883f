// SPDX-License-Identifier: GPL-2.0-only
/*
 * Notes the contrast of a dimmed panel, for the saver that comes after one that was killed.
 *
 * A note is the text of a symbolic link. That is written in one step, and cannot lead root to
 * another file, although all members of the group video may write to the folder.
 */

#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/command.h"
#include "note.h"

#define FOLDER	"/run/monopanel-saver"

static const char *path_for(const char *panel)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), FOLDER "/%s", basename(panel));

	return path;
}

void note_remove(const char *panel)
{
	unlink(path_for(panel));
}

void note_write(const char *panel, long long contrast, long long dimmed_to)
{
	static bool complained;
	char text[48];

	/* The package makes the folder at boot, but a checkout does not. */
	mkdir(FOLDER, 0755);
	note_remove(panel);
	snprintf(text, sizeof(text), "%lld %lld", contrast, dimmed_to);
	if (symlink(text, path_for(panel)) && !complained) {
		complain(FOLDER ": %m. If the saver is killed, the panel will stay dim.");
		complained = true;
	}
}

bool note_read(const char *panel, long long *contrast, long long *dimmed_to)
{
	unsigned char before, after;
	char text[48] = "";

	if (readlink(path_for(panel), text, sizeof(text) - 1) < 0 ||
	    sscanf(text, "%hhu %hhu", &before, &after) != 2)
		return false;

	*contrast = before;
	*dimmed_to = after;

	return true;
}
