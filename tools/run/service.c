// SPDX-License-Identifier: GPL-2.0-only
/* The unit's own files are not changed. A drop-in repeats its commands with ours in front. */

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/command.h"
#include "service.h"

/* systemd reads drop-ins in the order of their names, and this must follow override.conf. */
#define DROP_IN		"zz-monopanel-run.conf"
#define FOLDER		"/etc/systemd/system/%s.d"

/* A unit may start before the driver has found the panel, and its fan must run even so. */
#define RUN		"/usr/bin/monopanel run --wait 10"

static const char *const keys[] = {
	"ExecStartPre", "ExecStart", "ExecStartPost", "ExecReload", "ExecStop", "ExecStopPost",
};

struct unit {
	char *id;
	char folder[PATH_MAX], drop_in[PATH_MAX + sizeof(DROP_IN)];
};

/* Return: the output of systemctl, or NULL if it has failed. @unit may be NULL. */
static char *ask(const char *verb, const char *option, const char *unit)
{
	char *output = NULL;
	int ends[2], status;
	size_t size = 0;
	FILE *stream;
	pid_t child;

	if (pipe(ends))
		fail_on("systemctl");

	child = fork();
	if (!child) {
		dup2(ends[1], STDOUT_FILENO);
		execlp("systemctl", "systemctl", verb, option ?: "--no-pager", "--", unit, NULL);
		fail(FAULT, "This needs systemd. Cannot run systemctl: %m");
	}

	close(ends[1]);
	stream = fdopen(ends[0], "r");
	if (child < 0 || !stream)
		fail_on("systemctl");

	if (getdelim(&output, &size, '\0', stream) < 0)
		output = strdup("");
	fclose(stream);
	waitpid(child, &status, 0);

	return status ? NULL : output;
}

static char *property(const char *option, const char *unit)
{
	char *text = ask("show", option, unit), *value = text ? strchr(text, '=') : NULL;

	if (!value)
		fail(FAULT, "systemd could not be asked about '%s'.", unit);

	return strsep(&(char *) { value + 1 }, "\n");
}

/* systemd completes the name, and follows an alias. */
static void find(struct unit *unit, const char *name)
{
	if (geteuid())
		fail(NEEDS_ROOT, "Only root can change a service. Put sudo before the command.");
	if (strpbrk(name, "*?[") || !*name)
		fail(BAD_USAGE, "Name one service, such as stats.service, and not '%s'.", name);

	unit->id = property("--property=Id", name);
	snprintf(unit->folder, sizeof(unit->folder), FOLDER, unit->id);
	snprintf(unit->drop_in, sizeof(unit->drop_in), "%s/" DROP_IN, unit->folder);
}

static void restart(const struct unit *unit)
{
	bool failed = !strcmp(property("--property=ActiveState", unit->id), "failed");

	/* A unit that failed too often would not be started. */
	if (!ask("daemon-reload", NULL, NULL) ||
	    (failed && !ask("reset-failed", NULL, unit->id)) ||
	    !ask(failed ? "restart" : "try-restart", NULL, unit->id))
		fail(FAULT, "The change is saved, but %s could not be restarted.", unit->id);
}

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

/* Return: the next line with its continuations, which may have comments between; or NULL. */
static char *next_line(char **text)
{
	char *line = *text ? trim(strsep(text, "\n")) : NULL;

	while (*text && *line && !strchr("#;", *line) && line[strlen(line) - 1] == '\\') {
		char *more = trim(strsep(text, "\n")), *end = line + strlen(line);

		if (*more && strchr("#;", *more))
			continue;

		end[-1] = ' ';
		memmove(end, more, strlen(more) + 1);
	}

	return line;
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
static void print_command(FILE *out, const char *key, const char *command, char *const *options)
{
	int signs = strspn(command, "-@:+!");

	if (memchr(command, '@', signs) || strstr(command, " ; "))
		fail(FAULT,
		     "The line '%s=%s' uses @ or ;, which cannot be copied. Put 'monopanel run' into it with 'systemctl edit --full'.",
		     key, command);

	fprintf(out, "%s=%.*s" RUN, key, signs, command);
	for (; *options; options++)
		print_quoted(out, *options);
	fprintf(out, " -- %s\n", command + signs);
}

/* Return: the number of commands. An empty value drops those before it, here as in the unit. */
static int print_commands(FILE *out, const struct unit *unit, char *text, char *const *options)
{
	bool in_service = false, in_ours = false, begun[sizeof(keys) / sizeof(*keys)] = {};
	int count = 0;

	for (char *line; (line = next_line(&text));) {
		char *key;

		/* systemctl puts the name of each file into a comment. */
		if (!strncmp(line, "# /", 3))
			in_ours = !strcmp(line + 2, unit->drop_in);
		if (*line == '[')
			in_service = !strcmp(line, "[Service]");

		key = trim(strsep(&line, "="));
		for (size_t i = 0; line && in_service && !in_ours && i < sizeof(begun); i++) {
			if (strcmp(key, keys[i]))
				continue;

			line = trim(line);
			if (!begun[i] || !*line)
				fprintf(out, "%s=\n", key);
			if (*line)
				print_command(out, key, line, options);
			begun[i] = true;
			count++;
		}
	}

	return count;
}

static void save(const struct unit *unit, const char *content)
{
	char fresh[sizeof(unit->drop_in) + 4];
	FILE *file;

	umask(022);
	if (mkdir(unit->folder, 0755) && errno != EEXIST)
		fail_on(unit->folder);

	snprintf(fresh, sizeof(fresh), "%s.new", unit->drop_in);
	file = fopen(fresh, "w");
	if (!file || fputs(content, file) < 0 || fflush(file) || fsync(fileno(file)) ||
	    fclose(file) || rename(fresh, unit->drop_in))
		fail_on(fresh);
}

/* @options are those for 'monopanel run', and end with NULL. */
void service_add(const char *name, char *const *options)
{
	char *text, *content, *user;
	struct unit unit;
	size_t size;
	FILE *out;

	find(&unit, name);
	text = ask("cat", "--quiet", unit.id);
	if (!text)
		fail(BAD_USAGE, "There is no service '%s'. 'systemctl list-unit-files' lists them.",
		     unit.id);

	out = open_memstream(&content, &size);
	if (!out)
		fail_on(unit.drop_in);

	fputs("# 'monopanel run --service' wrote this file, and its --remove deletes it.\n", out);
	fputs("[Service]\n", out);
	if (!print_commands(out, &unit, text, options))
		fail(BAD_USAGE, "%s starts no program.", unit.id);
	fclose(out);

	save(&unit, content);
	restart(&unit);
	printf("%s now runs through monopanel. To undo this, add --remove to the command.\n",
	       unit.id);

	user = property("--property=User", unit.id);
	if (*user && strcmp(user, "root"))
		printf("It runs as %s, who must be in the group video.\n", user);
}

void service_remove(const char *name)
{
	struct unit unit;

	find(&unit, name);
	if (unlink(unit.drop_in)) {
		if (errno != ENOENT)
			fail_on(unit.drop_in);

		printf("%s does not run through monopanel, so nothing was changed.\n", unit.id);
		return;
	}

	/* The folder stays if it has other files. */
	rmdir(unit.folder);
	restart(&unit);
	printf("%s no longer runs through monopanel.\n", unit.id);
}
