# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # setup has the words, and find_board the board.
# The Beagle boards' part of "monopanel setup": their pins, and the overlay for the
# array "word". A signal's pin is word[SIGNAL_pin], but for word[button].

# shellcheck source=tools/lib/beagle-overlay.sh
. "$TOOLS/lib/beagle-overlay.sh"
# shellcheck source=tools/setup/beagle-users.sh
. "$TOOLS/setup/beagle-users.sh"

# Print the names of the pins.
beagle_pins() {
	read_board "$board"
	printf '%s\n' "${!board_pins[@]}" | LC_ALL=C sort
}

# pin_of_gpio NAME: the pin of GPIO1_28, GPIO60 or the Raspberry Pi's GPIO25.
pin_of_gpio() {
	local pin pads bank line tags mux names
	for pin in "${!board_pins[@]}"; do
		look_up "$pin"
		names="$tags ${bank#main_}_$line"
		[ "$board_soc" != am335x ] || names+=" gpio$((${bank#gpio} * 32 + line))"
		[[ " ${names^^} " != *" $1 "* ]] || echo "$pin"
	done
}

# beagle_pin TYPED: print the pin's name. A bare GPIO number counts only on the
# Raspberry Pi's header: on another, it may come from a line for the Pi.
beagle_pin() {
	local name pin='' pins
	read_board "$board"
	name=$(spell_pin "$1")
	if [[ $name =~ ^[A-Z0-9_]+$ && -n ${board_pins[$name]:-} ]]; then
		pin=$name
	elif [[ $name =~ ^(MCU_)?GPIO[0-3]_[0-9]+$ ]]; then
		pin=$(pin_of_gpio "$name")
	elif [[ $name =~ ^(GPIO|BCM)?_?0*([0-9]+)$ ]]; then
		pin=$(pin_of_gpio "GPIO${BASH_REMATCH[2]}")
		[[ -z $pin || $pin == HAT_* ]] ||
			fail 2 "'$1' is a GPIO number; name the header pin, which for that GPIO is $pin"
		[[ $board != beagley-ai || -n $pin ]] || name=HAT_${BASH_REMATCH[2]}
	fi
	if [ -z "$pin" ]; then
		mapfile -t pins < <(idle_pins && beagle_pins)
		fail 2 "'$1' is not a pin that the $(board_title "$board") has for a panel;" \
			"did you mean $(nearest "$name" "${pins[@]}")?"
	fi
	echo "$pin"
}

# Print the port that is taken if the words name none.
beagle_default_port() {
	read_board "$board"
	if [[ ${word[bus]:-i2c} == i2c ]]; then echo "$board_i2c"; else echo spi0-0; fi
}

# Set beagle_bus, the table's name for the panel's bus, and beagle_address.
find_beagle_bus() {
	local port=${word[port]:-} ports
	read_board "$board"
	case ${word[bus]:-i2c} in
	i2c)
		ports=$(printf '%s\n' "${!board_buses[@]}" | grep -vx spi | sort | paste -sd,)
		beagle_bus=${port:-$board_i2c} beagle_address=${word[address]:-0x3c}
		beagle_address=${beagle_address#0x}
		;;
	spi*) ports=spi0-0,spi0-1 beagle_bus=spi beagle_address=${port#spi0-} ;;
	*) ports='' beagle_bus=parallel beagle_address='' ;;
	esac
	: "${beagle_address:=0}"
	[[ -z $port || ,$ports, == *,"$port",* ]] ||
		fail 2 "the $(board_title "$board") has no $port for a panel; it has ${ports//,/, }"
	[[ ! -v word[i2c-path] ]] ||
		fail 2 "i2c-path is for the Raspberry Pi; the $(board_title "$board") has ${ports//,/, }"
}

