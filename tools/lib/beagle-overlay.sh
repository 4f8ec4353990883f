# SPDX-License-Identifier: GPL-2.0-only
# Write the source of an overlay for a Beagle board from the board's table. It needs
# no preprocessor. Source it, with "die" defined.
#
# One overlay has to fit mainline's tree and all of BeagleBoard.org's. For a
# single missing label U-Boot spoils the whole tree, so a node that only some
# trees have is named as a child: where it is absent, an inert one appears.
#
# Where two overlays have a node of one name, the later one's phandle replaces the
# earlier one's. So only nodes that both have may refer to such a node.
#
# A PANEL is an array with the settings SIGNAL_pin, SIGNAL_active_low and button, and:
#
#   host      the table's name for its bus, or parallel
#   unit      its address in hex, without 0x, or its chip select
#   clock     that of its I2C bus, if the overlay sets it
#   cs1_pin   the second chip select of SPI
#   suffix    ends the names of its switches, to tell them from another panel's
#   unshared  not empty if, on SPI, it holds the pads of D/C and reset itself

. "${BASH_SOURCE[0]%/*}/beagle-board.sh"

# bus_signals PANEL: print SIGNAL=PIN:MODE for the pins of its bus.
bus_signals() {
	local -n panel=$1
	echo "${bus_pins[${panel[host]}]:-}"
}

# gpio_signals PANEL: print SIGNAL=PIN:MODE for its GPIOs.
gpio_signals() {
	local -n panel=$1
	local signal pin
	for signal in d{0..7} dc cs cs1 wr rd enable rw reset vdd vbat vcc backlight button; do
		pin=${panel[${signal}_pin]:-${panel[$signal]:-none}}
		[[ $pin == none || ${panel[host]}/$signal == spi/cs ]] || echo "$signal=$pin:7"
	done
}

# free_pins CONTROLLER SIGNAL=PIN:MODE...: take the pins from the board's tree.
free_pins() {
	local signal pin mode tag helpers='' universal=''
	local -A signal_on=()
	while IFS='=:' read -r signal pin mode; do
		[ -z "${signal_on[$pin]:-}" ] || die "PANEL_OPTIONS puts both ${signal_on[$pin]} and $signal on $pin"
		signal_on[$pin]=$signal
		for tag in ${pin_tags[$pin]}; do
			[[ ${tag_fix[$tag]:-} == "&$1 "* ]] || echo "${tag_fix[$tag]:-}"
		done
		if [ "$board_soc" = am335x ]; then
			# "Universal" trees give each pad to one helper, and each GPIO to another.
			helpers+="${pin}_pinmux { status = \"disabled\"; }; "
			universal+="$pin { status = \"disabled\"; }; "
		elif ((mode == 7)); then
			echo "&${pin_bank[$pin]} { status = \"okay\"; };"
		fi
	done < <(printf '%s\n' "${@:2}")
	[ -z "$helpers" ] || echo "&ocp { $helpers cape-universal { $universal }; };"
}

# pad_value HOST SIGNAL MODE: print the pad's register. An SPI controller takes its clock
# back from the pad, hence that receiver. The lines of a parallel bus are all pulled down,
# as its panel may be without VDD.
pad_value() {
	local up=0x10 receiver=0x20 silent=0x28
	[ "$board_soc" = am335x ] || up=0x20000 receiver=0x44000 silent=0x210000
	case $1/$2 in
	*/scl | */sda | */button) echo $((receiver | up | $3)) ;;
	spi/sclk | spi/miso) echo $((receiver | $3)) ;;
	spi/cs | spi/cs1) echo $((up | $3)) ;;
	*/twin) echo $((silent | $3)) ;;
	*) echo "$3" ;;
	esac
}

# mux_pins VARIABLE HOST SIGNAL=PIN:MODE...: print the groups of their pads, and set the
# variable to the properties that claim those groups.
mux_pins() {
	local signal pin mode pads mux label groups=''
	local -A cells=() labels=()
	while IFS='=:' read -r signal pin mode; do
		[[ -n $pin && ${pin_pads[$pin]} != - ]] || continue
		pads=${pin_pads[$pin]} mux=${pin_mux[$pin]}
		: "${labels[$mux]:=monopanel_${pin,,}_pins}"
		cells[$mux]+=", <${pads%,*} $(pad_value "$2" "$signal" "$mode")>"
		[[ $pads != *,* ]] || cells[$mux]+=", <${pads#*,} $(pad_value "$2" twin 7)>"
	done < <(printf '%s\n' "${@:3}")
	for mux in am33xx_pinmux main_pmx0 mcu_pmx0; do
		label=${labels[$mux]:-}
		[ -n "$label" ] || continue
		# The kernel takes the number of cells from a group's parent, and the trees
		# disagree on it. So the groups get a parent of their own.
		echo "&$mux { monopanel { #pinctrl-cells = <1>;"
		echo "	$label: ${label//_/-} { pinctrl-single,pins = ${cells[$mux]#, }; }; }; };"
		groups+=" &$label"
	done
	printf -v "$1" %s "${groups:+pinctrl-names = \"default\"; pinctrl-0 = <$groups>;}"
}

# gpio_property NAME FLAGS PIN...: FLAGS is 1 for active low. The PIN - is a hole.
gpio_property() {
	local pin list=''
	for pin in "${@:3}"; do
		if [ "$pin" = - ]; then list+=', <0>'; else list+=", <&${pin_bank[$pin]} ${pin_line[$pin]} $2>"; fi
	done
	echo "	$1 = ${list#, };"
}

