// SPDX-License-Identifier: GPL-2.0-only
/*
 * This process becomes the program, and the server is a process beside it. So the program's
 * process ID, signals, terminal and exit status are what they would be without us.
 *
 * Where Yama lets only an ancestor read a process's memory, as on Ubuntu, the server must be
 * the program's parent instead. It then passes signals and the exit status on.
 */

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "launch.h"
#include "lib/command.h"
#include "server.h"

/* 'monopanel check' knows the server by this name, and the program by this variable. */
#define SERVER_NAME	"monopanel-run"
#define VARIABLE	"MONOPANEL_RUN"

/* What a shell exits with */
#define NOT_EXECUTABLE	126
#define NOT_FOUND	127

struct start {
	struct links *links;
	char **command;
	int channel[2];		/* for the listener, from the program to the server */
	sigset_t blocked;	/* what the program must inherit */
	sighandler_t on_child;
};

/* A message of one byte with a descriptor */
struct parcel {
	struct msghdr message;
	struct iovec payload;
	char byte;
	size_t control[CMSG_SPACE(sizeof(int)) / sizeof(size_t)];
};

static struct cmsghdr *parcel_init(struct parcel *parcel)
{
	*parcel = (struct parcel) {
		.message.msg_iov = &parcel->payload,
		.message.msg_iovlen = 1,
		.message.msg_control = parcel->control,
		.message.msg_controllen = sizeof(parcel->control),
		.payload = { &parcel->byte, 1 },
	};

	return CMSG_FIRSTHDR(&parcel->message);
}

void launch_alone(char **command)
{
	execvp(command[0], command);
	fail(errno == ENOENT ? NOT_FOUND : NOT_EXECUTABLE, "Cannot run '%s': %m", command[0]);
}

static noreturn void become_program(struct start *start)
{
	int listener = caller_intercept();
	struct parcel parcel;
	struct cmsghdr *rights = parcel_init(&parcel);
	char pid[16];

	/* A process can have only one listener, and ours is serving it already. */
	if (listener < 0 && !(errno == EBUSY && getenv(VARIABLE)))
		fail(FAULT, "Cannot catch the program's I2C calls with seccomp: %m");

	if (listener >= 0) {
		rights->cmsg_len = CMSG_LEN(sizeof(listener));
		rights->cmsg_level = SOL_SOCKET;
		rights->cmsg_type = SCM_RIGHTS;
		memcpy(CMSG_DATA(rights), &listener, sizeof(listener));
		if (sendmsg(start->channel[0], &parcel.message, MSG_NOSIGNAL) < 0)
			fail(FAULT, "The server for the program's I2C calls has not started: %m");

		snprintf(pid, sizeof(pid), "%d", getpid());
		setenv(VARIABLE, pid, true);
	}

	signal(SIGCHLD, start->on_child);
	sigprocmask(SIG_SETMASK, &start->blocked, NULL);
	launch_alone(start->command);
}

/* The server keeps no pipe or lock of the program's open, but for standard error. */
static void *serve(void *context)
{
	struct start *start = context;
	struct parcel parcel;
	struct cmsghdr *rights = parcel_init(&parcel);
	int listener;

	close(start->channel[0]);
	if (recvmsg(start->channel[1], &parcel.message, 0) <= 0)
		return NULL;

	memcpy(&listener, CMSG_DATA(rights), sizeof(listener));
	close_range(STDERR_FILENO + 1, listener - 1, 0);
	close_range(listener + 1, ~0U, 0);
	dup2(STDERR_FILENO, STDIN_FILENO);
	dup2(STDERR_FILENO, STDOUT_FILENO);
	server_run(start->links, listener);

	return NULL;
}

static pid_t must_fork(void)
{
	pid_t child = fork();

	if (child < 0)
		fail(FAULT, "Cannot start a process: %m");

	return child;
}

/* Return: false if a server that is no ancestor could not read this process's memory. */
static bool start_server_beside(struct start *start)
{
	pid_t program = getpid(), child = must_fork();
	int status = 0;

	if (!child) {
		struct iovec probe = { &status, sizeof(status) };

		if (process_vm_readv(program, &probe, 1, &probe, 1, 0) < 0)
			_exit(FAULT);

		/* As a grandchild, the server does not show in the program's wait(). */
		setsid();
		prctl(PR_SET_NAME, SERVER_NAME);
		if (!must_fork())
			serve(start);
		_exit(DONE);
	}

	waitpid(child, &status, 0);

	return !status;
}

/* Return: the program's status, when all of its descendants have ended too. */
static int relay_signals(pid_t program)
{
	int result = 0, status;
	siginfo_t info;
	sigset_t all;
	pid_t ended;

	/* The terminal's signals reach both of us by themselves. */
	sigfillset(&all);
	for (;;) {
		if (sigwaitinfo(&all, &info) < 0)
			continue;
		if (info.si_code <= 0 && program)
			kill(program, info.si_signo);
		if (info.si_signo >= SIGTSTP && info.si_signo <= SIGTTOU)
			raise(SIGSTOP);

		while ((ended = waitpid(-1, &status, WNOHANG)) > 0) {
			if (ended == program) {
				result = status;
				program = 0;
			}
		}

		if (ended < 0)
			return result;
	}
}

static noreturn void exit_like(int status)
{
	sigset_t fatal;

	if (WIFSIGNALED(status)) {
		setrlimit(RLIMIT_CORE, &(struct rlimit) {});
		signal(WTERMSIG(status), SIG_DFL);
		sigemptyset(&fatal);
		sigaddset(&fatal, WTERMSIG(status));
		sigprocmask(SIG_UNBLOCK, &fatal, NULL);
		raise(WTERMSIG(status));
	}

	exit(WEXITSTATUS(status));
}

static noreturn void serve_as_parent(struct start *start)
{
	pthread_t server;
	pid_t program;
	int status;

	prctl(PR_SET_CHILD_SUBREAPER, 1);
	program = must_fork();
	if (!program) {
		prctl(PR_SET_PDEATHSIG, SIGKILL);
		become_program(start);
	}

	prctl(PR_SET_NAME, SERVER_NAME);
	errno = pthread_create(&server, NULL, serve, start);
	if (errno)
		fail(FAULT, "Cannot start a thread: %m");

	status = relay_signals(program);
	pthread_join(server, NULL);
	exit_like(status);
}

/* The server blocks all signals: it must outlive a program that draws while it is stopping. */
void launch(struct links *links, char **command)
{
	struct start start = { .links = links, .command = command };
	sigset_t all;

	sigfillset(&all);
	sigprocmask(SIG_SETMASK, &all, &start.blocked);
	start.on_child = signal(SIGCHLD, SIG_DFL);

	if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, start.channel))
		fail(FAULT, "Cannot make a socket: %m");

	if (!start_server_beside(&start))
		serve_as_parent(&start);

	become_program(&start);
}
