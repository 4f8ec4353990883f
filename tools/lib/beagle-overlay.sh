# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Write the source of an overlay for a Beagle board from the board's table. It needs
# no preprocessor. Source it, with "die" defined.
#
# One overlay has to fit mainline's tree and all of BeagleBoard.org's. For a
# single missing label U-Boot spoils the whole tree, so a node that only some
# trees have is named as a child: where it is absent, an inert one appears.
#
# Where two overlays have a node of one name, the later one's phandle replaces the
# earlier one's. So only nodes that both have may refer to such a node.

# shellcheck source=tools/lib/beagle-board.sh
. "${BASH_SOURCE[0]%/*}/beagle-board.sh"

# What the caller may set for overlay_source:
switch_suffix='' # ends the names of the switches, to tell two panels' apart
low_switches=''  # the switches that are on when their pin is low
unshared=''      # not empty: an SPI panel holds the pads of D/C and reset itself

# say_once SOURCE
say_once() {
	[[ -z $1 || $said == *"$1"* ]] || echo "$1"
	said+=$1
}

# pad_setting SIGNAL: set the caller's setting, the pad register but for the mode.
# An SPI controller takes its clock back from the pad, hence that receiver. The
# lines of a parallel bus are all pulled down, as its panel may be without VDD.
pad_setting() {
	local up=0x10 down=0 receiver=0x20 silent=0x28
	[ "$board_soc" = am335x ] || up=0x20000 receiver=0x44000 silent=0x210000
	case $bus_name/$1 in
	*/scl | */sda | */button) setting=$((receiver | up)) ;;
	spi/sclk | spi/miso) setting=$((receiver | down)) ;;
	spi/cs | spi/cs1) setting=$((up)) ;;
	*/twin) setting=$((silent)) ;;
	*) setting=$((down)) ;;
	esac
}

# free_pin SIGNAL PIN MODE: take a pin that was just looked up from the board's tree.
free_pin() {
	local tag
	[ -z "${signal_on[$2]:-}" ] || die "PANEL_OPTIONS puts both ${signal_on[$2]} and $1 on $2"
	signal_on[$2]=$1
	for tag in $tags; do
		[[ ${board_fixes[$tag]:-} == "&$controller "* ]] || say_once "${board_fixes[$tag]:-}"
	done
	if [ "$board_soc" = am335x ]; then
		# "Universal" trees give each pad to one helper, and each GPIO to another.
		helpers+="$2_pinmux { status = \"disabled\"; }; "
		universal+="$2 { status = \"disabled\"; }; "
	elif (($3 == 7)); then
		say_once "&$bank { status = \"okay\"; };"
	fi
}

