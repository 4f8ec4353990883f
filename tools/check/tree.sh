# SPDX-License-Identifier: GPL-2.0-only
# Find the panels in the running device tree and in sysfs. A NODE and a DEVICE are their
# directories there. A process takes long on a small board, so results go into variables.

. "$TOOLS/check/lines.sh"
. "$TOOLS/check/log.sh"

# slurp VARIABLE FILE: its first line or string; nothing if it cannot be read.
slurp() {
	printf -v "$1" ''
	{ IFS= read -r -d '' "$1" <"$2"; } 2>/dev/null || true
	printf -v "$1" %s "${!1%%$'\n'*}"
}

# resolve VARIABLE DIRECTORY: as realpath
resolve() {
	cd -P "$2" 2>/dev/null || return
	printf -v "$1" %s "$PWD"
	cd /
}

# read_cells ARRAY PROPERTY: it is empty without that file.
read_cells() {
	local -n numbers=$1
	local byte count=0
	numbers=()
	[ -r "$2" ] || return 0
	while IFS= read -r -d '' -n 1 byte; do
		printf -v byte %d "'$byte"
		numbers[count / 4]=$((${numbers[count / 4]:-0} << 8 | byte))
		count=$((count + 1))
	done <"$2"
}

is_bound() {
	[[ $1 && " ${bound[*]} " == *" $1 "* ]]
}

# bus_of VARIABLE DEVICE
bus_of() {
	printf -v "$1" parallel
	[ ! "$2/subsystem" -ef /sys/bus/i2c ] || printf -v "$1" i2c
	[ ! "$2/subsystem" -ef /sys/bus/spi ] || printf -v "$1" spi
}

# find_device VARIABLE NODE [CANDIDATE...]: the node's device
find_device() {
	local candidate
	(($# > 2)) || set -- "$@" /sys/bus/{platform,spi,i2c}/devices/*
	printf -v "$1" ''
	for candidate in "${@:3}"; do
		[ ! "$candidate/of_node" -ef "$2" ] || ! resolve "$1" "$candidate" || return 0
	done
	return 1
}

# disabled_part VARIABLE NODE: it, or the node above it, that is switched off
disabled_part() {
	local status
	[[ $2 == "$DEVICE_TREE"/* ]] || return
	printf -v "$1" %s "$2"
	slurp status "$2/status"
	[[ $status != @(|ok|okay) ]] || disabled_part "$1" "${2%/*}"
}

# add_panel NODE DEVICE
add_panel() {
	nodes+=("$1") devices+=("$2")
}

# Set these arrays:
#
#   nodes, devices   for each panel, its node and its device; either can be empty
#   bound            the devices that the driver has
#   dormant          the panels' nodes that are switched off, or whose bus is
find_panels() {
	local compatibles=" ${panel_compatible[*]} " file strings device name
	nodes=() devices=() dormant=()
	mapfile -t bound < <(panels)

	shopt -s globstar
	for file in "$DEVICE_TREE"/**/compatible; do
		mapfile -d '' strings 2>/dev/null <"$file" || continue
		for name in "${strings[@]}"; do
			[[ $compatibles == *" $name "* ]] || continue
			if disabled_part name "${file%/*}"; then
				dormant+=("${file%/*}")
			else
				find_device device "${file%/*}" || true
				add_panel "${file%/*}" "$device"
			fi
			break
		done
	done
	shopt -u globstar

	for device in "${bound[@]}"; do
		[[ " ${devices[*]} " == *" $device "* ]] || add_panel '' "$device"
	done

	# Those that were made through new_device, and refused
	for device in /sys/bus/i2c/devices/[0-9]*; do
		slurp name "$device/name"
		[[ ! -e $device/of_node && $compatibles == *",$name "* ]] || continue
		resolve device "$device" || continue
		is_bound "$device" || add_panel '' "$device"
	done
}
