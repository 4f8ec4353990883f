// SPDX-License-Identifier: GPL-2.0-only
/* Runs a descriptor's power-up and power-down steps. */

#include <linux/backlight.h>
#include <linux/delay.h>
#include <linux/regulator/consumer.h>

#include "hw/pin.h"
#include "hw/power.h"

/* A module with a reset supervisor is deaf for about 250 ms after VDD has risen. */
#define MONOPANEL_DEAF_MS	350
#define MONOPANEL_PATIENCE_MS	500
#define MONOPANEL_KNOCK_MS	20

#define MONOPANEL_WAKE_TRIES	4

static int monopanel_rail_on(struct monopanel_power *power, enum monopanel_rail rail)
{
	struct monopanel_bus *bus = power->bus;
	int ret = 0;

	if (power->wiring.rail[rail] && !(power->rails_on & BIT(rail)))
		ret = regulator_enable(power->wiring.rail[rail]);

	if (ret) {
		power->failed_supply = monopanel_supply_name(rail);
		return ret;
	}

	power->rails_on |= BIT(rail);

	/* The notifier has tried this if VDD was off, but cannot report an error. */
	return rail == MONOPANEL_VDD && bus->raise ? bus->raise(bus) : 0;
}

static void monopanel_rail_off(struct monopanel_power *power, enum monopanel_rail rail)
{
	if (!(power->rails_on & BIT(rail)))
		return;

	/* If another rail is stuck on, VDD must stay with it. */
	if (rail == MONOPANEL_VDD && power->rails_on != BIT(MONOPANEL_VDD))
		return;

	if (power->wiring.rail[rail] && regulator_disable(power->wiring.rail[rail])) {
		dev_err_ratelimited(power->bus->dev, "cannot switch %s-supply off\n",
				    monopanel_supply_name(rail));
		return;
	}

	power->rails_on &= ~BIT(rail);
}

static int monopanel_power_send(struct monopanel_power *power, struct monopanel_commands commands)
{
	return power->awake && commands.len ? monopanel_controller_send(power->ctrl, commands) : 0;
}

static int monopanel_power_assert_reset(struct monopanel_power *power)
{
	int ret = monopanel_pin_assert_reset(power->wiring.reset, power->awake);

	power->awake = false;

	return ret;
}

/* While a panel that shares the line is awake, this one starts as if it had no reset pin. */
static int monopanel_power_release_reset(struct monopanel_power *power)
{
	int ret;

	power->reset_ended = 0;
	ret = monopanel_pin_release_reset(power->wiring.reset, &power->reset_ended);
	power->awake = !ret;
	monopanel_controller_begin_afresh(power->ctrl, power->reset_ended);

	return ret;
}

/* After a sleep, the scheduler may take many times the shortest wait to come back. */
static void monopanel_power_wait(unsigned int ms)
{
	if (ms == 1)
		mdelay(1);
	else
		usleep_range(ms * USEC_PER_MSEC, ms * USEC_PER_MSEC + 500);
}

static int monopanel_power_do(struct monopanel_power *power,
			      const struct monopanel_power_step *step)
{
	const struct monopanel_chip *chip = power->config->panel->chip;

	switch (step->op) {
	case MONOPANEL_RAIL_ON:
		return monopanel_rail_on(power, step->arg);
	case MONOPANEL_RAIL_OFF:
		monopanel_rail_off(power, step->arg);
		break;
	case MONOPANEL_WAIT_MS:
		monopanel_power_wait(step->arg);
		break;
	case MONOPANEL_RESET_ASSERT:
		return monopanel_power_assert_reset(power);
	case MONOPANEL_RESET_RELEASE:
		return monopanel_power_release_reset(power);
	case MONOPANEL_DISPLAY_OFF:
		return monopanel_power_send(power, chip->display_off);
	case MONOPANEL_INIT:
		return monopanel_controller_configure(power->ctrl);
	case MONOPANEL_FILL_RAM:
		return monopanel_controller_update(power->ctrl);
	case MONOPANEL_DISPLAY_ON:
		return monopanel_power_send(power, chip->display_on);
	case MONOPANEL_PUMP_OFF:
		return power->config->pump ? monopanel_power_send(power, chip->pump_off) : 0;
	/* A backlight that fails is no reason to give up the panel. */
	case MONOPANEL_BACKLIGHT_ON:
		backlight_enable(power->wiring.backlight);
		break;
	case MONOPANEL_BACKLIGHT_OFF:
		backlight_disable(power->wiring.backlight);
		break;
	case MONOPANEL_END:
		break;
	}

	return 0;
}

/**
 * monopanel_power_down() - Take the datasheet's way down, from wherever the panel is
 * @power: the panel
 */
void monopanel_power_down(struct monopanel_power *power)
{
	const struct monopanel_power_step *step = power->config->panel->chip->down;

	if (!power->rails_on)
		return;

	/* Noise may have locked the controller, or left it waiting for arguments. */
	monopanel_controller_begin_afresh(power->ctrl, false);

	for (; step->op != MONOPANEL_END; step++) {
		/*
		 * If the bus is dead, reset is the only way left to stop the
		 * display and the pump before their supplies go.
		 */
		if (monopanel_power_do(power, step) && monopanel_power_do(power, step))
			monopanel_power_assert_reset(power);
	}
}

/**
 * monopanel_power_can_reset() - Say whether the way down would reset the controller
 * @power: the panel
 *
 * On a dead bus, nothing else stops the display before its supplies fall.
 *
 * Return: true if there is a reset line, and no other panel keeps it released.
 */
bool monopanel_power_can_reset(const struct monopanel_power *power)
{
	struct monopanel_pin *reset = power->wiring.reset;

	return reset && monopanel_pin_count_awake(reset) == power->awake;
}