# take_pins SIGNAL=PIN[:MODE]...: free the pins, and set the caller's pinctrl to the
# properties that claim their pads. The default mode is the GPIO's.
take_pins() {
	local pads bank line tags mux pair pin mode setting label groups=''
	local -A cells=() labels=()
	for pair; do
		pin=${pair#*=} mode=7
		[[ $pin != *:* ]] || mode=${pin#*:} pin=${pin%:*}
		look_up "$pin"
		free_pin "${pair%=*}" "$pin" "$mode"
		[ "$pads" != - ] || continue
		: "${labels[$mux]:=monopanel_${pin,,}_pins}"
		pad_setting "${pair%=*}"
		cells[$mux]+=", <${pads%,*} $((setting | mode))>"
		pad_setting twin
		[[ $pads != *,* ]] || cells[$mux]+=", <${pads#*,} $((setting | 7))>"
	done
	for mux in am33xx_pinmux main_pmx0 mcu_pmx0; do
		label=${labels[$mux]:-}
		[ -n "$label" ] || continue
		# The kernel takes the number of cells from a group's parent, and the trees
		# disagree on it. So the groups get a parent of their own.
		echo "&$mux { monopanel { #pinctrl-cells = <1>;"
		echo "	$label: ${label//_/-} { pinctrl-single,pins = ${cells[$mux]#, }; }; }; };"
		groups+=" &$label"
	done
	pinctrl=${groups:+pinctrl-names = \"default\"; pinctrl-0 = <$groups>;}
}

# gpio_property NAME FLAGS PIN...: FLAGS is 1 for active low. The PIN - is a hole.
gpio_property() {
	local pads bank line tags mux pin list=''
	for pin in "${@:3}"; do
		if [ "$pin" = - ]; then
			list+=', <0>'
		else
			look_up "$pin"
			list+=", <&$bank $line $2>"
		fi
	done
	echo "	$1 = ${list#, };"
}

# hold_pad SIGNAL: a pad can have one owner only. For one that two panels share, that
# is an empty bus, which is named after the pin and so is the same in both overlays.
hold_pad() {
	local pinctrl name=${pin_of[$1],,}
	take_pins "$1=${pin_of[$1]}"
	[ -z "$pinctrl" ] ||
		echo "&{/} { pads-monopanel-${name//_/-} { compatible = \"simple-bus\"; $pinctrl }; };"
}

# serial_source ADDRESS BUS-PROPERTIES: the I2C or SPI bus, with an empty panel.
serial_source() {
	local pinctrl pair node=$controller selects=(${pin_of[cs1]:+"${pin_of[cs1]}"})
	take_pins "${bus_pins[@]}"
	# The second panel must not listen to the first, even before it has a driver.
	((${#selects[@]} == 0)) || hold_pad cs1
	if [ "$controller" = spi-gpio ]; then
		for pair in "${bus_pins[@]%:*}"; do pin_of[bus-${pair%=*}]=${pair#*=}; done
		node=monopanel_bus
		echo "&{/} { $node: spi-monopanel { compatible = \"spi-gpio\";"
		echo "	num-chipselects = <$((${#selects[@]} + 1))>;"
		gpio_property sck-gpios 0 "${pin_of[bus-sclk]}"
		gpio_property mosi-gpios 0 "${pin_of[bus-mosi]}"
		gpio_property cs-gpios 1 "${pin_of[bus-cs]}" "${selects[@]}"
		echo '}; };'
	elif ((${#selects[@]})); then
		# The driver sizes its tables by this number, before it counts the GPIOs.
		echo "&$node { ti,spi-num-cs = <2>;"
		gpio_property cs-gpios 1 - "${selects[@]}"
		echo '};'
	fi
	echo "&$node { status = \"okay\"; #address-cells = <1>; #size-cells = <0>; $pinctrl $2"
	# The spidev of BeagleBoard.org's trees
	[ "$board_soc $bus_name" != "am335x spi" ] ||
		echo "	channel@$1 { reg = <$1>; status = \"disabled\"; };"
	echo "	monopanel: display@$1 { reg = <0x$1>; }; };"
}

# parallel_source: an empty panel, named after the GPIO of its D0.
parallel_source() {
	local pads bank line tags mux
	look_up "${pin_of[d0]}"
	printf '&{/} { monopanel: display@%x { }; };\n' $((${bank: -1} << 8 | line))
}

# panel_pins_source: the GPIOs that the panel's own driver takes.
panel_pins_source() {
	local pinctrl signal own=() data=()
	for signal in d{0..7} dc cs wr rd enable rw reset; do
		[[ -v pin_of[$signal] ]] || continue
		[[ $signal != d[0-7] ]] || data+=("${pin_of[$signal]}")
		if [[ $bus_name == spi && -z $unshared ]]; then
			hold_pad "$signal"
		else
			own+=("$signal=${pin_of[$signal]}")
		fi
	done
	take_pins "${own[@]}"
	echo "&monopanel { $pinctrl"
	((${#data[@]} == 0)) || gpio_property data-gpios 0 "${data[@]}"
	for signal in dc:0 cs:1 wr:1 rd:1 enable:0 rw:0 reset:1; do
		[[ ! -v pin_of[${signal%:*}] ]] ||
			gpio_property "${signal%:*}-gpios" "${signal#*:}" "${pin_of[${signal%:*}]}"
	done
	echo '};'
}

# switch_source vdd|vbat|vcc|backlight
switch_source() {
	local pinctrl property=$1-supply name=monopanel-$1$switch_suffix low=0
	[[ " $low_switches " != *" $1 "* ]] || low=1
	take_pins "$1=${pin_of[$1]}"
	echo "&{/} { monopanel_$1: $name { $pinctrl"
	if [ "$1" = backlight ]; then
		property=backlight
		echo '	compatible = "gpio-backlight";'
		gpio_property gpios $low "${pin_of[$1]}"
	else
		echo "	compatible = \"regulator-fixed\"; regulator-name = \"$name\";"
		((low)) || echo '	enable-active-high;'
		gpio_property gpio $low "${pin_of[$1]}"
	fi
	echo "}; }; &monopanel { $property = <&monopanel_$1>; };"
}

# A button to ground, as the key KEY_WAKEUP
button_source() {
	local pinctrl name=${pin_of[button],,}
	take_pins "button=${pin_of[button]}"
	echo "&{/} { keys-monopanel-${name//_/-} { compatible = \"gpio-keys\"; $pinctrl"
	echo '	button { label = "monopanel"; linux,code = <143>;'
	gpio_property gpios 1 "${pin_of[button]}"
	echo '}; }; };'
}

# overlay_source BUS ADDRESS BUS-PROPERTIES [SIGNAL=PIN...]: an overlay for the
# board last read. It labels the panel's node "monopanel", for the caller to add
# the compatible and the rest. BUS is one of the table's, or parallel. ADDRESS is
# in hex, without 0x; the chip select 1 needs the signal cs1.
overlay_source() {
	local bus_name=$1 controller='' bus_pins pair signal said='' helpers='' universal=''
	local -A signal_on=() pin_of=()
	for pair in "${@:4}"; do pin_of[${pair%=*}]=${pair#*=}; done
	echo '/dts-v1/; /plugin/;'
	if [ "$1" = parallel ]; then
		parallel_source
	else
		look_up_bus "$1"
		serial_source "$2" "$3"
	fi
	panel_pins_source
	for signal in vdd vbat vcc backlight; do
		[[ ! -v pin_of[$signal] ]] || switch_source "$signal"
	done
	[[ ! -v pin_of[button] ]] || button_source
	[ -z "$helpers" ] || echo "&ocp { $helpers cape-universal { $universal }; };"
}
