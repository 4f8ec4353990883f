# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034 # overlays.sh reads the variables.
# Read PANEL_OPTIONS; see Documentation/beaglebone.rst. Source it, with "die" defined.

# shellcheck source=tools/lib/values.sh
. "${BASH_SOURCE[0]%/*}/../tools/lib/values.sh"

# signal_pins[SIGNAL] is the pin that came with the signal's name, or empty.
declare -A signal_pins=() panel_settings=()
address=3c i2c_bus='' i2c_clock=''

fail() {
	die "PANEL_OPTIONS: $2"
}

# read_option TEXT
read_option() {
	local LC_ALL=C value=${1#*=} key=${1%%=*}
	key=${key,,}
	key=${key//_/-}
	[[ $1 != *=* ]] || key+='='
	case $key in
	0x3c | 0x3d) address=${key#0x} ;;
	100khz | 400khz) i2c_clock=${key%khz}000 ;;
	qwiic | grove) i2c_bus=$key ;;
	ignore-nak) panel_settings[ignore_nak]=on ;;
	fbdev-bpp=) panel_settings[fbdev_bpp]=$(read_value fbdev_bpp "$value") ;;
	fbdev-name=) panel_settings[fbdev_name]=$(read_value fbdev_name "$value") ;;
	transfer-overhead-us=) panel_settings[overhead_us]=$(read_value overhead_us "$value") ;;
	cs1 | reset | noreset | vbat | vcc | backlight) signal_pins[$key]=${signal_pins[$key]:-} ;;
	cs1= | dc= | reset= | vbat= | vcc= | backlight=)
		[[ $value =~ ^[A-Za-z0-9_.-]+$ ]] || fail 2 "'$value' is not the name of a pin, such as P9_12"
		signal_pins[${key%=}]=$(spell_pin "$value")
		;;
	*)
		die "PANEL_OPTIONS has no '$1'; choose from 0x3c 0x3d 100khz 400khz qwiic grove ignore-nak" \
			"cs1[=PIN] dc=PIN reset[=PIN] noreset vbat[=PIN] vcc[=PIN] backlight[=PIN]" \
			"fbdev-bpp=N fbdev-name=TEXT transfer-overhead-us=N"
		;;
	esac
}

# read_options TEXT: spaces and commas separate the options, except in a quoted value.
read_options() {
	local text=$1 gap='[[:space:],]' quoted plain
	quoted="^$gap*([^[:space:],=]+=)(\"([^\"]*)\"|'([^']*)')($gap.*)?$"
	plain="^$gap*([^[:space:],]+)(.*)$"
	while :; do
		if [[ $text =~ $quoted ]]; then
			text=${BASH_REMATCH[5]}
			read_option "${BASH_REMATCH[1]}${BASH_REMATCH[3]}${BASH_REMATCH[4]}"
		elif [[ $text =~ $plain ]]; then
			text=${BASH_REMATCH[2]}
			read_option "${BASH_REMATCH[1]}"
		else
			break
		fi
	done
}
