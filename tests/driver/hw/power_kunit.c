// SPDX-License-Identifier: GPL-2.0-only
/* The power steps, with all that they call replaced by a trace */

#include <kunit/test.h>
#include <linux/backlight.h>
#include <linux/delay.h>
#include <linux/regulator/consumer.h>
#include <linux/seq_buf.h>

#include "chips/config.h"
#include "hw/pin.h"
#include "hw/power.h"

static struct seq_buf *trace;
static const char *failing;

/* A call fails if its name is one of the words in @failing. */
static __printf(1, 2) int call(const char *format, ...)
{
	char name[16];
	va_list args;

	va_start(args, format);
	vsnprintf(name, sizeof(name), format, args);
	va_end(args);

	seq_buf_printf(trace, "%s%s", seq_buf_used(trace) ? " " : "", name);

	return strstr(failing, name) ? -EIO : 0;
}

static int fake_send(struct monopanel_controller *ctrl, struct monopanel_commands commands)
{
	return call("%*phN", (int)commands.len, commands.bytes);
}

#define regulator_enable(rail)			call("%s+", (const char *)(rail))
#define regulator_disable(rail)			call("%s-", (const char *)(rail))
#define monopanel_pin_assert_reset(...)		call("reset")
#define monopanel_pin_release_reset(...)	call("release")
#define monopanel_pin_count_awake(...)		0
#define usleep_range(least, ...)		call("%lums", (least) / USEC_PER_MSEC)
#undef mdelay
#define mdelay(ms)				call("%dms", ms)
#define regulator_is_enabled(...)		true
#define backlight_enable(...)			call("led+")
#define backlight_disable(...)			call("led-")
#define monopanel_controller_send		fake_send
#define monopanel_controller_configure(...)	call("init")
#define monopanel_controller_update(...)	call("fill")
#define monopanel_controller_begin_afresh(...)
#define monopanel_wiring_get(...)		0

#include "hw/power.c"

#define GME_UP		"vdd+ 10ms release 10ms ae init fill vbat+ 100ms af"
#define ZJY_START	"vdd+ vbat+ 30ms release 10ms ae"

static const struct power_case {
	const char *name;
	unsigned int panel;
	bool external;
	const char *failing;
	int ret;
	const char *want;
} power_table[] = {
	{ "GME12864-11", MONOPANEL_GME12864_11, false, "", 0,
	  GME_UP " ae 8d10 vbat- 100ms reset vdd-" },
	{ "ZJY040, external VCC", MONOPANEL_ZJY040, true, "", 0,
	  ZJY_START " init fill vcc+ 100ms af ae vcc- 100ms vbat- 100ms reset vdd-" },
	{ "PCOG12864P", MONOPANEL_PCOG12864P, false, "", 0,
	  "vdd+ 10ms release 1ms aea5 init fill a4af led+ led- aea5 reset 250ms vdd-" },
	{ "SH1106", MONOPANEL_GENERIC_SH1106, false, "", 0,
	  ZJY_START " init fill 100ms af ae ad8a 100ms vbat- 100ms reset vdd-" },
	{ "VDD fails", MONOPANEL_ZJY040, false, "vdd+", -EIO, "vdd+" },
	{ "VBAT fails while in reset", MONOPANEL_ZJY040, false, "vbat+", -EIO,
	  "vdd+ vbat+ 100ms 100ms reset vdd-" },
	{ "VCC fails", MONOPANEL_ZJY040, true, "vcc+", -EIO,
	  ZJY_START " init fill vcc+ ae 100ms vbat- 100ms reset vdd-" },
	{ "the RAM cannot be written", MONOPANEL_ZJY040, false, "fill", -EIO,
	  ZJY_START " init fill ae 8d10 100ms vbat- 100ms reset vdd-" },
	{ "the reset cannot be ended", MONOPANEL_ZJY040, false, "release", -EIO,
	  "vdd+ vbat+ 30ms release 100ms vbat- 100ms reset vdd-" },
	{ "reset stands in for a dead bus", MONOPANEL_GME12864_11, false, "8d10", 0,
	  GME_UP " ae 8d10 8d10 reset vbat- 100ms reset vdd-" },
	{ "VDD stays with a stuck rail", MONOPANEL_GME12864_11, false, "vbat-", 0,
	  GME_UP " ae 8d10 vbat- 100ms reset" },
};

KUNIT_ARRAY_PARAM_DESC(power, power_table, name);

static void power_up_and_down(struct kunit *test)
{
	const struct power_case *c = test->param_value;
	struct monopanel_config config = { &monopanel_panels[c->panel], .pump = !c->external };
	void *vcc = c->external ? (void *)"vcc" : NULL;
	struct monopanel_bus bus = {};
	struct monopanel_power power = {
		.bus = &bus,
		.config = &config,
		.wiring.rail = { (void *)"vdd", (void *)"vbat", vcc },
	};
	DECLARE_SEQ_BUF(calls, 200);

	trace = &calls;
	failing = c->failing;

	/* After a failure there is nothing left for the way down to do. */
	KUNIT_EXPECT_EQ(test, monopanel_power_wake(&power) ?: monopanel_power_light(&power),
			c->ret);
	monopanel_power_down(&power);
	KUNIT_EXPECT_STREQ(test, seq_buf_str(&calls), c->want);
}

static struct kunit_case power_cases[] = {
	KUNIT_CASE_PARAM(power_up_and_down, power_gen_params),
	{ }
};

static struct kunit_suite power_suite = { .name = "monopanel-power", .test_cases = power_cases };
kunit_test_suite(power_suite);
