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
#   PANEL_OPTIONS      options from Documentation/beaglebone.rst: '400khz reset=P9_11'
#   PANEL_PROPERTIES   more properties for the panel: 'rotation = <180>;'

# shellcheck source-path=tools/lib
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

# wired_source BUS SWITCHES UNSHARED: the overlay for the board and its wiring. PANEL_OPTIONS
# names no pins for a parallel bus.
wired_source() {
	local signal signals
	local -A wired=([host]=parallel [unit]=0 [unshared]=$3)
	signals=$(needed_signals "$1")
	[[ ! -v signal_pins[noreset] ]] || signals=${signals%reset}
	case $1 in
	i2c)
		wired+=([host]=$board_i2c [unit]=$address [clock]=$i2c_clock)
		[[ -z $i2c_bus || ! -v bus_pins[$i2c_bus] ]] || wired[host]=$i2c_bus
		[[ ! -v signal_pins[reset] ]] || signals=reset
		;;
	spi*)
		wired[host]=spi
		[[ ! -v signal_pins[cs1] || ! -v board_wiring[cs1] ]] || wired+=([unit]=1 [suffix]=-1) signals+=' cs1'
		;;
	esac
	for signal in ${2//,/ }; do
		[[ ! -v signal_pins[$signal] ]] || signals+=" $signal"
	done
	for signal in $signals; do
		wired[${signal}_pin]=$(usual_pin "${wired[host]}" "$signal")
	done
	overlay_source wired
	echo "&monopanel { $(properties_of panel_settings "$1") };"
}

# build_set FOLDER UNSHARED BUS=NAME...: an overlay for each panel on each of those buses that it has.
build_set() {
	local name pair bus key clock
	local -A sources
	for name in "${panel_names[@]}"; do
		for pair in "${@:3}"; do
			bus=${pair%=*} key=${pair%=*}${panel_switches[$name]} clock=''
			listed "$bus" "${panel_buses[$name]}" || continue
			[[ -v sources[$key] ]] || sources[$key]=$(wired_source "$bus" "${panel_switches[$name]}" "$2")
			[[ $bus != spi* ]] || clock="spi-max-frequency = <${panel_hz[$name]}>;"
			compile "$1/monopanel-${panel_compatible[$name]#*,}-${pair#*=}.dtbo" <<-EOT
				${sources[$key]}
				&monopanel { compatible = "${panel_compatible[$name]}"; $clock };
				&monopanel { $properties };
			EOT
		done
	done
}

build_beagle() {
	local signal pin tag unless
	read_board "$1"
	for signal in "${!board_wiring[@]}"; do
		pin=${signal_pins[$signal]:-}
		[[ -n $pin && -v pin_pads[$pin] ]] || continue
		board_wiring[$signal]=$pin
		for tag in $(user_tags "$pin"); do
			unless=${tag_unless[$tag]:-}
			echo "warning: $signal=$pin: on the $1 that pin belongs to" \
				"${tag_user[$tag]}${unless:+, unless uEnv.txt has ${unless%% *}=1}" >&2
		done
	done
	build_set "$1" '' "i2c=$1-i2c" "spi=$1-spi" "spi3=$1-spi-3wire" "8080=$1-8080" "6800=$1-6800"

	# These names promise their pins and their chip select, whatever the options say.
	[ "$1" = beaglebone ] || return 0
	board_wiring=([reset]=P9_25 [dc]=P9_27 [vbat]=P9_14 [vcc]=P9_23 [backlight]=P9_16)
	build_set "$1" unshared i2c=i2c2 spi=spi0 spi3=spi0-3wire
}

# Each pin that PANEL_OPTIONS names is on one of the boards to build.
check_pins() {
	local pin board
	for pin in "${signal_pins[@]}"; do
		[ -n "$pin" ] || continue
		for board in "${boards[@]}"; do
			[ "$board" != raspberrypi ] || continue
			read_board "$board"
			[[ ! -v pin_pads[$pin] ]] || continue 2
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