/* Take the way up, from the step @from to that before @to. */
static int monopanel_power_climb(struct monopanel_power *power, enum monopanel_op from,
				 enum monopanel_op to)
{
	const struct monopanel_power_step *step = power->config->panel->chip->up;
	int ret = 0;

	while (step->op != from)
		step++;

	for (; step->op != to && !ret; step++)
		ret = monopanel_power_do(power, step);

	return ret;
}

/* Without a reset pin, expect a supervisor; without an ACK, it can only be waited out. */
static bool monopanel_power_must_wait(const struct monopanel_power *power)
{
	struct regulator *vdd = power->wiring.rail[MONOPANEL_VDD];

	return !power->wiring.reset && !power->bus->silence && vdd &&
	       regulator_is_enabled(vdd) <= 0;
}

/* End the reset and send the first command. Return: 1 if that came too late. */
static int monopanel_power_greet(struct monopanel_power *power)
{
	unsigned int wake_us = power->config->panel->chip->wake_us;
	ktime_t start = ktime_get();
	int ret = monopanel_power_climb(power, MONOPANEL_RESET_RELEASE, MONOPANEL_INIT);

	while (ret && power->awake && power->bus->silence &&
	       ktime_ms_delta(ktime_get(), start) < MONOPANEL_PATIENCE_MS) {
		monopanel_power_wait(MONOPANEL_KNOCK_MS);
		ret = monopanel_power_climb(power, MONOPANEL_DISPLAY_OFF, MONOPANEL_INIT);
	}

	return ret ?: wake_us && power->reset_ended &&
		      ktime_us_delta(ktime_get(), power->reset_ended) > wake_us;
}

/**
 * monopanel_power_wake() - Power the controller, up to where it listens and is dark
 * @power: the panel, powered down
 *
 * Return: 0, or a negative error code with the panel powered down again.
 */
int monopanel_power_wake(struct monopanel_power *power)
{
	bool wait = monopanel_power_must_wait(power);
	int ret, tries = MONOPANEL_WAKE_TRIES;

	power->failed_supply = NULL;

	for (;;) {
		ret = monopanel_power_climb(power, MONOPANEL_RAIL_ON, MONOPANEL_RESET_RELEASE);
		if (!ret && wait)
			monopanel_power_wait(MONOPANEL_DEAF_MS);

		/* A bus that is too slow ever to be on time still gets its picture. */
		ret = ret ?: monopanel_power_greet(power);
		if (ret <= 0 || !--tries)
			break;

		monopanel_power_assert_reset(power);
	}

	if (ret >= 0)
		return 0;

	monopanel_power_down(power);

	return ret;
}

/**
 * monopanel_power_light() - Take the rest of the way up, and show the controller's frame
 * @power: the panel, just woken
 *
 * Return: 0, or a negative error code with the panel powered down again.
 */
int monopanel_power_light(struct monopanel_power *power)
{
	int ret = monopanel_power_climb(power, MONOPANEL_INIT, MONOPANEL_END);

	if (ret)
		monopanel_power_down(power);

	return ret;
}

/*
 * The lines follow the regulator and not this panel's use of it. Were they low
 * while another consumer keeps VDD up, an 8080 controller would drive against them.
 */
static int monopanel_power_vdd_event(struct notifier_block *block, unsigned long event, void *data)
{
	struct monopanel_power *power = container_of(block, struct monopanel_power, vdd_notifier);
	struct monopanel_bus *bus = power->bus;
	bool stuck = event & REGULATOR_EVENT_PRE_DISABLE && bus->lower(bus) && bus->lower(bus);

	if (stuck || event & (REGULATOR_EVENT_ENABLE | REGULATOR_EVENT_ABORT_DISABLE))
		bus->raise(bus);

	/* If a line may be stuck high, VDD must stay with it. */
	return stuck ? NOTIFY_BAD : NOTIFY_OK;
}

static void monopanel_power_release(void *power)
{
	monopanel_power_down(power);
}

static int monopanel_power_follow_vdd(struct monopanel_power *power)
{
	struct regulator *vdd = power->wiring.rail[MONOPANEL_VDD];
	struct monopanel_bus *bus = power->bus;
	int ret;

	if (!vdd)
		return bus->raise(bus);

	power->vdd_notifier.notifier_call = monopanel_power_vdd_event;
	ret = regulator_is_enabled(vdd) > 0 ? 0 : bus->lower(bus);
	ret = ret ?: devm_regulator_register_notifier(vdd, &power->vdd_notifier);
	if (ret || regulator_is_enabled(vdd) <= 0)
		return ret;

	/* Take it over: a regulator that nobody uses is switched off without notice. */
	return devm_add_action(bus->dev, monopanel_power_release, power) ?:
	       monopanel_rail_on(power, MONOPANEL_VDD);
}

/**
 * monopanel_power_init() - Claim the supplies and pins
 * @power: zeroed
 * @ctrl: the panel's controller
 * @bus: its bus
 * @config: its configuration
 *
 * Return: 0 with the panel off, or a negative error code that has been logged.
 */
int monopanel_power_init(struct monopanel_power *power, struct monopanel_controller *ctrl,
			 struct monopanel_bus *bus, const struct monopanel_config *config)
{
	int ret;

	power->ctrl = ctrl;
	power->bus = bus;
	power->config = config;

	ret = monopanel_wiring_get(&power->wiring, bus->dev);
	if (ret || !bus->raise)
		return ret;

	ret = monopanel_power_follow_vdd(power);
	if (ret)
		return dev_err_probe(bus->dev, ret,
				     "cannot drive the bus; check its GPIO controller\n");

	return 0;
}
