# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Find the panels in the running device tree and in sysfs.

# slurp VARIABLE FILE: its first line or string; nothing if it cannot be read.
slurp() {
	printf -v "$1" ''
	{ IFS= read -r -d '' "$1" <"$2"; } 2>/dev/null || true
	printf -v "$1" %s "${!1%%$'\n'*}"
}

# resolve VARIABLE DIRECTORY: as realpath, but a process takes long on a small board.
resolve() {
	cd -P "$2" 2>/dev/null || return
	printf -v "$1" %s "$PWD"
	cd /
}

# read_cells PROPERTY: set the array $cells, which is empty without that file.
read_cells() {
	local byte count=0
	cells=()
	[ -r "$1" ] || return 0
	while IFS= read -r -d '' -n 1 byte; do
		printf -v byte %d "'$byte"
		cells[count / 4]=$((${cells[count / 4]:-0} << 8 | byte))
		count=$((count + 1))
	done <"$1"
}

is_bound() {
	[[ $1 && " ${bound[*]} " == *" $1 "* ]]
}

# find_device VARIABLE NODE [CANDIDATE...]: the sysfs directory of the node's device.
find_device() {
	local candidate
	(($# > 2)) || set -- "$@" /sys/bus/{platform,spi,i2c}/devices/*
	printf -v "$1" ''
	for candidate in "${@:3}"; do
		[ ! "$candidate/of_node" -ef "$2" ] || ! resolve "$1" "$candidate" || return 0
	done
	return 1
}

# disabled_part NODE: set $disabled to it or the node above it that is switched off.
disabled_part() {
	local status
	disabled=$1
	while [[ $disabled == "$DEVICE_TREE"/* ]]; do
		slurp status "$disabled/status"
		[[ $status == @(|ok|okay) ]] || return 0
		disabled=${disabled%/*}
	done
	return 1
}

# add_panel NODE DEVICE
add_panel() {
	nodes+=("$1")
	devices+=("$2")
}

# Set these arrays:
#
#   nodes, devices   for each panel, its node and its device; either can be empty
#   bound            the devices that the driver has
#   dormant          the panels' nodes that are switched off, or whose bus is
find_panels() {
	local compatibles=' ' file strings device name compatible disabled
	nodes=() devices=() dormant=()
	mapfile -t bound < <(panels)
	while read -r name compatible _; do
		[[ $name == '#'* ]] || compatibles+="$compatible "
	done <"$TOOLS/data/panels.tsv"

	shopt -s globstar
	for file in "$DEVICE_TREE"/**/compatible; do
		mapfile -d '' strings 2>/dev/null <"$file" || continue
		for compatible in "${strings[@]}"; do
			[[ $compatibles == *" $compatible "* ]] || continue
			if disabled_part "${file%/*}"; then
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