# hold_pad SIGNAL PIN: a pad can have one owner only. For one that two SPI panels share, that
# is an empty bus, which is named after the pin and so is the same in both overlays.
hold_pad() {
	local pinctrl name=${2,,}
	mux_pins pinctrl spi "$1=$2:7"
	[ -z "$pinctrl" ] || echo "&{/} { pads-monopanel-${name//_/-} { compatible = \"simple-bus\"; $pinctrl }; };"
}

# serial_source PANEL: the I2C or SPI bus, with an empty panel.
serial_source() {
	local -n panel=$1
	local pinctrl pins pair node=${bus_controller[${panel[host]}]} unit=${panel[unit]}
	local selects=(${panel[cs1_pin]:+"${panel[cs1_pin]}"})
	local -A pin_of=()
	read -ra pins <<<"${bus_pins[${panel[host]}]}"
	mux_pins pinctrl "${panel[host]}" "${pins[@]}"
	# The second panel must not listen to the first, even before it has a driver.
	((${#selects[@]} == 0)) || hold_pad cs1 "${selects[@]}"
	if [ "$node" = spi-gpio ]; then
		for pair in "${pins[@]%:*}"; do pin_of[${pair%=*}]=${pair#*=}; done
		node=monopanel_bus
		echo "&{/} { $node: spi-monopanel { compatible = \"spi-gpio\";"
		echo "	num-chipselects = <$((${#selects[@]} + 1))>;"
		gpio_property sck-gpios 0 "${pin_of[sclk]}"
		gpio_property mosi-gpios 0 "${pin_of[mosi]}"
		gpio_property cs-gpios 1 "${pin_of[cs]}" "${selects[@]}"
		echo '}; };'
	elif ((${#selects[@]})); then
		# The driver sizes its tables by this number, before it counts the GPIOs.
		echo "&$node { ti,spi-num-cs = <2>; $(gpio_property cs-gpios 1 - "${selects[@]}") };"
	fi
	echo "&$node { status = \"okay\"; #address-cells = <1>; #size-cells = <0>; $pinctrl"
	[ -z "${panel[clock]:-}" ] || echo "	clock-frequency = <${panel[clock]}>;"
	# The spidev of BeagleBoard.org's trees
	[ "$board_soc ${panel[host]}" != "am335x spi" ] || echo "	channel@$unit { reg = <$unit>; status = \"disabled\"; };"
	echo "	monopanel: display@$unit { reg = <0x$unit>; }; };"
}

# switch_source PANEL vdd|vbat|vcc|backlight PIN
switch_source() {
	local -n panel=$1
	local pinctrl property=$2-supply name=monopanel-$2${panel[suffix]:-} low=0
	[[ ! -v panel[$2_active_low] ]] || low=1
	mux_pins pinctrl '' "$2=$3:7"
	echo "&{/} { monopanel_$2: $name { $pinctrl"
	if [ "$2" = backlight ]; then
		property=backlight
		echo '	compatible = "gpio-backlight";'
		gpio_property gpios $low "$3"
	else
		echo "	compatible = \"regulator-fixed\"; regulator-name = \"$name\";"
		((low)) || echo '	enable-active-high;'
		gpio_property gpio $low "$3"
	fi
	echo "}; }; &monopanel { $property = <&monopanel_$2>; };"
}

# button_source PIN: a button to ground, as the key KEY_WAKEUP
button_source() {
	local pinctrl name=${1,,}
	mux_pins pinctrl '' "button=$1:7"
	echo "&{/} { keys-monopanel-${name//_/-} { compatible = \"gpio-keys\"; $pinctrl"
	echo "	button { label = \"monopanel\"; linux,code = <143>; $(gpio_property gpios 1 "$1") }; }; };"
}

# overlay_source PANEL: print an overlay for the board that was read last. It labels the
# panel's node "monopanel", for the caller to add the compatible and the rest.
overlay_source() {
	local -n panel=$1
	local signal pin pinctrl own=() data=() gpios=''
	echo '/dts-v1/; /plugin/;'
	# shellcheck disable=SC2046 # These are lists.
	free_pins "${bus_controller[${panel[host]}]:-}" $(bus_signals "$1" && gpio_signals "$1") | awk '!seen[$0]++'
	if [ "${panel[host]}" = parallel ]; then
		# It is named after the GPIO of its D0.
		pin=${panel[d0_pin]}
		printf '&{/} { monopanel: display@%x { }; };\n' $((${pin_bank[$pin]: -1} << 8 | ${pin_line[$pin]}))
	else
		serial_source "$1"
	fi
	while IFS='=:' read -r signal pin _; do
		case $signal in
		cs1) continue ;;
		v* | backlight) switch_source "$1" "$signal" "$pin" && continue ;;
		button) button_source "$pin" && continue ;;
		d[0-7]) data+=("$pin") ;;
		dc | enable | rw) gpios+=$(gpio_property "$signal-gpios" 0 "$pin") ;;
		*) gpios+=$(gpio_property "$signal-gpios" 1 "$pin") ;;
		esac
		if [ "${panel[host]}${panel[unshared]:-}" = spi ]; then hold_pad "$signal" "$pin"; else own+=("$signal=$pin:7"); fi
	done < <(gpio_signals "$1")
	((${#data[@]} == 0)) || gpios+=$(gpio_property data-gpios 0 "${data[@]}")
	mux_pins pinctrl "${panel[host]}" "${own[@]}"
	echo "&monopanel { $pinctrl $gpios };"
}
