// SPDX-License-Identifier: GPL-2.0-only
/* monopanel run, with the static program in tests/i2c-client */

#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "e2e.h"

#define FRAMES		"/tmp/frames"

static struct picture picture;

/* On these boards, the second panel stands for another chip that has no driver. */
void run_prepare(struct picture *frame)
{
	shell("modprobe i2c-dev");
	panel_unbind(&panels[1]);

	*frame = (struct picture) { .width = 128, .height = 64 };
	picture_noise(frame, picture_whole(frame));
	picture_save_grey(frame, 1, FRAMES);
}

static void draw(const char *prefix, const char *way)
{
	picture_noise(&picture, picture_whole(&picture));
	picture_save_grey(&picture, 1, FRAMES);
	shell(text("%s i2c-client %s " FRAMES " 0 >/dev/null", prefix, way));
	panel_expect(&panels[0], &picture, SOON_MS);
}

TEST(run_ways, "run-@(ssd1306|sh1106|lcd)", 0)
{
	static const char *const ways[] = {
		"write", "write-bytes", "smbus", "smbus-bytes", "rdwr", "thread", "child",
	};

	run_prepare(&picture);
	if (panel->model.glass.bus == I2C)
		CHECK(system("i2c-client write " FRAMES " 0 >/dev/null"), "it needs no help");

	for (int i = 0; i < COUNT(ways); i++)
		draw("monopanel run", ways[i]);

	draw("monopanel run monopanel run --", "write");

	/* No voltage or contrast of the program's is left, and a probe leaves the picture. */
	shell("monopanel run i2c-client probe");
	sleep_ms(SOON_MS);
	panel_expect(panel, &picture, 0);
	expect_settings(panel);
}

/* The program reaches the other chip in five ways, each with a higher contrast. */
TEST(run_neighbour, "run-@(ssd1306|lcd)", 0)
{
	run_prepare(&picture);
	forget_history(&panels[1]);
	shell("monopanel run i2c-client neighbour");
	board_pump();
	CHECK_EQ(panels[1].model.disturbances, 5);
	CHECK_EQ(panels[1].model.reg.contrast, 5);
}

TEST(run_sizes, "run-@(small|large)", 0)
{
	struct picture seen;
	int left, top;

	run_prepare(&picture);
	panel_blank_picture(panel, &seen);
	left = (128 - seen.width) / 2;
	top = (64 - seen.height) / 2;
	for (int y = 0; y < seen.height; y++)
		for (int x = 0; x < seen.width; x++)
			seen.lit[y][x] = top + y >= 0 && top + y < 64 &&
					 picture.lit[top + y][left + x];

	picture_save_grey((struct picture[]){ picture, picture, picture }, 3, FRAMES);
	shell("monopanel run i2c-client write " FRAMES " 200 2>/tmp/said >/dev/null");
	panel_expect(panel, &seen, SOON_MS);
	shell(text("[ $(wc -l </tmp/said) = 1 ] && grep -q '128x64.*%dx%d.* is %s' /tmp/said",
		   seen.width, seen.height, left ? "cut" : "centred"));
}

static pid_t start_endless(void)
{
	pid_t child = fork();

	if (!child)
		execlp("monopanel", "monopanel", "run", "i2c-client", "write", FRAMES, "forever",
		       NULL);

	return child;
}

static void expect_no_server(void)
{
	sleep_ms(SOON_MS);
	CHECK(system("grep -qs '(monopanel-run) [^Z]' /proc/*/stat"), "a server is left");
}

/* The program has set the contrast to 20h. */
TEST(run_killed, "run-@(ssd1306|lcd)", 0)
{
	int contrast = panel->model.reg.contrast, status;
	pid_t child;

	run_prepare(&picture);
	child = start_endless();
	panel_expect(panel, &picture, HEALED_MS);
	sleep_ms(SOON_MS);
	board_pump();
	CHECK_EQ(panel->model.reg.contrast, panel->model.glass.chip & LCD_CHIPS ? contrast : 0x20);

	panel_unbind(panel);
	panel_bind(panel);
	panel_expect(panel, &picture, 3000);

	kill(child, SIGKILL);
	waitpid(child, &status, 0);
	CHECK_EQ(status, SIGKILL);
	expect_no_server();
	panel_expect(panel, &picture, 0);
	CHECK_EQ(panel->model.reg.contrast, contrast);
}

static void expect_process_untouched(const char *prefix)
{
	shell(text("%s monopanel run sh -c 'exit 77' || [ $? = 77 ]", prefix));
	shell(text("[ $(echo in | %s monopanel run cat) = in ]", prefix));
	shell(text("%s monopanel run sh -c 'kill -USR1 $$' 2>/dev/null || [ $? = 138 ]", prefix));
	shell(text("%s monopanel run sh -c 'trap \"exit 9\" TERM; sleep 2' & sleep 1; kill $!; %s",
		   prefix, "wait $! || [ $? = 9 ]"));
	shell(text("look='grep -E ^Sig(Blk|Ign) /proc/self/status'; trap '' HUP; %s %s %s",
		   "[ \"$($look)\" = \"$(", prefix, "monopanel run $look)\" ]"));
	shell(text("[ \"$(ls /proc/self/fd)\" = \"$(%s monopanel run ls /proc/self/fd)\" ]",
		   prefix));
	expect_no_server();
}

TEST(run_process, "run-ssd1306", 0)
{
	const char *yama = "/proc/sys/kernel/yama/ptrace_scope", *user = "i2c-client as-user";
	char *fb = text("/dev/%s", panel_node(panel, "graphics/fb*")), *bus;

	run_prepare(&picture);
	expect_process_untouched("");
	shell("monopanel run sh -c '[ $$ = $MONOPANEL_RUN ]' & wait $!");

	/* A user needs both devices. */
	bus = find_path("/dev/i2c-*");
	chmod(bus, 0666);
	shell(text("%s monopanel run true 2>/dev/null || [ $? = 4 ]", user));
	chmod(fb, 0666);
	draw(text("%s monopanel run", user), "child");

	/* Yama, as Ubuntu sets it */
	if (!try_write(yama, "1")) {
		draw(text("%s monopanel run", user), "child");
		expect_process_untouched(user);
		write_file(yama, "0");
	}

	chmod(bus, 0600);
	CHECK(system(text("%s monopanel run i2c-client probe >/dev/null", user)), "a right gained");
}

TEST(run_options, "run-ssd1306", 0)
{
	struct picture turned = { .width = 128, .height = 64 };

	run_prepare(&picture);
	expect_command("run", 2, "Name either a program or a service");
	expect_command("run --remove", 2, "needs --service");
	expect_command("run --controller ili9341 true", 2, "Choose ssd1305");
	expect_command("run --address 0x3g true", 2, "such as 0x3c");
	expect_command("run --device /dev/null true", 3, "is not the framebuffer");
	expect_command("run no-such-program --help", 127, "'no-such-program': No such file");
	expect_command("run --address 0x7a i2c-client probe", 1, "");
	expect_command("run --bus 99 i2c-client probe", 1, "");
	draw("monopanel run --address 0x78 --controller SSD1309", "smbus");

	shell("monopanel run --upside-down i2c-client write " FRAMES " 0 >/dev/null");
	for (int i = 0; i < 128 * 64; i++)
		turned.lit[i / 128][i % 128] = picture.lit[63 - i / 128][127 - i % 128];
	panel_expect(panel, &turned, SOON_MS);

	panel_unbind(panel);
	expect_command("run true", 3, "no panel");
	expect_command("run --wait 1 sh -c 'exit 7'", 7, "runs without one");
}