# The chip select 0 is the controller's own pin, and 1 is a GPIO. A bus of GPIOs has
# both in one list, on which the overlays of two panels must agree.
settle_chip_select() {
	local controller bus_pins usual=${board_wiring[cs1]} mend='leave cs_pin out'
	look_up_bus spi
	if [ "$beagle_address" = 0 ]; then
		usual=${bus_pins[0]%:*} usual=${usual#cs=}
		[ "$controller" = spi-gpio ] || mend+=', or add spi0-1, which takes any pin'
	elif [[ $controller != spi-gpio && ${word[cs_pin]:-none} != none ]]; then
		return 0
	fi
	[ "${word[cs_pin]:-$usual}" = "$usual" ] ||
		fail 2 "the chip select of spi0-$beagle_address is $usual, not ${word[cs_pin]}; $mend"
	unset 'word[cs_pin]'
	[ "$beagle_address" = 0 ] || word[cs_pin]=$usual
}

# Give the board's pins to the signals that the bus needs, and to those set to "default".
beagle_defaults() {
	local signal needed=() wiring=board_wiring
	find_beagle_bus
	case ${word[bus]} in
	spi) needed=(dc reset) ;;
	spi3) needed=(reset) ;;
	8080) needed=(d{0..7} dc cs wr reset) wiring=board_parallel ;;
	6800) needed=(d{0..7} dc cs enable reset) wiring=board_parallel ;;
	esac
	for signal in "${!word[@]}"; do
		[[ $signal != *_pin || ${word[$signal]} != default ]] || needed+=("${signal%_pin}")
	done
	local -n usual=$wiring
	for signal in "${needed[@]}"; do
		[ "${word[${signal}_pin]:-default}" = default ] || continue
		word[${signal}_pin]=${usual[$signal]:-none}
	done
	[ "$beagle_bus" != spi ] || settle_chip_select
}

# Print SIGNAL=PIN for the panel's GPIOs, as overlay_source takes them.
beagle_signals() {
	local signal pin controller='' bus_pins
	for signal in d{0..7} dc cs wr rd enable rw reset vdd vbat vcc backlight button; do
		pin=${word[${signal}_pin]:-${word[$signal]:-none}}
		[ "$beagle_bus/$signal" != spi/cs ] || signal=cs1
		[ "$pin" = none ] || echo "$signal=$pin"
	done
	[ "$beagle_bus/$beagle_address" = spi/0 ] || return 0
	look_up_bus spi
	[ "$controller" != spi-gpio ] || echo "cs1=${board_wiring[cs1]}"
}

# Print the overlay's source.
# shellcheck disable=SC2034 # overlay_source reads the settings.
beagle_source() {
	local signal signals clock='' node='' low_switches='' switch_suffix
	find_beagle_bus
	mapfile -t signals < <(beagle_signals)
	switch_suffix=-$beagle_bus-$beagle_address
	for signal in vdd vbat vcc backlight; do
		[[ ! -v word[${signal}_active_low] ]] || low_switches+=" $signal"
	done
	case ${word[bus]} in
	i2c) clock=${word[speed]:+clock-frequency = <${word[speed]}>;} ;;
	spi*) node="spi-max-frequency = <${word[speed]:-10000000}>;" ;;
	esac
	overlay_source "$beagle_bus" "$beagle_address" "$clock" "${signals[@]}"
	echo "&monopanel { compatible = \"${panel_compatible[${word[panel]}]}\"; $node"
	word_properties
	echo '};'
}

# Print each wire's signal, a tab and its pin.
beagle_wires() {
	local controller bus_pins=() pair name pads bank line tags mux
	find_beagle_bus
	[ "$beagle_bus" = parallel ] || look_up_bus "$beagle_bus"
	printf 'vdd\t%s\ngnd\t%s\n' "$board_vdd" "$board_gnd"
	for pair in "${bus_pins[@]%:*}"; do
		[[ $pair == miso=* || $pair == cs=* && $beagle_address != 0 ]] || printf '%s\n' "${pair/=/$'\t'}"
	done
	for name in {d{0..7},dc,cs,wr,rd,enable,rw,reset,vdd,vbat,vcc,backlight}_pin; do
		[ "${word[$name]:-none}" = none ] || printf '%s\t%s\n' "$name" "${word[$name]}"
	done
	[ "${word[button]:-none}" != none ] || return 0
	look_up "${word[button]}"
	[ "$pads" = - ] && pair=', with a pull-up resistor' || pair=''
	printf 'button\t%s\n' "${word[button]}$pair"
}

# Print the device file of the running board's I2C bus; fail if that is off. The
# number depends on the tree, so go by the controller's node.
beagle_i2c_device() {
	local controller bus_pins device adapter
	find_beagle_bus
	look_up_bus "$beagle_bus"
	device=$(device_of_label "$controller")
	for adapter in "$SYSFS/bus/platform/devices/$device"/i2c-[0-9]*; do
		[[ -z $device || ! -d $adapter ]] || { echo "/dev/${adapter##*/}" && return; }
	done
	return 1
}
