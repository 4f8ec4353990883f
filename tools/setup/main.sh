# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154 # The parts share their variables.
# monopanel setup: its options, and the order of its steps. Nothing outside a temporary
# directory is written before the last one.

export LC_ALL=C
shopt -s extglob
umask 022

# shellcheck source=tools/lib/board.sh
. "$TOOLS/lib/board.sh"
for part in tables values words panel refuse files lines entries change config-txt uboot \
	pi beagle wiring find rules help; do
	# shellcheck source=/dev/null
	. "$TOOLS/setup/$part.sh"
done

OPTIONS=(--dry-run --yes --remove --convert --move --root --board --help)
BOARDS=(raspberrypi beaglebone pocketbeagle pocketbeagle2 beagleplay beagley-ai)

declare -A given=() word=()
declare -a typed=()
panel_text='' wiring_text='' notes=''
dry_run='' yes='' remove='' convert='' move='' root=/ named_board=''

# note TEXT...: say it once, after the change.
note() {
	[[ $notes == *"$*"* ]] || notes+=$*$'\n'
}

is_asking() {
	[[ -t 0 && -t 1 && -z $yes$dry_run ]]
}

# ask QUESTION y|n: that is what Enter means.
ask() {
	local answer choices='[y/N]'
	[ "$2" = n ] || choices='[Y/n]'
	read -rp "$1 $choices " answer || return
	[[ ${answer:-$2} == [yY]* ]]
}

unknown_option() {
	local name=${1##+(-)}
	name=${name%%=*}
	[[ -z $name || -z ${word_named[${name//-/_}]:-} ]] || fail 2 "words have no dashes before them; did you mean ${1##+(-)}?"
	fail 2 "there is no option ${1%%=*}; did you mean $(nearest "${1%%=*}" "${OPTIONS[@]}")?"
}

read_board_name() {
	local value=$1 problem
	case ${value,,} in
	pi | rpi | pi[0-5] | rpi[0-5]) value=raspberrypi ;;
	bbb | bbg | bone | beaglebone?([-_ ])@(black|green)) value=beaglebone ;;
	esac
	one_of --board "$value" "${BOARDS[@]}" || fail 2 "$problem"
	named_board=$value
}

read_command_line() {
	while (($#)); do
		case $1 in
		-n | --dry-run) dry_run=yes ;;
		-y | --yes) yes=yes ;;
		--remove) remove=yes ;;
		--convert) convert=yes ;;
		--move) move=yes ;;
		--root | --board)
			(($# > 1)) || fail 2 "$1 needs a value"
			set -- "$1=$2" "${@:3}"
			continue
			;;
		--root=*) root=${1#*=} ;;
		--board=*) read_board_name "${1#*=}" ;;
		-h | --help) usage && exit ;;
		--) ;;
		-*) unknown_option "$1" ;;
		*) typed+=("$1") ;;
		esac
		shift
	done
	[[ -z $remove || -z $convert$move ]] || fail 2 "--remove goes with neither --convert nor --move"
	[ -d "$root" ] || fail 2 "--root: '$root' is not a directory"
	root=$(realpath -- "$root")
}

refuse_board() {
	local found=${board_model:+ the $board_model}
	if [[ -n $named_board && $board != "$named_board" ]]; then
		fail 2 "this is${found:- a card for $board}, not a $named_board, whose overlay could keep it from booting"
	elif [[ -z $loader && -f $root/uEnv.txt ]]; then
		die "the overlay goes to /lib/firmware, so give the card's root partition as --root"
	elif [[ -z $loader && (-n $board || -z $board_model) ]]; then
		die "found no config.txt, uEnv.txt or extlinux.conf in $board_boot. Is the boot partition mounted there?" \
			"For a card, give it or its root partition as --root"
	elif [ "$board" = am335x ]; then
		fail 2 "this card boots two boards whose headers differ; add --board beaglebone or --board pocketbeagle"
	elif [[ -z $board && -z $board_model ]]; then
		fail 2 "the card does not tell its board; add --board with one of: ${BOARDS[*]}"
	elif [[ -z $board || $board == am335x-other ]]; then
		die "there are no overlays for${found:- this board}; add the panel to its device tree:" \
			"see /usr/share/doc/monopanel-dkms/properties.rst"
	fi
}

choose_family() {
	family=beagle editor=uboot
	[ "$board" != raspberrypi ] || family=pi editor=config_txt
}

open_drafts() {
	work=$(mktemp -d)
	draft=$work/new
	trap 'clear_litter; rm -rf "$work"' EXIT
	trap 'exit 1' HUP INT TERM
}

# These words need no boot file, and so work on any machine.
only_rules() {
	local words one
	split_words "${typed[@]}"
	for one in "${words[@]}"; do
		[[ ${one,,} == @(desktop|console)?(=*) ]] || return
	done
	((${#words[@]})) && [ -z "$convert$move" ]
}

open_board() {
	# It is the likelier cause if the board is not known.
	[[ -z $loader || $board != ?(am335x) || ! -r $boot_config ]] || refuse_odd_text "$boot_config"
	if [[ $board == ?(am335x) && -n $loader && -z $board_model ]]; then
		board=$(board_of_built)
		# To take an overlay out needs no pins.
		[ -z "$remove" ] || : "${board:=beaglebone}"
		find_board "$root" "$board"
	fi
	refuse_board
	choose_family
	boot_partition=${boot_config%/*}
	# One run at a time, where the directory can be locked
	{ exec 9<"$boot_partition" && flock -w 30 9; } 2>/dev/null || :
	"${editor}_draft" "$boot_config"
	boot_config=$draft$boot_config
	load_entries
}

# Make the drafts what the words ask for. Sets proposed if there were none.
plan() {
	local desktop=${given[desktop]:-} console=${given[console]:-}
	unset 'given[desktop]' 'given[console]'
	if [ -n "$remove" ]; then
		desktop=${desktop:+default} console=${console:+default}
		if ! only_rules; then
			remove_panels
			[ -n "$(entries_of ours)" ] || desktop=default console=default
		fi
	elif ((${#given[@]})); then
		set_up_panel
	elif [ -n "$move" ]; then
		fail 2 "--move needs the new place, as in: --move address=3d"
	elif [ -z "$desktop$console" ]; then
		propose
		[ -n "$convert" ] || proposed=yes
	fi
	set_rules "$desktop" "$console"
	find_changes
}

show() {
	local part
	for part in "$panel_text" "$(show_changes)" "$wiring_text" "$notes"; do
		[ -z "$part" ] || printf '%s\n\n' "${part%$'\n'}"
	done
}

main() {
	local proposed=''
	load_tables
	if [ "${1:-}" = --complete ]; then
		find_board /
		[[ " ${BOARDS[*]} " != *" $board "* ]] || choose_family
		completions "${2:-}"
		return
	fi
	read_command_line "$@"
	find_board "$root" "$named_board"
	open_drafts
	only_rules || open_board
	read_words "${typed[@]}"
	plan
	show

	if ((${#changed[@]} == 0)); then
		echo "Nothing to change."
	elif [ -n "$dry_run" ]; then
		echo "Nothing was changed, as this is a dry run."
	elif [[ -n $proposed && -z $yes ]] && ! is_asking; then
		echo "Nothing was changed. To accept this, add --yes."
	elif is_asking && ! ask "Make this change?" y; then
		die "nothing was changed"
	else
		write_changes
		echo "Done. It takes effect at the next boot${board_model:+; run \"sudo reboot\"}."
	fi
}
