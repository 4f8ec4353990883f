# SPDX-License-Identifier: GPL-2.0-only
# The options of monopanel setup.

. "$TOOLS/lib/entries.sh"

options=''

set_option() {
	options+=,--$1
}

# has_option NAME...: one of them was given.
has_option() {
	local name
	for name; do ! listed "--$name" "$options" || return 0; done
	return 1
}

refuse_option() {
	local name=${1##+(-)}
	name=${name%%=*}
	[[ -z $name || -z ${setting_named[${name//-/_}]:-} ]] ||
		fail 2 "A setting has no dashes before it. Did you mean ${1##+(-)}?"
	fail 2 "There is no option ${1%%=*}. Did you mean $(nearest "${1%%=*}" --{dry-run,list,yes,remove,convert,move,root,board,help})?"
}

read_board_name() {
	case ${1,,} in
	pi | rpi | pi[0-5] | rpi[0-5]) echo raspberrypi ;;
	bbb | bbg | bone | beaglebone?([-_ ])@(black|green)) echo beaglebone ;;
	*) one_of --board "$1" "${BOARDS[@]}" ;;
	esac
}

# read_command_line ROOT BOARD SETTINGS ARGUMENT...: set those two variables and that array.
read_command_line() {
	local -n directory=$1 name_of_board=$2 rest=$3
	directory=/ name_of_board=''
	shift 3
	while (($#)); do
		# shellcheck disable=SC2034 # name_of_board is a result.
		case $1 in
		-n) set_option dry-run ;;
		-y) set_option yes ;;
		--dry-run | --list | --yes | --remove | --convert | --move) set_option "${1#--}" ;;
		--root | --board)
			(($# > 1)) || fail 2 "$1 needs a value."
			set -- '' "$1=$2" "${@:3}"
			;;
		--list=*) set_option list && rest+=("${1#*=}") ;;
		--root=*) directory=${1#*=} ;;
		--board=*) name_of_board=$(read_board_name "${1#*=}") ;;
		-h | --help) usage && exit ;;
		--) ;;
		-*) refuse_option "$1" ;;
		*[![:space:],]*) rest+=("$1") ;;
		esac
		shift
	done
	! has_option remove || ! has_option convert move || fail 2 "--remove cannot be used with --convert or --move."
	[ -d "$directory" ] || fail 2 "--root needs a directory, and '$directory' is not a directory."
	directory=$(realpath -- "$directory")
}
