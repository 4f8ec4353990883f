# SPDX-License-Identifier: GPL-2.0-only
# A panel on a Beagle board: its pins, its overlay and its wires. This adds to the array
# PANEL what lib/beagle-overlay.sh needs.

. "$TOOLS/lib/beagle-overlay.sh"
. "$TOOLS/setup/beagle-users.sh"

# find_host PANEL
find_host() {
	local -n panel=$1
	local port=${panel[port]:-} ports=spi0-0,spi0-1
	case ${panel[bus]} in
	i2c)
		ports=$(printf '%s\n' "${!bus_pins[@]}" | grep -vx spi | sort | paste -sd,)
		panel+=(['host']=${port:-$board_i2c} ['unit']=${panel[address]#0x} ['clock']=${panel[speed]:-})
		;;
	spi*) panel+=(['host']=spi ['unit']=${panel[place]#*-}) ;;
	*) panel+=(['host']=parallel ['unit']=0) ;;
	esac
	panel['suffix']=-${panel[host]}-${panel[unit]}
	[[ ! -v panel[i2c-path] && (-z $port || ,$ports, == *,"$port",*) ]] ||
		fail 2 "The $(board_title "$board") has no ${port:-i2c-path} for a panel. Use $(in_prose "$ports")."
}

# settle_chip_select PANEL: the chip select 0 is the controller's own pin, and 1 is a GPIO. A
# bus of GPIOs has both in one list, on which the overlays of two panels must agree.
settle_chip_select() {
	local -n panel=$1
	local usual=${board_wiring[cs1]} advice='Leave cs_pin out'
	if [ "${panel[unit]}" = 0 ]; then
		usual=${bus_pins[spi]%%:*} usual=${usual#cs=}
		[ "${bus_controller[spi]}" = spi-gpio ] || advice+=', or add spi0-1, which takes any pin'
	elif [[ ${bus_controller[spi]} != spi-gpio && ${panel[cs_pin]:-none} != none ]]; then
		usual=${panel[cs_pin]}
	fi
	[ "${panel[cs_pin]:-$usual}" = "$usual" ] ||
		fail 2 "The chip select of ${panel[place]} is $usual, not ${panel[cs_pin]}. $advice."
	unset 'panel[cs_pin]'
	[ "${bus_controller[spi]}" != spi-gpio ] || panel['cs1_pin']=${board_wiring[cs1]}
	[ "${panel[unit]}" = 0 ] || panel+=(['cs_pin']=$usual ['cs1_pin']=$usual)
}

# beagle_defaults PANEL: give the board's pins to the signals that the bus needs, and to
# those that are set to "default".
beagle_defaults() {
	local -n panel=$1
	local name
	find_host "$1"
	for name in $(needed_signals "${panel[bus]}"); do : "${panel[${name}_pin]:=default}"; done
	for name in "${!panel[@]}"; do
		[[ $name != *_pin || ${panel[$name]} != default ]] || panel["$name"]=$(usual_pin "${panel[host]}" "${name%_pin}")
	done
	[ "${panel[host]}" != spi ] || settle_chip_select "$1"
}

# beagle_source PANEL: print the source of its overlay.
beagle_source() {
	local -n panel=$1
	overlay_source "$1"
	echo "&monopanel { compatible = \"${panel_compatible[${panel[panel]}]}\";"
	[ "${panel[host]}" != spi ] || echo "spi-max-frequency = <${panel[speed]:-10000000}>;"
	properties_of "$1" "${panel[bus]}"
	echo '};'
}

# beagle_wires PANEL: print each wire's signal and its pin.
beagle_wires() {
	local -n panel=$1
	local name pin
	printf '%s\n' "vdd $board_vdd" "gnd $board_gnd"
	for name in $(bus_signals "$1"); do
		name=${name%:*}
		[[ $name == miso=* || ($name == cs=* && ${panel[unit]} != 0) ]] || echo "${name/=/ }"
	done
	while read -r name pin; do
		[[ $name != button || ${pin_pads[$pin]} != - ]] || pin+=', with a pull-up resistor'
		echo "$name $pin"
	done < <(wired_pins "$1")
}
