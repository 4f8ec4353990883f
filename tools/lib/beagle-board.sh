# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2034 # Other files read the table.
# Read a Beagle board's table, tools/data/beagle/BOARD.pins. Source it.
#
# The lines of a table:
#
#   soc       am335x | k3
#   bus       NAME LABEL SIGNAL=PIN:MODE...  NAME is spi, or else it is an I2C bus, of
#                                            which the first is the default
#   wiring    SIGNAL=PIN...                  the pins that the manual teaches; cs1 is
#                                            the second chip select
#   parallel  SIGNAL=PIN...                  those for 8080; for 6800, E takes WR's
#   power     VDD GND
#   pin       PIN PAD[,PAD] BANK LINE [TAG...]
#   fix       TAG SOURCE                     what takes such a pin from the board's tree
#   user      TAG TEXT                       what may hold it all the same
#   unless    TAG VARIABLE...                those of uEnv.txt that turn the user off
#   models    TAG PATTERN                    the models that have it, in small letters;
#                                            an unknown one is the empty string
#
# A PAD is an offset from the first pad register, or - if a fix muxes the pin.
# A second one is wired to the same header pin, and is kept from driving it.
# The TAG GPIOn gives the Raspberry Pi's name for the pin.

[[ ! -v BOARD_TABLES ]] || return 0
BOARD_TABLES=${BASH_SOURCE[0]%/*}/../data/beagle

# read_board BOARD: the arrays bus_* go by the bus's name, pin_* by the pin, and tag_* by the tag.
read_board() {
	local kind name first rest pair
	declare -gA bus_controller=() bus_pins=() board_wiring=() board_parallel=()
	declare -gA pin_pads=() pin_bank=() pin_line=() pin_tags=() pin_mux=() tag_fix=() tag_user=() tag_unless=() tag_models=()
	board_table=$BOARD_TABLES/$1.pins board_i2c=''
	while read -r kind name first rest; do
		case $kind in
		soc) board_soc=$name ;;
		bus) bus_controller[$name]=$first bus_pins[$name]=$rest board_i2c=${board_i2c:-${name#spi}} ;;
		wiring) for pair in $name $first $rest; do board_wiring[${pair%=*}]=${pair#*=}; done ;;
		parallel) for pair in $name $first $rest; do board_parallel[${pair%=*}]=${pair#*=}; done ;;
		power) board_vdd=$name board_gnd=$first ;;
		pin)
			read -r "pin_bank[$name]" "pin_line[$name]" "pin_tags[$name]" <<<"$rest"
			pin_pads[$name]=$first pin_mux[$name]=am33xx_pinmux
			[ "$board_soc" = am335x ] || pin_mux[$name]=${pin_bank[$name]%_*}_pmx0
			;;
		fix | user | unless | models) printf -v "tag_${kind}[$name]" %s "$first${rest:+ $rest}" ;;
		esac
	done <"$board_table"
	board_parallel[enable]=${board_parallel[wr]}
}

beagle_usual_i2c() {
	echo "$board_i2c"
}

# usual_pin BUS SIGNAL: print the pin that the manual teaches, or none.
usual_pin() {
	if [ "$1" = parallel ]; then echo "${board_parallel[$2]:-none}"; else echo "${board_wiring[$2]:-none}"; fi
}

# ask_overlay FILE PROGRAM: run an awk program on a compiled overlay; see overlay.awk.
ask_overlay() {
	{ dtc -q -I dtb -O dts "$1" 2>/dev/null || :; } |
		awk -f "${BASH_SOURCE[0]%/*}/overlay.awk" -f "$2" "$BOARD_TABLES"/../{settings,panels}.tsv "$board_table" -
}

# user_tags PIN [MODEL]: print the tags of what holds the pin on the board as it ships.
user_tags() {
	local tag
	for tag in ${pin_tags[$1]}; do
		# shellcheck disable=SC2053 # It is a pattern.
		[[ ! -v tag_user[$tag] || ${2:-} != ${tag_models[$tag]:-*} ]] || echo "$tag"
	done
}

all_pins() {
	printf '%s\n' "${!pin_pads[@]}" | LC_ALL=C sort
}

# idle_pins [MODEL]: print the pins that neither the board nor its buses use.
idle_pins() {
	local pin
	for pin in $(all_pins); do
		[[ ${bus_pins[*]} == *"=$pin:"* || -n $(user_tags "$pin" "$@") ]] || echo "$pin"
	done
}

# spell_pin TYPED: p9.12 and 9-12 as P9_12, P8_7 as P8_07, and hat7 as HAT_07.
spell_pin() {
	local name=${1^^}
	name=${name//[-. :]/_}
	if [[ $name =~ ^P?_?([1289])_0*([0-9]{1,2})$ || $name =~ ^P([1289])0?([0-9]{1,2})$ ]]; then
		printf 'P%d_%02d\n' "${BASH_REMATCH[1]}" $((10#${BASH_REMATCH[2]}))
	elif [[ $name =~ ^(HAT|PIN)_?0*([0-9]{1,2})$ ]]; then
		printf 'HAT_%02d\n' $((10#${BASH_REMATCH[2]}))
	else
		printf '%s\n' "$name"
	fi
}

# pin_of_gpio NAME: print the pin of GPIO1_28, GPIO60 or the Raspberry Pi's GPIO25.
pin_of_gpio() {
	local pin names
	for pin in "${!pin_pads[@]}"; do
		names="${pin_tags[$pin]} ${pin_bank[$pin]#main_}_${pin_line[$pin]}"
		[ "$board_soc" != am335x ] || names+=" gpio$((${pin_bank[$pin]#gpio} * 32 + ${pin_line[$pin]}))"
		[[ " ${names^^} " != *" $1 "* ]] || echo "$pin"
	done
}

# beagle_pin NAME TYPED: print the pin that was typed for that setting. A bare GPIO number
# counts only on the Raspberry Pi's header: on another, it may come from a line for the Pi.
beagle_pin() {
	local name pin='' pins
	name=$(spell_pin "$2")
	if [[ $name =~ ^[A-Z0-9_]+$ && -n ${pin_pads[$name]:-} ]]; then
		pin=$name
	elif [[ $name =~ ^(MCU_)?GPIO[0-3]_[0-9]+$ ]]; then
		pin=$(pin_of_gpio "$name")
	elif [[ $name =~ ^(GPIO|BCM)?_?0*([0-9]+)$ ]]; then
		pin=$(pin_of_gpio "GPIO${BASH_REMATCH[2]}")
		[[ -z $pin || $pin == HAT_* ]] || fail 2 "$1=$2 is a GPIO number. Name the header pin, which for that GPIO is $pin."
		[[ ${!pin_pads[*]} != *HAT_* ]] || name=HAT_${BASH_REMATCH[2]}
	fi
	[ -z "$pin" ] || { echo "$pin" && return; }
	mapfile -t pins < <(idle_pins '' && all_pins)
	fail 2 "$1=$2 is not a pin that this board has for a panel. Did you mean $(nearest "$name" "${pins[@]}")?"
}
