# SPDX-License-Identifier: GPL-2.0-only
# What the running kernel says: which device a bus has, and who has a Beagle board's pins. That
# includes capes, which U-Boot finds by their EEPROM, and programs. Only debugfs names a pad's owner.

. "${BASH_SOURCE[0]%/*}/../lib/beagle-board.sh"

SYSFS=/sys

# device_of_label LABEL: the name of the platform device that has the tree's label or path.
device_of_label() {
	local tree=$SYSFS/firmware/devicetree/base device path=$1
	[[ $1 == /* || -f $tree/__symbols__/$1 ]] || return 0
	[[ $1 == /* ]] || path=$(tr -d '\0' <"$tree/__symbols__/$1")
	for device in "$SYSFS"/bus/platform/devices/*; do
		[ ! "$device/of_node" -ef "$tree$path" ] || { echo "${device##*/}" && return; }
	done
}

# i2c_device LABEL: print the device file of the I2C bus that has the tree's label, or fail if
# that is off. Its number depends on the tree, also on a Raspberry Pi with Debian's kernel.
i2c_device() {
	local device adapter
	device=$(device_of_label "$1")
	for adapter in "$SYSFS/bus/platform/devices/$device"/i2c-[0-9]*; do
		[[ -z $device || ! -d $adapter ]] || { echo "/dev/${adapter##*/}" && return; }
	done
	return 1
}

# pad_owner DEVICE OFFSET: the device that has that pad of the pin controller.
pad_owner() {
	local file
	for file in "$SYSFS/kernel/debug/pinctrl/$1"{,-pin*}/pinmux-pins; do
		[ ! -r "$file" ] || sed -n "s/^pin $(($2 / 4)) ([^)]*): \([^( ][^ ]*\) .*/\1/p" "$file"
	done
}

# line_owner DEVICE LINE: the consumer of that line of the GPIO controller. Older
# kernels count lines from the chip's base, and newer ones from 0.
line_owner() {
	[ -r "$SYSFS/kernel/debug/gpio" ] || return 0
	awk -v parent="platform/$1" -v line="$2" '
		/^gpiochip/ { ours = index($0, parent ",") || index($0, parent ":"); base = $2 == "GPIOs" ? $3 + 0 : 0 }
		ours && $1 == "gpio-" base + line && match($0, /[|].*[)] (in|out) /) {
			name = substr($0, RSTART + 1, RLENGTH - 1)
			sub(/ *[)] (in|out) $/, "", name)
			print name
		}' "$SYSFS/kernel/debug/gpio"
}

# gives_way DEVICE FIXES: the overlay turns it off or takes it over, or it is a
# panel's, for which the boot configuration counts.
gives_way() {
	local label
	[[ $1 != *monopanel* && $2 != *"{ $1 {"* ]] || return 0
	! compgen -G "$SYSFS/bus/*/drivers/monopanel-*/$1" >/dev/null || return 0
	while read -r label; do
		[ "$(device_of_label "${label#&}")" != "$1" ] || return 0
	done < <(grep -o '&[a-z][a-z0-9_]*' <<<"$2")
	return 1
}

# running_user PIN CONTROLLER: print what holds the pin, and after a tab the fix.
# The panel's own bus has the label CONTROLLER.
running_user() {
	local pads=${pin_pads[$1]} mux tag pad owner fixes="&$2"
	for tag in ${pin_tags[$1]}; do fixes+=" ${tag_fix[$tag]:-}"; done
	mux=$(device_of_label "${pin_mux[$1]}")
	for pad in ${pads//[,-]/ }; do
		owner=$(pad_owner "$mux" "$pad")
		# The helpers of a "universal" tree are turned off, but may have lent the GPIO.
		[[ -n $owner && $owner != *_pinmux ]] || continue
		gives_way "$owner" "$fixes" || printf 'the device %s\t%s\n' "$owner" "turn that off and reboot"
		return 0
	done
	owner=$(line_owner "$(device_of_label "${pin_bank[$1]}")" "${pin_line[$1]}")
	case $pads:$owner in
	*: | *:"$1" | *:*monopanel* | -:dc | -:reset | -:wr | -:enable | *:mikrobus*) ;;
	*) printf "a GPIO user that calls itself '%s'\t%s\n" "$owner" "stop that" ;;
	esac
}
