# SPDX-License-Identifier: GPL-2.0-only
# The steps "node" and "polarity": what is left in a panel's NODE that was written for another driver.

. "$TOOLS/check/tree.sh"

# check_properties NODE: name those that the driver ignores.
check_properties() {
	local file name advice ours
	# shellcheck disable=SC2034 # load_table fills it.
	local -a foreign_names=()
	local -A foreign_advice=()
	[ -n "$1" ] || return 0
	load_table foreign.tsv foreign_names foreign_advice
	read -ra ours <<<"${setting_property[*]}"
	for file in "$1"/*; do
		name=${file##*/} advice=${foreign_advice[${file##*/}]:-}
		if [[ -z $advice && $name == @(solomon|monopanel),* && $name != *,bad-* && " ${ours[*]} " != *" $name "* ]]; then
			advice="Did you mean $(nearest "$name" "${ours[@]}")?"
		fi
		[ -z "$advice" ] || note node "The driver ignores $name. ${advice/#-/It needs nothing in its place, so remove it.}"
	done
}

# check_polarity NODE SIGNAL...: fbtft took no notice of a line's flags, so its nodes often have
# the wrong ones. D/C and 6800's lines are active high, and the others are active low.
check_polarity() {
	local signal cells low status=0 flags=(GPIO_ACTIVE_HIGH GPIO_ACTIVE_LOW)
	for signal in "${@:2}"; do
		read_cells cells "$1/$signal-gpios"
		low=1
		[[ $signal != @(dc|enable|rw) ]] || low=0
		((${#cells[@]} > 2)) || continue
		(((cells[-1] & 1) != low)) || continue
		fault polarity "$signal-gpios lacks ${flags[low]}, so the line works the wrong way round and the panel stays dark."
		fix "Set the last number of $signal-gpios to $low in the device tree, and reboot." \
			"If an inverter is between the pin and the panel, the device tree is right as it is."
		status=1
	done
	return $status
}

# check_control_lines DEVICE: a panel that has answered on I2C is not held in reset.
check_control_lines() {
	[[ $1/subsystem -ef /sys/bus/i2c && ! -e $1/of_node/monopanel,ignore-nak ]] ||
		check_polarity "$1/of_node" reset dc cs wr rd enable rw
}
