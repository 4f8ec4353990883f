# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # The callers have the words, and find_board the board.
# The Raspberry Pi's header: its pins, who has them, and where a panel's wires go.

# By the header's pin, from 1
PI_HEADER=('' 3.3V 5V 2 5V 3 ground 4 14 ground 15 17 18 27 ground 22 23 3.3V 24 10 ground
	9 25 11 8 ground 7 0 1 5 ground 6 12 13 ground 19 16 26 20 ground 21)

pi_pin() {
	local gpio=28 last=27
	[[ $board_model != *Module* ]] || last=45
	if [[ ${1,,} =~ ^(gpio|bcm|gp|io|d)?[-_.]?0*([0-9]{1,3})$ ]]; then
		gpio=${BASH_REMATCH[2]}
	elif [[ ${1,,} =~ ^0x[0-9a-f]{1,2}$ ]]; then
		gpio=$(($1))
	elif [[ ${1,,} =~ ^((pin|board|phys)[-_.]?|(j8|p1)[-_.:])0*([1-9]|[1-3][0-9]|40)$ ]]; then
		gpio=${PI_HEADER[BASH_REMATCH[4]]}
		[[ $gpio != *[Vd] ]] || fail 2 "$1 is $gpio, not a GPIO"
	else
		fail 2 "'$1' is not a Raspberry Pi's pin; name the GPIO as 25 or GPIO25, or its place on the header as pin22"
	fi
	((gpio > 1)) || fail 2 "GPIO $gpio belongs to a HAT's EEPROM; choose another pin"
	if ((gpio > last)); then
		[[ ${PI_HEADER[gpio]:-V} == *[Vd] ]] || fail 2 "the header has no GPIO $gpio; did you mean pin$gpio, which is GPIO ${PI_HEADER[gpio]}?"
		fail 2 "the header has no GPIO $gpio; use 2 to $last"
	fi
	echo "$gpio"
}

pi_pins() {
	echo GPIO{2..27}
}

pi_default_port() {
	if [ "${word[bus]}" = i2c ]; then echo i2c1; else echo spi0-0; fi
}

# Those of the overlays
pi_defaults() {
	local i
	case ${word[bus]} in
	i2c) return ;;
	spi | 8080 | 6800) : "${word[dc_pin]:=24}" ;;&
	8080) : "${word[wr_pin]:=27}" ;;&
	6800) : "${word[enable_pin]:=27}" ;;&
	8080 | 6800)
		: "${word[cs_pin]:=26}"
		for i in {0..7}; do
			: "${word[d${i}_pin]:=$((16 + i))}"
		done
		;;
	esac
	: "${word[reset_pin]:=25}"
}

# The panel's bus, such as i2c1 or spi0; nothing if it has no pins of its own.
pi_bus() {
	local port=${word[port]:-}
	case ${word[bus]} in
	i2c) [[ -v word[i2c-path] ]] || echo "${port:-i2c1}" ;;
	spi*) port=${port:-spi0-0} && echo "${port%-*}" ;;
	esac
}

