# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034 # The callers read these variables.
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

declare -gA board_buses board_wiring board_parallel board_pins
declare -gA board_fixes board_users board_unless board_models

# read_board BOARD
read_board() {
	local kind name rest pair
	board_buses=() board_wiring=() board_parallel=() board_pins=() board_i2c=''
	board_fixes=() board_users=() board_unless=() board_models=()
	board_table=${BASH_SOURCE[0]%/*}/../data/beagle/$1.pins
	while read -r kind name rest; do
		case $kind in
		soc) board_soc=$name ;;
		bus) board_buses[$name]=$rest board_i2c=${board_i2c:-${name#spi}} ;;
		wiring) for pair in $name $rest; do board_wiring[${pair%=*}]=${pair#*=}; done ;;
		parallel) for pair in $name $rest; do board_parallel[${pair%=*}]=${pair#*=}; done ;;
		power) board_vdd=$name board_gnd=$rest ;;
		pin) board_pins[$name]=$rest ;;
		fix) board_fixes[$name]=$rest ;;
		user) board_users[$name]=$rest ;;
		unless) board_unless[$name]=$rest ;;
		models) board_models[$name]=$rest ;;
		esac
	done <"$board_table"
	board_parallel[enable]=${board_parallel[wr]}
}

# look_up PIN: set the caller's pads, bank, line, tags and mux.
look_up() {
	local -a row
	# shellcheck disable=SC2206 # A row is a list of words.
	row=(${board_pins[$1]})
	pads=${row[0]} bank=${row[1]} line=${row[2]} tags=${row[*]:3}
	mux=am33xx_pinmux
	[ "$board_soc" = am335x ] || mux=${bank%_*}_pmx0
}

# look_up_bus BUS: set the caller's controller, and its bus_pins to SIGNAL=PIN:MODE...
look_up_bus() {
	controller=${board_buses[$1]%%[[:space:]]*}
	# shellcheck disable=SC2206 # A row is a list of words.
	bus_pins=(${board_buses[$1]#"$controller"})
}

# user_tags PIN [MODEL]: the tags of what holds the pin on the board as it ships.
user_tags() {
	local pads bank line tags mux tag
	look_up "$1"
	for tag in $tags; do
		# shellcheck disable=SC2053 # It is a pattern.
		[[ ! -v board_users[$tag] || ${2:-} != ${board_models[$tag]:-*} ]] || echo "$tag"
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
