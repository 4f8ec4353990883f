// SPDX-License-Identifier: GPL-2.0-only
/* The hours of --off-between, by the local clock */

#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "lib/command.h"
#include "night.h"

#define DAY_MINUTES	(24 * 60)
#define EN_DASH		"\xe2\x80\x93"

/* Take a time such as 23:00, 7.30 or 7 from @text. Return: its minute of the day, or -1. */
static int take_time(const char **text)
{
	const char *at = *text + strspn(*text, " ");
	int digits = strspn(at, "0123456789"), minutes;

	if (digits < 1 || digits > 2)
		return -1;

	minutes = atoi(at) * 60;
	at += digits;
	if (*at == ':' || *at == '.') {
		if (strspn(at + 1, "0123456789") != 2 || at[1] > '5')
			return -1;

		minutes += atoi(at + 1);
		at += 3;
	}

	*text = at + strspn(at, " ");

	return minutes <= DAY_MINUTES ? minutes % DAY_MINUTES : -1;
}

struct night night_read(const char *text)
{
	const char *rest = text;
	struct night night = { take_time(&rest), -1 };

	if (*rest == '-' || !strncmp(rest, EN_DASH, strlen(EN_DASH))) {
		rest += *rest == '-' ? 1 : strlen(EN_DASH);
		night.to = take_time(&rest);
	}

	if (night.from < 0 || night.to < 0 || *rest)
		fail(BAD_USAGE,
		     "--off-between takes two times of the 24-hour clock, such as 23:00-07:00, not '%s'.",
		     text);
	if (night.from == night.to)
		fail(BAD_USAGE, "The two times of --off-between must differ.");

	return night;
}

/* The clock and the time zone can change at any time, so nothing is worked out ahead. */
bool night_is_now(struct night night)
{
	const struct tm *local;
	time_t now;
	int minute;

	if (night.from == night.to)
		return false;

	now = time(NULL);
	local = localtime(&now);
	minute = local->tm_hour * 60 + local->tm_min;

	if (night.from < night.to)
		return minute >= night.from && minute < night.to;

	return minute >= night.from || minute < night.to;
}
