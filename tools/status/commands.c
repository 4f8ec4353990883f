// SPDX-License-Identifier: GPL-2.0-only
/* Runs the user's commands beside the status screen, which never waits for one. */

#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "commands.h"
#include "lib/clock.h"

#define TIMEOUT_MS	5000

static struct job {
	pid_t pid;
	int pipe;
	long long started;
	bool has_run, is_killed;
	size_t len;
	char output[256], result[256];
} jobs[MAX_ITEMS];

static void set_result(struct job *job, const char *text)
{
	snprintf(job->result, sizeof(job->result), "%.*s", (int)strcspn(text, "\r\n"), text);
}

/* It gets a process group, so that a timeout ends all that it has started. */
static void launch(struct job *job, const char *command)
{
	char * const arguments[4] = { "sh", "-c", (char *)command, NULL };
	posix_spawn_file_actions_t files;
	posix_spawnattr_t attributes;
	sigset_t signals;
	int ends[2];

	job->started = clock_ms();
	job->has_run = true;
	job->is_killed = false;
	job->len = 0;
	if (pipe2(ends, O_CLOEXEC)) {
		set_result(job, "failed");
		return;
	}

	posix_spawn_file_actions_init(&files);
	posix_spawn_file_actions_adddup2(&files, ends[1], STDOUT_FILENO);
	posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
	posix_spawnattr_init(&attributes);
	sigemptyset(&signals);
	posix_spawnattr_setsigmask(&attributes, &signals);
	sigaddset(&signals, SIGPIPE);
	posix_spawnattr_setsigdefault(&attributes, &signals);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK |
				 POSIX_SPAWN_SETSIGDEF);

	job->pipe = ends[0];
	fcntl(job->pipe, F_SETFL, O_NONBLOCK);
	if (posix_spawn(&job->pid, "/bin/sh", &files, &attributes, arguments, environ)) {
		job->pid = 0;
		close(job->pipe);
		set_result(job, "failed");
	}

	close(ends[1]);
	posix_spawnattr_destroy(&attributes);
	posix_spawn_file_actions_destroy(&files);
}

/* Return: whether there is more output than we keep. */
static bool collect(struct job *job)
{
	ssize_t got = read(job->pipe, &job->output[job->len], sizeof(job->output) - 1 - job->len);

	if (got > 0)
		job->len += got;
	job->output[job->len] = '\0';

	return job->len == sizeof(job->output) - 1;
}

static void look_after(struct job *job)
{
	int status;
	bool ended = waitpid(job->pid, &status, WNOHANG);
	bool is_full = collect(job);
	const char *output = job->output + strspn(job->output, " \t\r\n");

	if (ended) {
		if (!job->is_killed)
			set_result(job, status ? "failed" : output);
		close(job->pipe);
		job->pid = 0;
	} else if (!job->is_killed && clock_ms() - job->started >= TIMEOUT_MS) {
		/* One that has filled the pipe is waiting for us, and has not hung. */
		set_result(job, is_full ? output : "no answer");
		kill(-job->pid, SIGKILL);
		job->is_killed = true;
	}
}

/* Collect results, and with @start, start what is due. Return: whether a result is awaited. */
bool commands_tend(const struct config *config, bool start)
{
	bool awaited = false;

	for (int i = 0; i < config->count; i++) {
		struct job *job = &jobs[i];

		if (config->items[i].kind != COMMAND)
			continue;

		if (job->pid)
			look_after(job);
		if (!job->has_run)
			set_result(job, "...");
		if (start && !job->pid &&
		    (!job->has_run || clock_ms() - job->started >= config->command_seconds * 1000))
			launch(job, config->items[i].argument);

		awaited |= job->pid && !job->is_killed;
	}

	return awaited;
}

/* Return: the first line that the command has printed, or what went wrong. */
const char *commands_result(int item)
{
	return jobs[item].result;
}

void commands_stop(void)
{
	for (int i = 0; i < MAX_ITEMS; i++)
		if (jobs[i].pid)
			kill(-jobs[i].pid, SIGKILL);
}
