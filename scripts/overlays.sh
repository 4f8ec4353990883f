#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Build the device tree overlays. This needs only cpp and dtc.
#
#   overlays.sh [OUTDIR [BOARD...]]   default: build/overlays, and every board
#
#   OUTDIR/raspberrypi/monopanel-{i2c,spi,parallel}.dtbo
#   OUTDIR/BOARD/monopanel-PANEL-BOARD-{i2c,spi,spi-3wire,8080,6800}.dtbo
#   OUTDIR/beaglebone/monopanel-PANEL-{i2c2,spi0,spi0-3wire}.dtbo
#
# U-Boot passes no parameters, so two variables adjust the Beagle boards' overlays:
#
#   PANEL_OPTIONS      words from Documentation/beaglebone.rst: '400khz reset=P9_11'
#   PANEL_PROPERTIES   more properties for the panel: 'rotation = <180>;'

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tools/lib/beagle-overlay.sh
. "$TOP/tools/lib/beagle-overlay.sh"
# shellcheck source=scripts/beagle-options.sh
. "$TOP/scripts/beagle-options.sh"

out=${1:-$BUILD/overlays}
src=$TOP/dt-bindings/overlays
boards=("${@:2}")
(($# > 1)) || boards=(raspberrypi beaglebone pocketbeagle pocketbeagle2 beagleplay beagley-ai)

# compile OUTPUT: compile stdin.
compile() {
	# A parallel panel has no reg, and a spidev has the address of an SPI panel.
	dtc -@ -Wno-unit_address_vs_reg -Wno-unique_unit_address -I dts -O dtb -o "$out/$1" ||
		die "cannot build $1${PANEL_PROPERTIES:+; check PANEL_PROPERTIES}"
}

# parallel_overlay 8080|6800 SWITCH...: the options name no pins for these buses.
parallel_overlay() {
	local signal strobe=wr pins=()
	[ "$1" = 8080 ] || strobe=enable
	for signal in d{0..7} dc cs $strobe reset "${@:2}"; do
		[[ $signal != reset || ! -v given[noreset] ]] || continue
		[[ ! -v board_parallel[$signal] ]] || pins+=("$signal=${board_parallel[$signal]}")
	done
	overlay_source parallel '' '' "${pins[@]}"
}

# serial_overlay i2c|spi|spi3 SWITCH...
serial_overlay() {
	local signal signals=() pins=() bus=$board_i2c at=$address switch_suffix='' clock=$i2c_clock
	if [ "$1" = i2c ]; then
		[[ ! -v given[reset] ]] || signals+=(reset)
		[[ -z $i2c_bus || ! -v board_buses[$i2c_bus] ]] || bus=$i2c_bus
	else
		bus=spi at=0 clock=''
		[ "$1" = spi3 ] || signals+=(dc)
		[[ -v given[noreset] ]] || signals+=(reset)
		[[ ! -v given[cs1] || ! -v board_wiring[cs1] ]] || signals+=(cs1) at=1 switch_suffix=-1
	fi
	for signal in "${signals[@]}" "${@:2}"; do
		pins+=("$signal=${board_wiring[$signal]}")
	done
	overlay_source "$bus" "$at" "$clock" "${pins[@]}"
}

# wired_source BUS SWITCHES: the overlay for the board and its wiring.
wired_source() {
	local signal wanted=()
	for signal in ${2//,/ }; do
		[[ ! -v given[$signal] ]] || wanted+=("$signal")
	done
	case $1 in
	8080 | 6800) parallel_overlay "$1" "${wanted[@]}" ;;
	*) serial_overlay "$1" "${wanted[@]}" ;;
	esac
}

# build_set FOLDER BUS=NAME...: an overlay for each panel on each of those buses that it has.
build_set() {
	local compatible buses hz switches pair bus node
	local -A sources
	while read -r _ compatible buses hz switches _; do
		for pair in "${@:2}"; do
			bus=${pair%=*}
			[[ ,$buses, == *,$bus,* ]] || continue
			[[ -v sources[$bus$switches] ]] || sources[$bus$switches]=$(wired_source "$bus" "$switches")
			case $bus in
			i2c) node=$i2c_properties ;;
			spi*) node="spi-max-frequency = <$hz>;" ;;
			*) node='' ;;
			esac
			compile "$1/monopanel-${compatible#*,}-${pair#*=}.dtbo" <<-EOT
				${sources[$bus$switches]}
				&monopanel { compatible = "$compatible"; $node ${given_properties[*]} };
				&monopanel { $properties };
			EOT
		done
	done < <(grep -v '^#' "$TOP/tools/data/panels.tsv")
}

build_beagle() {
	local signal pin tag unless unshared=''
	read_board "$1"
	for signal in "${!board_wiring[@]}"; do
		pin=${given[$signal]:-}
		[[ -n $pin && -v board_pins[$pin] ]] || continue
		board_wiring[$signal]=$pin
		for tag in $(user_tags "$pin"); do
			unless=${board_unless[$tag]:-}
			echo "warning: $signal=$pin: on the $1 that pin belongs to" \
				"${board_users[$tag]}${unless:+, unless uEnv.txt has ${unless%% *}=1}" >&2
		done
	done
	build_set "$1" "i2c=$1-i2c" "spi=$1-spi" "spi3=$1-spi-3wire" "8080=$1-8080" "6800=$1-6800"

	# These names promise their pins and their chip select, whatever the options say.
	[ "$1" = beaglebone ] || return 0
	board_wiring=([reset]=P9_25 [dc]=P9_27 [vbat]=P9_14 [vcc]=P9_23 [backlight]=P9_16)
	unshared=1
	build_set "$1" i2c=i2c2 spi=spi0 spi3=spi0-3wire
}

# Each pin that PANEL_OPTIONS names is on one of the boards to build.
check_pins() {
	local pin board
	for pin in "${given[@]}"; do
		[ -n "$pin" ] || continue
		for board in "${boards[@]}"; do
			[ "$board" != raspberrypi ] || continue
			read_board "$board"
			[[ ! -v board_pins[$pin] ]] || continue 2
		done
		die "PANEL_OPTIONS: $pin is not a pin in $TOP/tools/data/beagle"
	done
}

command -v cpp >/dev/null || die "cpp is missing; install the package cpp"
command -v dtc >/dev/null || die "dtc is missing; install the package device-tree-compiler"
for board in "${boards[@]}"; do
	[[ $board == raspberrypi || -f $TOP/tools/data/beagle/$board.pins ]] || die "there are no overlays for '$board'"
done

read_options "${PANEL_OPTIONS:-}"
check_pins
properties=''
if [ -n "${PANEL_PROPERTIES:-}" ]; then
	# A macro ends with its line.
	properties=$(cpp -nostdinc -undef -x assembler-with-cpp -P -include "$src/gpio.h" \
		"-DPROPERTIES=$(tr '\r\n' ' ' <<<"$PANEL_PROPERTIES")" - <<<PROPERTIES)
fi

for board in "${boards[@]}"; do
	mkdir -p "$out/$board"
	if [ "$board" = raspberrypi ]; then
		"$TOP/scripts/pi-overlays.sh" "$out/$board"
	else
		build_beagle "$board"
	fi
done
