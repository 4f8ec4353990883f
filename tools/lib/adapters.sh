# SPDX-License-Identifier: GPL-2.0-only
# Panels on I2C adapters that no overlay can describe. Each line of the file has an adapter's
# identity, a tab, and a panel's settings. udev creates the panels whenever the adapter appears.

. "${BASH_SOURCE[0]%/*}/settings.sh"

ADAPTERS_FILE=/etc/monopanel/adapters

# adapter_identity DIRECTORY: print what stays the same when the adapter gets another number.
# That of a USB bridge also stays the same in another socket.
adapter_identity() {
	local path parent
	path=$(realpath "$1")
	for ((parent = ${#path}; parent > 0; parent--)); do
		[[ ${path:parent:1} == / && -r ${path:0:parent}/idVendor ]] || continue
		path=${path:0:parent}
		echo "usb $(<"$path/idVendor"):$(<"$path/idProduct")$([ ! -r "$path/serial" ] || echo " $(<"$path/serial")")"
		return
	done
	echo "${path#*/sys/devices/} $(<"$path/name")" | sed -E 's/i2c-[0-9]+/i2c/g'
}

# adapter_lines FILE: print its entries, however an editor has saved it.
adapter_lines() {
	[ ! -f "$1" ] || sed -E '1s/^\xef\xbb\xbf//; s/\r$//; /^\s*(#|$)/d' "$1" | grep '' || :
}

# is_driver_option NAME: the module parameter "options" has that setting.
is_driver_option() {
	[[ ${setting_property[$1]} != - && $1 != label ]]
}

# create_panel NUMBER SETTINGS: give the driver the settings, and create the device anew.
create_panel() {
	local options=/sys/module/monopanel/parameters/options adapter=/sys/bus/i2c/devices/i2c-$1
	local -A panel
	local name device list
	read_settings panel stored "$2"
	: "${panel[panel]:=ssd1306}" "${panel[address]:=0x3c}"
	device=$1-00${panel[address]#0x}
	modprobe monopanel-i2c || return

	# The settings of other panels stay, also if two adapters appear at once.
	{
		flock 8
		list=$(tr , '\n' <$options | grep -v "^$device:\|^(null)$\|^$" || :)
		while IFS= read -r name; do
			! is_driver_option "${name%%=*}" || list+=$'\n'$device:$name
		done < <(written_settings panel)
		paste -sd , <<<"${list#$'\n'}" >$options
		[ ! -e "$adapter/$device" ] || echo "${panel[address]}" >"$adapter/delete_device"
		echo "${panel_compatible[${panel[panel]}]#*,} ${panel[address]}" >"$adapter/new_device"
	} 8</sys/module/monopanel
}

# create_panels NUMBER: those that the file has for the adapter with that number.
create_panels() {
	local identity wanted settings
	wanted=$(adapter_identity "/sys/bus/i2c/devices/i2c-$1")
	while IFS=$'\t' read -r identity settings; do
		[ "$identity" != "$wanted" ] || create_panel "$1" "$settings" || return
	done < <(adapter_lines "$ADAPTERS_FILE")
}
