# SPDX-License-Identifier: GPL-2.0-only
# The step "pins": another driver has a pad or a GPIO line that the panel needs.

. "$TOOLS/check/tree.sh"

PAD_CONFLICT='pin ([^ ]+) already requested by ([^;]+);'

# pin_is_taken TEXT
pin_is_taken() {
	fault pins "$1"
	fix "Free the pin, or wire the panel to another pin and name that one. Then reboot." "$(explain_uenv_lines)"
	return 1
}

# check_pads DEVICE: the pin controller refuses a device before its driver sees it.
check_pads() {
	local message
	last_probe message "$1" && [[ $message =~ $PAD_CONFLICT ]] || return 0
	pin_is_taken "${1##*/} needs ${BASH_REMATCH[1]}, which ${BASH_REMATCH[2]} has taken."
}

# check_shared_pads DEVICE: in the Beagle boards' overlays, devices of their own hold the pads
# that SPI panels can share. The panel binds without them, and stays dark.
check_shared_pads() {
	local holder
	[ "$1/subsystem" -ef /sys/bus/spi ] || return 0
	for holder in /sys/bus/platform/devices/*pads-monopanel-*; do
		[[ ! -e $holder || -e $holder/driver ]] || check_pads "$holder" || return
	done
}

# is_shared PROPERTY: panels may share a line that has the same job in each.
is_shared() {
	local other
	for other in "${bound[@]}"; do
		! cmp -s "$1" "$other/of_node/${1##*/}" || return 0
	done
	return 1
}

# chip_of VARIABLE PHANDLE: that GPIO controller's name, if its lines are plain numbers
chip_of() {
	local cells candidate
	for candidate in /sys/bus/gpio/devices/*; do
		read_cells cells "$candidate/of_node/phandle"
		[ "${cells[0]:-}" = "$2" ] || continue
		printf -v "$1" %s "${candidate##*/}"
		read_cells cells "$candidate/of_node/#gpio-cells"
		[ "${cells[0]:-}" = 2 ]
		return
	done
	return 1
}

# check_lines PROPERTY DEVICE: that is a list of phandle, line and flags. The status is 2 if
# the lines cannot be seen.
check_lines() {
	local cells i chip holder message
	! is_shared "$1" || return 0
	read_cells cells "$1"
	for ((i = 0; i + 2 < ${#cells[@]}; i += 3)); do
		chip_of chip "${cells[i]}" || break
		holder=$(ask_native line "/dev/$chip" "${cells[i + 1]}") || return 2
		[ -n "$holder" ] || continue
		# A line whose pad has another function has no consumer.
		if [ "$holder" = - ]; then
			holder="another device"
			! last_message message "$PAD_CONFLICT cannot claim for .*:" || holder=${BASH_REMATCH[2]}
		fi
		pin_is_taken "${1##*/} of ${2##*/} is line ${cells[i + 1]} of $chip, which $holder has taken."
		return
	done
}

# check_pins DEVICE: the switches of supplies and backlights are devices of their own.
check_pins() {
	local user property seen=$log_is_open
	for user in "$1" "$1"/supplier:*/supplier; do
		[[ -e $user && ! -e $user/driver ]] || continue
		resolve user "$user"
		check_pads "$user" || return
		for property in "$user"/of_node/{*-gpios,gpios,gpio}; do
			[ ! -f "$property" ] || check_lines "$property" "$user" || { (($? == 2)) && seen=''; } || return
		done
	done
	if [ -n "$seen" ]; then
		ok pins "none is taken"
	else
		skip pins "This step needs the kernel's log, /dev/gpiochip* and the command's C programs."
	fi
}
