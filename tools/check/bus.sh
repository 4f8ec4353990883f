# SPDX-License-Identifier: GPL-2.0-only
# The steps "bus" and "address": why a NODE has no DEVICE, or another driver has that.

. "$TOOLS/check/tree.sh"

# host_of VARIABLE NODE: its I2C adapter or SPI controller
host_of() {
	local parent=${2%/*}
	find_device "$1" "${parent%/i2c-bus}" /sys/bus/i2c/devices/i2c-* /sys/class/spi_master/*
}

# explain_missing_bus NODE: the nearest device above it must be the one that lacks a driver.
explain_missing_bus() {
	local above=${1%/*} controller='' compatible
	while [[ $above == "$DEVICE_TREE"/* ]] && ! find_device controller "$above"; do
		above=${above%/*}
	done
	[ -z "$controller" ] || check_pads "$controller" || return 0

	slurp compatible "$above/compatible"
	fault bus "${above#"$DEVICE_TREE"} ($compatible) is enabled, but no driver has made a bus of it."
	fix "Load that controller's driver, and make sure that it is not blacklisted." \
		"For its own messages, run: sudo dmesg | grep ${controller##*/}"
}

# check_bus NODE DEVICE
check_bus() {
	local disabled host=${2%/*}
	if [ -n "$2" ]; then
		[ "$2/subsystem" -ef /sys/bus/platform ] || ok bus "${host##*/} is enabled"
	elif disabled_part disabled "$1"; then
		fault bus "${disabled#"$DEVICE_TREE"} is disabled in the device tree."
		if [ "$loader" = pi ]; then
			fix "Remove what turns it off from $boot_config, such as a later" \
				"dtparam=i2c_arm=off or dtparam=spi=off, and reboot."
		else
			fix "Give it status = \"okay\", or remove the overlay that disables it. Then reboot."
		fi
		return 1
	elif host_of host "$1"; then
		ok bus "${host##*/} is enabled"
	else
		explain_missing_bus "$1"
		return 1
	fi
}

# explain_rival PLACE DEVICE: another device is where the panel should be.
explain_rival() {
	local name driver=''
	slurp name "$2/modalias"
	name=${name##*[:,]}
	[ ! -e "$2/of_node" ] || slurp name "$2/of_node/compatible"
	resolve driver "$2/driver"
	fault address "The $1 is taken by $name${driver:+, with the driver ${driver##*/}}."
	if ((${#stock_lines[@]})); then
		fix "Remove the stock overlay's line, and reboot:" "${stock_lines[@]}"
	elif resolve name "$2/of_node"; then
		fix "Remove the overlay that adds ${name#"$DEVICE_TREE"}, or move the panel. Then reboot."
	else
		fix "Stop whatever writes to the bus's new_device, and reboot."
	fi
}

# check_address NODE DEVICE
check_address() {
	local host rival place cells driver
	if [ -n "$2" ]; then
		resolve driver "$2/driver" || return 0
		fault address "The driver ${driver##*/} has taken ${2##*/}."
		fix "Stop whatever binds it or sets driver_override, and reboot."
		return 1
	fi

	host_of host "$1"
	read_cells cells "$1/reg"
	if [[ ${host##*/} == i2c-* ]]; then
		printf -v rival '%s/%s-%04x' "$host" "${host##*-}" "${cells[0]:-0}"
		printf -v place 'address 0x%02x' "${cells[0]:-0}"
	else
		rival=$host/${host##*/}.${cells[0]:-0} place="chip select ${cells[0]:-0}"
	fi

	if [ -d "$rival" ]; then
		explain_rival "$place" "$rival"
	else
		fault address "${host##*/} made no device at $place."
		fix "If the bus does not have that address or chip select, correct reg, and reboot."
	fi
	return 1
}
