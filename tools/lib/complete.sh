# SPDX-License-Identifier: GPL-2.0-only
# From the settings that were given to a whole PANEL. That is an array which has those
# settings, its product's and the defaults, and these entries:
#
#   place    tells it from the other panels on the board: i2c-3c, i2c3-3d, spi0-1, parallel
#   written  the settings that go into the boot file, one a line

. "${BASH_SOURCE[0]%/*}/settings.sh"
. "${BASH_SOURCE[0]%/*}/board.sh"
. "${BASH_SOURCE[0]%/*}/pi-board.sh"
. "${BASH_SOURCE[0]%/*}/beagle-board.sh"

# header_pin NAME TEXT: print the board's name for the pin that was typed for that setting.
header_pin() {
	if [ "$family" = pi ]; then pi_pin "$@" "$board_model"; else beagle_pin "$@"; fi
}

# add_product PANEL PRODUCT: its pins are the Raspberry Pi's. Another board's own stand in.
add_product() {
	local -n panel=$1
	local pair name value
	for pair in "bus=${product_bus[$2]}" ${product_settings[$2]//,/ }; do
		name=${pair%=*} value=${pair#*=}
		[[ $pair == *=* ]] || value=on
		[ "${setting_kind[$name]}" != pin ] || value=$(header_pin "$name" "GPIO$value" 2>/dev/null) || value=default
		panel["$name"]=$value
	done
}

# fits SETTINGS BUS: all of them apply to it.
fits() {
	local -n settings=$1
	local name
	for name in "${!settings[@]}"; do
		applies_to "$name" "$2" || return
	done
	case ${settings[port]:-} in
	spi*) [[ $2 == spi* ]] ;;
	?*) [ "$2" = i2c ] ;;
	esac
}

# choose_bus PANEL: few LCD modules have I2C. Settings that fit no bus are refused later.
choose_bus() {
	local -n panel=$1
	local bus buses=${panel_buses[${panel[panel]}]//,/ }
	! is_lcd "${panel[panel]}" || buses=${buses#i2c }
	for bus in $buses i2c spi 8080 6800; do
		! fits "$1" "$bus" || { echo "$bus" && return; }
	done
	echo "${buses%% *}"
}

# place_of PANEL
place_of() {
	local -n panel=$1
	local place
	case ${panel[bus]} in
	i2c) place=${panel[i2c-path]:-${panel[port]:-i2c}}-${panel[address]#0x} ;;
	spi*) place=${panel[port]:-spi0-0} ;;
	*) place=parallel ;;
	esac
	((${#place} <= 40)) || place=${place: -40}
	echo "${place//[^a-zA-Z0-9-]/_}"
}

# complete_panel PANEL SETTINGS
complete_panel() {
	local -n panel=$1 settings=$2
	local name
	local -A kept=()
	panel=(['panel']=ssd1306)
	[ "${settings[product]:-default}" = default ] || add_product "$1" "${settings[product]}"
	for name in "${!settings[@]}"; do
		case ${setting_kind[$name]}:$name=${settings[$name]} in
		*:"$name"=default) ;;
		pin:@(button|v*|backlight_pin)=none) unset "panel[$name]" ;;
		flag:*=off)
			# A flag that is off matters only if the product has it on.
			[[ ! -v panel[$name] ]] || kept[$name]=off
			unset "panel[$name]"
			;;
		*) panel["$name"]=${settings[$name]} kept[$name]=${settings[$name]} ;;
		esac
	done
	: "${panel[bus]:=$(choose_bus "$1")}"

	if [[ ${panel[bus]} == spi* ]]; then
		[[ ! -v panel[3wire] && ${panel[dc_pin]:-} != none ]] || panel['bus']=spi3
		[[ ${panel[bus]} == spi || ${kept[dc_pin]:-none} != none ]] || unset {kept,panel}'[dc_pin]'
		unset {kept,panel}'[3wire]'
	fi
	kept[bus]=${panel[bus]}
	[[ ! -v panel[port] || ${panel[bus]}:${panel[port]} != @(spi*:spi0-0|i2c:$("${family}_usual_i2c")) ]] || unset {kept,panel}'[port]'
	[ "${panel[bus]}" != i2c ] || : "${panel[address]:=0x3c}"
	panel['place']=$(place_of "$1") panel['written']=$(written_settings kept)
}

# wired_pins PANEL: print NAME PIN for each setting that has a pin.
wired_pins() {
	local -n panel=$1
	local name
	for name in "${setting_names[@]}"; do
		[[ ${setting_kind[$name]} != pin || ${panel[$name]:-none} == none ]] || echo "$name ${panel[$name]}"
	done
}

# place_title PLACE
place_title() {
	case $1 in
	parallel) echo "on the parallel bus" ;;
	spi?-?) echo "on $1" ;;
	i2c-3?) echo "at 0x${1#*-}" ;;
	*) echo "at 0x${1##*-} on ${1%-*}" ;;
	esac
}
