// SPDX-License-Identifier: GPL-2.0-only
/*
 * e2e GROUP|TEST[:BOARDS]...: run tests, and print "ok" or "not ok" for each board.
 * The group "quick" takes each test that is not SAMPLED on its first two boards, and "slow" is
 * the rest. "all" is both, but with one board for each SAMPLED test. In the environment, SEED
 * varies the random choices, and SAMPLE=N makes "all" run the others on their Nth board only.
 */

#include <fnmatch.h>
#include <glob.h>
#include <sys/wait.h>
#include <unistd.h>

#include "e2e.h"

#define BOARD_PREFIX	"/sys/firmware/devicetree/base/board-"

#define SKIPPED		77
#define QUICK_BOARDS	2

const char *board_name;
static bool skipped;

static struct test *tests;
static int test_count;

void test_add(struct test test)
{
	tests = reallocarray(tests, test_count + 1, sizeof(test));
	CHECK(tests, "out of memory");
	tests[test_count++] = test;
}

/* The test will return without having tried what it is for, and must not count as passed. */
void test_skip(const char *why)
{
	printf("# %s\n", why);
	skipped = true;
}

static void run_in_child(const struct test *test)
{
	random_seed = getenv("SEED") ? strtoul(getenv("SEED"), NULL, 0) : 1;
	for (const char *c = board_name; *c; c++)
		random_seed = random_seed * 31 + *c;
	random_seed |= 1 << 30;

	klog_open();

	if (!(test->flags & NO_SETUP)) {
		board_plug(board_name);
		for (int i = 0; i < panel_count; i++)
			panel_wait_for_driver(&panels[i]);
	}

	test->run(&panels[0]);

	if (!(test->flags & NO_TEARDOWN)) {
		for (int i = 0; i < panel_count; i++)
			if (panel_is_bound(&panels[i]))
				panel_unbind(&panels[i]);
		for (int i = 0; i < panel_count; i++)
			panel_expect_unpowered(&panels[i]);
		board_check_rules();
	}

	klog_check();
	exit(skipped ? SKIPPED : 0);
}

static bool run_on_board(const struct test *test, const char *board)
{
	bool was_skipped;
	int status = -1;
	pid_t child;

	board_name = board;
	child = fork();
	if (!child)
		run_in_child(test);
	waitpid(child, &status, 0);

	if (WIFSIGNALED(status))
		printf("# killed by signal %d\n", WTERMSIG(status));
	was_skipped = WIFEXITED(status) && WEXITSTATUS(status) == SKIPPED;
	printf("%s %s:%s\n", was_skipped ? "skipped" : status ? "not ok" : "ok", test->name, board);

	if (!(test->flags & ENDS_MACHINE))
		board_unplug(board);

	return !status || was_skipped;
}

static bool is_chosen(const struct test *test, const char *name)
{
	if (!strcmp(name, "all") || !strcmp(name, "quick") || !strcmp(name, "slow"))
		return !(test->flags & BY_NAME_ONLY);

	return !strcmp(name, test->name);
}

/* Return: whether the group, or the test's own name, has board number @i of @count. */
static bool has_board(const char *name, const struct test *test, int i, int count)
{
	bool quick = !(test->flags & SAMPLED) && (i < QUICK_BOARDS || test->flags & ALWAYS_QUICK);
	int sample = test->flags & SAMPLED ? 0 : atoi(getenv("SAMPLE") ?: "-1");

	if (!strcmp(name, "all"))
		return sample < 0 || i == sample % count;

	return strcmp(name, quick ? "slow" : "quick");
}

/* Return: the number of failures. */
static int run_test(const char *name, const struct test *test, const char *only)
{
	int failures = 0, count = 0;
	glob_t found = {};
	char **boards;

	glob(BOARD_PREFIX "*", 0, NULL, &found);
	boards = found.gl_pathv;
	for (size_t i = 0; i < found.gl_pathc; i++) {
		char *board = boards[i] + strlen(BOARD_PREFIX);

		if (!fnmatch(test->boards, board, FNM_EXTMATCH) && !fnmatch(only, board, 0))
			boards[count++] = board;
	}

	for (int i = 0; i < count; i++)
		if (has_board(name, test, i, count))
			failures += !run_on_board(test, boards[i]);

	if (!count)
		printf("not ok %s: no board matches\n", test->name);

	return failures + !count;
}

int main(int argc, char **argv)
{
	int failures = 0;

	setlinebuf(stdout);
	if (argc < 2)
		fail("usage: e2e all|quick|slow|TEST[:BOARDS]...");

	for (int i = 1; i < argc; i++) {
		char *only = argv[i], *name = strsep(&only, ":");
		bool known = false;

		for (const struct test *test = tests; test < tests + test_count; test++) {
			if (!is_chosen(test, name))
				continue;

			failures += run_test(name, test, only ?: "*");
			known = true;
		}

		if (!known)
			fail("there is no test %s", name);
	}

	return !!failures;
}
