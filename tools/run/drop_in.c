// SPDX-License-Identifier: GPL-2.0-only
/* Repeats the commands of a service with ours in front. See systemd.syntax(7) for the rules. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "drop_in.h"
#include "lib/command.h"

/* A unit may start before the driver has found the panel, and its fan must run even so. */
#define WAIT_S		10

/* In the order in which systemd runs them */
static const char *const keys[] = {
	"ExecStartPre", "ExecStart", "ExecStartPost", "ExecReload", "ExecStop", "ExecStopPost",
};

#define KEYS		(sizeof(keys) / sizeof(*keys))

struct commands {
	char **lines;
	int count;
};

static char *trim(char *text)
{
	char *end = text + strlen(text);

	while (end > text && isspace(end[-1]))
		*--end = '\0';

	/* An editor may have put a byte order mark first. */
	if (!strncmp(text, "\xef\xbb\xbf", 3))
		text += 3;

	return text + strspn(text, " \t");
}

static bool is_comment(const char *line)
{
	return *line == '#' || *line == ';';
}

/* Two backslashes stand for one. */
static bool is_continued(const char *line)
{
	size_t end = strlen(line), backslashes = 0;

	while (backslashes < end && line[end - 1 - backslashes] == '\\')
		backslashes++;

	return !is_comment(line) && backslashes % 2;
}

/* Return: the next line with its continuations, which may have comments between; or NULL. */
static char *next_line(char **text)
{
	char *line = *text ? trim(strsep(text, "\n")) : NULL;

	while (*text && is_continued(line)) {
		char *more = strsep(text, "\n"), *end = line + strlen(line);

		/* Its indentation counts if it lies between quotes. */
		if (is_comment(trim(more)))
			continue;

		end[-1] = ' ';
		memmove(end, more, strlen(more) + 1);
	}

	return line;
}

/* Cut the first command off @line. A semicolon ends it if that is a word without quotes. */
static char *next_command(char **line)
{
	char *command = *line, quote = '\0';

	for (char *at = command; *at; at++) {
		if (*at == '\\' && at[1]) {
			at++;
		} else if (quote) {
			quote = *at == quote ? '\0' : quote;
		} else if (*at == '"' || *at == '\'') {
			quote = *at;
		} else if (isblank(*at) && at[1] == ';' && (!at[2] || isblank(at[2]))) {
			*at = '\0';
			*line = trim(at + 2);
			return command;
		}
	}

	*line += strlen(command);

	return command;
}

/* An empty value drops the commands before it. */
static void assign(struct commands *commands, char *value)
{
	if (!*value)
		commands->count = 0;

	while (*value) {
		commands->lines = reallocarray(commands->lines, commands->count + 1,
					       sizeof(char *));
		if (!commands->lines)
			fail(FAULT, "There is not enough memory.");

		commands->lines[commands->count++] = next_command(&value);
	}
}

static void read_commands(struct commands *commands, char *text, const char *ours)
{
	bool in_service = false, in_ours = false;

	for (char *line; (line = next_line(&text));) {
		char *key;

		/* systemctl puts the name of each file into a comment. */
		if (!strncmp(line, "# /", 3))
			in_ours = !strcmp(line + 2, ours);
		if (*line == '[')
			in_service = !strcmp(line, "[Service]");

		key = trim(strsep(&line, "="));
		for (size_t i = 0; line && in_service && !in_ours && i < KEYS; i++)
			if (!strcmp(key, keys[i]))
				assign(&commands[i], trim(line));
	}
}

static void print_quoted(FILE *out, const char *word)
{
	fputs(" \"", out);
	for (; *word; word++) {
		if (*word == '%' || *word == '$')
			fprintf(out, "%c%c", *word, *word);
		else if (*word == '"' || *word == '\\' || iscntrl(*word))
			fprintf(out, "\\x%02x", *word);
		else
			fputc(*word, out);
	}
	fputc('"', out);
}

/* The signs in front of a command say how systemd is to run it, so they stay in front. */
static void print_command(FILE *out, const char *key, const char *command, int wait_s,
			  char *const *options)
{
	int quoted = *command == '"' || *command == '\'';
	int signs = strspn(command + quoted, "-@:+!");

	if (memchr(command + quoted, '@', signs))
		fail(FAULT,
		     "The line '%s=%s' uses @, which cannot be copied. Put 'monopanel run' into it with 'systemctl edit --full'.",
		     key, command);

	fprintf(out, "%s=%.*s/usr/bin/monopanel run --wait %d", key, signs, command + quoted,
		wait_s);
	for (; *options; options++)
		print_quoted(out, *options);
	fprintf(out, " -- %.*s%s\n", quoted, command, command + quoted + signs);
}

/*
 * @unit_text is what 'systemctl cat' prints, in which the file @path is left out. Only the first
 * command waits for the panel. Return: the number of commands.
 */
int drop_in_print_commands(FILE *out, char *unit_text, const char *path, char *const *options)
{
	struct commands commands[KEYS] = {};
	int count = 0;

	read_commands(commands, unit_text, path);
	for (size_t i = 0; i < KEYS; i++) {
		if (commands[i].count)
			fprintf(out, "%s=\n", keys[i]);
		for (int j = 0; j < commands[i].count; j++)
			print_command(out, keys[i], commands[i].lines[j], count++ ? 0 : WAIT_S,
				      options);
		free(commands[i].lines);
	}

	return count;
}
