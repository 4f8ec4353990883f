# SPDX-License-Identifier: GPL-2.0-only
# Without settings: look for panels on the header's I2C bus, and propose what is found.

. "$TOOLS/lib/entries.sh"

bus_device() {
	local label=i2c1 device
	[ "$family" = pi ] || label=${bus_controller[$board_i2c]}
	device=$(i2c_device "$label") && [ -e "$device" ] && echo "$device"
}

# Print the bus's device. Stock images come with i2c-dev unloaded, and a Pi with its bus
# off, which its own dtparam command changes until the next boot.
reach_bus() {
	has_option dry-run || modprobe -q i2c-dev || :
	! bus_device || return 0
	[[ $family == pi && ${#entry_at[@]} == 0 ]] && ! has_option dry-run && dtparam i2c_arm=on &>/dev/null || return
	echo "The header's I2C bus is now turned on, until the next boot." >&2
	for _ in {1..30}; do
		! bus_device || return 0
		sleep 0.1
	done
	return 1
}

# answers DEVICE ADDRESS: a panel is there. This driver may still have one whose line was
# removed since the boot.
answers() {
	local driver status=0
	native probe "$@" || status=$?
	[[ $status == [035] ]] || exit "$status"
	((status == 5)) || return "$status"
	driver=$(readlink "/sys/bus/i2c/devices/${1#/dev/i2c-}-00${2#0x}/driver")
	[[ $driver != */monopanel-i2c ]] || return 0
	echo "The driver ${driver##*/} has taken the address $2, and $boot_config does not say why."
	return 1
}

# propose_at ADDRESS
propose_at() {
	# shellcheck disable=SC2034 # It is passed by name.
	local -A found=([bus]=i2c [address]=${1/0x3c/default})
	set_up_panel found
	note 'The bus does not tell the size of a panel. A 0.91" module needs height=32.'
}

# look_on DEVICE
look_on() {
	local address
	# shellcheck disable=SC2034 # They are passed by name.
	local -A usual wanted=([bus]=i2c)
	for address in 0x3c 0x3d; do
		{ [[ " ${entry_place[*]} " != *" i2c-${address#0x} "* ]] && answers "$1" "$address"; } || continue
		echo "A panel answers at $address on $1."
		propose_at "$address"
	done
	((${#entry_at[@]} == 0)) || return 0
	complete_panel usual wanted
	"${family}_defaults" usual
	describe_wiring usual
	fail 3 "No panel answers at 0x3c or 0x3d on $1. Check the wires, because some modules swap VCC and GND." \
		"A panel on SPI cannot be found, so name it, as in: monopanel setup panel=ssd1306 bus=spi"
}

# guess REASON: unless a panel is set up.
guess() {
	((${#entry_at[@]} == 0)) || return 0
	echo "Setup cannot look for a panel, because $1."
	echo "Most modules are an SSD1306 at 0x3c. For another, give its settings."
	propose_at 0x3c
}

propose() {
	local i device
	local -A known
	for i in $(entries_of ours); do
		entry_panel known "$i"
		! ("${family}_defaults" known) 2>/dev/null || { "${family}_defaults" known && describe known; }
		[[ ${known[bus]} != i2c || ! -v known[host] ]] || warn_of_programs known
	done
	for i in $(entries_of stock); do
		if has_option convert || ! has_entries ours; then
			may_convert "$i"
		else
			note "${entry_name[i]} is another driver's overlay for a panel. To convert it, run: monopanel setup --convert"
		fi
	done

	if has_option convert; then
		has_entries stock || note "There is no other driver's overlay to convert."
		# Each conversion numbers the entries anew.
		for _ in $(entries_of stock); do
			read_settings known stored "${entry_settings[$(entries_of stock | sed -n 1p)]}"
			set_up_panel known
		done
	elif [[ -n $board_root || -z $board_model ]]; then
		guess "this is not the running board"
	elif ((EUID == 0 || ${#entry_at[@]} == 0)); then
		has_option dry-run || need_root "Looking for a panel"
		if device=$(reach_bus); then
			look_on "$device"
		else
			guess "the header's I2C bus is off or i2c-dev is not loaded. The panel's overlay turns the bus on"
		fi
	fi
}