# pi_claim NAME[,PARAMETER...]: set the caller's claimed_bus, and claims by signal.
pi_claim() {
	local name=${1%%,*} pattern pins pair parameters
	claims=() claimed_bus=-
	while IFS=$'\t' read -r pattern claimed_bus pins; do
		[[ $pattern != 5:* || $board_model == *" 5"* || $name == *-pi5 ]] || continue
		# shellcheck disable=SC2053 # A pattern
		[[ $name != ${pattern#5:} ]] || break
	done <"$TOOLS/data/pi-pins.tsv"
	for pair in $pins; do
		[[ $name =~ -([0-9])cs && $pair == cs[${BASH_REMATCH[1]}-9]=* ]] || claims[${pair%=*}]=${pair#*=}
	done
	IFS=, read -ra parameters <<<"${1#"$name"}"
	for pair in "${parameters[@]}"; do
		if [[ $pair =~ ^pins_([0-9]+)_([0-9]+) ]]; then
			claims=([sda]=${BASH_REMATCH[1]} [scl]=${BASH_REMATCH[2]})
		elif [[ $pair =~ ^(.+)_pin=([0-9]+)$ || $pair =~ ^(gpio|gpiopin|interrupt)=([0-9]+)$ ||
			($pair =~ ^(.+)=([0-9]+)$ && -n ${claims[${BASH_REMATCH[1]}]:-}) ]]; then
			claims[${BASH_REMATCH[1]}]=${BASH_REMATCH[2]}
		elif [ "$pair" = no_miso ]; then
			unset 'claims[miso]'
		fi
	done
}

# pi_bus_claim BUS: the same, for the bus as config.txt has it, or as setup will add it.
pi_bus_claim() {
	local line
	line=$(overlay_of_bus "$1" "$boot_config")
	[[ $1 != spi[1-6] ]] || has_chip_select "$line" "${word[port]}" || line=''
	pi_claim "${line:-$(bus_overlay_for "${word[port]:-$1}")}"
}

# pi_use CLAIM OWNER: note in the caller's users who has each pin, unless it is the panel's own bus.
pi_use() {
	local claimed_bus pin
	local -A claims
	pi_claim "$1"
	[[ -z $claimed_bus || $claimed_bus != "$bus" ]] || return 0
	for pin in "${claims[@]}"; do
		users[$pin]=$2
	done
}

# A panel's overlay turns its bus on. Of the board's parameters, the last value counts.
pi_find_users() {
	local at text pair pairs i name
	local -A switched=()
	while IFS=$'\t' read -r at _ text; do
		[ -z "${panel_at[$at]:-}" ] || continue
		case $text in
		dtoverlay=gpio-key,*label=monopanel-*) ;;
		dtoverlay=*) pi_use "${text#*=}" "$text" ;;
		dtparam=* | enable_uart=*)
			IFS=, read -ra pairs <<<"${text#dtparam=}"
			for pair in "${pairs[@]}"; do
				[ -z "${pair%%=*}" ] || switched[${pair%%=*}]=$pair
			done
			;;
		esac
	done < <(active_lines)
	[ -z "$(overlay_of_bus spi0 "$boot_config")" ] || unset 'switched[spi]'
	for name in "${!switched[@]}"; do
		[[ ${switched[$name]} == *=@(off|no|false|0) ]] || pi_use "$name" "${switched[$name]} in config.txt"
	done
	for i in "${others[@]}"; do
		name=${entry_place[i]%%-*}
		[[ $name != @(i2c|spi)* ]] || [ -n "$(overlay_of_bus "${name/%i2c/i2c1}" "$boot_config")" ] ||
			pi_use "$name" "the bus of the panel $(place_title "${entry_place[i]}")"
	done
}

pi_refuse_port() {
	local port=${word[port]:-} generation
	generation=$(pi_generation)
	[[ $port != qwiic && $port != grove ]] || fail 2 "a Raspberry Pi has no $port socket"
	[[ ${word[bus]} != spi* || ! -v word[cs_pin] ]] ||
		fail 2 "on a Raspberry Pi, the chip select is chosen as spi0-0 (GPIO 8) or spi0-1 (GPIO 7), not by cs_pin"
	[[ $port != spi[03-6]-2 ]] || fail 2 "${port%-*} has the chip selects 0 and 1; use ${port%-*}-1"
	case $generation:$port in
	[0-3]:@(i2c[2-6]|spi[3-6]-?) | 4:i2c2 | 5:@(i2c[4-6]|spi[46]-?|spi2-2)) ;;
	[0-4]:spi2-?) [[ $board_model != *Module* ]] || return 0 ;;
	*) return 0 ;;
	esac
	fail 2 "the $board_model has no ${port%-*} for a panel; use i2c1, spi0-0 or spi0-1"
}

pi_check() {
	local bus claimed_bus name pin
	local -A users=() claims=()
	pi_refuse_port
	bus=$(pi_bus)
	pi_find_users
	[ -z "$bus" ] || pi_bus_claim "$bus"
	for pin in "${claims[@]}"; do
		[[ ! -v users[$pin] && ! -v taken[$pin] ]] ||
			fail 2 "$bus needs GPIO $pin, which belongs to ${users[$pin]:-${taken[$pin]}}"
	done
	for pin in "${claims[@]}"; do
		users[$pin]="the panel's bus, $bus"
	done
	while read -r name pin; do
		[[ ! -v users[$pin] ]] || fail 2 "$name: GPIO $pin belongs to ${users[$pin]}; choose another pin"
	done < <(wired_pins)
}

# pi_wire SIGNAL GPIO
pi_wire() {
	local i where="GPIO $2"
	for i in "${!PI_HEADER[@]}"; do
		[ "${PI_HEADER[i]}" != "$2" ] || where="pin $i (GPIO $2)"
	done
	printf '%s\t%s\n' "$1" "$where"
}

pi_wires() {
	local bus claimed_bus signal pin port=${word[port]:-spi0-0}
	local -A claims=()
	if [ "${word[bus]}" = i2c ]; then
		printf '%s\t%s\n' vdd "pin 1 (3.3 V)" gnd "pin 6 (ground)"
	else
		printf '%s\t%s\n' vdd "pin 17 (3.3 V)" gnd "pin 20 (ground)"
	fi
	bus=$(pi_bus)
	[ -z "$bus" ] || pi_bus_claim "$bus"
	for signal in scl sda sclk mosi "cs${port#*-}"; do
		[[ ! -v claims[$signal] ]] || pi_wire "${signal%[0-9]}" "${claims[$signal]}"
	done
	while read -r signal pin; do
		pi_wire "$signal" "$pin"
	done < <(wired_pins)
}

# It is i2c-1 on Raspberry Pi's own kernel, but Debian's numbers buses as they come.
pi_i2c_device() {
	local device adapter
	device=$(device_of_label i2c1)
	for adapter in "/sys/bus/platform/devices/$device"/i2c-[0-9]*; do
		[[ -z $device || ! -d $adapter ]] || { echo "/dev/${adapter##*/}" && return; }
	done
	return 1
}
