# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2034 # Other files read the entries.
# The panels that the boot file has. An ENTRY is an index into these arrays:
#
#   kind      ours, or stock for another driver's overlay
#   at        its line, as NUMBER:FILE
#   more      its further lines, each ended by a newline: dtparam lines and its button
#   filters   those of config.txt that are in force there
#   name      the overlay as the line names it
#   settings  as they were written, so they can be wrong
#   place     see complete.sh
#
# config_lines has the active lines of config.txt, as they were when the entries were read.

[[ ! -v BUILT ]] || return 0
. "${BASH_SOURCE[0]%/*}/complete.sh"

# The start of the names of the overlays that setup builds for U-Boot
BUILT=monopanel-setup-
declare -ga entry_kind=() entry_at=() entry_more entry_filters entry_name entry_settings entry_place entry_label

# add_entry KIND AT NAME SETTINGS FILTERS
add_entry() {
	entry_kind+=("$1") entry_at+=("$2") entry_name+=("$3") entry_settings+=("$4") entry_filters+=("$5") entry_more+=('')
}

# loads_panel TEXT: the line does so, for this driver or another.
loads_panel() {
	local IFS='|'
	[[ ${1/:/,}, == dtoverlay=@(monopanel-@(i2c|spi|parallel)|ssd1306|ssd1306-spi|sh1106-spi),* ||
		(${1/:/,} == dtoverlay=fbtft,* && $1, =~ [,:](${panel_names[*]}),) ]]
}

# parameters_of panel|board TEXT: print those of a dtparam line that are meant for one of
# the two, each after a comma.
parameters_of() {
	local pair pairs name owner
	IFS=, read -ra pairs <<<"${2#dtparam=}"
	for pair in "${pairs[@]}"; do
		name=${pair%%=*} name=${name# } owner=board
		[[ -z $name || $name == i2c[01] || ! (-n ${setting_named[${name//-/_}]:-} || $name =~ $PORT_PATTERN ||
			$name == @(8080|6800|normal|inverted|offset|fps|debug)) ]] || owner=panel
		[ $owner != "$1" ] || printf ,%s "$pair"
	done
}

# pi_entries PREFIX: the dtparam lines after a dtoverlay line go to that overlay if it has
# the parameter, and else to the board.
pi_entries() {
	local at filters text kind='' own
	config_lines=$(active_lines "$1$boot_config" "$board_model")
	while IFS=$'\t' read -r at filters text; do
		if [[ $text == dtoverlay=* ]]; then
			kind=''
			[[ $text != dtoverlay=gpio-key,*label=monopanel-* ]] || entry_buttons+=("$at"$'\t'"$text")
			loads_panel "$text" || continue
			kind=stock
			[[ $text != dtoverlay=monopanel-* ]] || kind=ours
			add_entry "$kind" "$at" "$text" "$text" "$filters"
		elif [[ $text == dtparam=* && -n $kind ]]; then
			own=$(parameters_of panel "$text")
			# These two are the board's as well, but an overlay that has them comes first.
			[[ ${entry_name[-1]} != *monopanel-i2c* || ! ,${text#*=}, =~ (,i2c[01](=on|=1)?), ]] ||
				entry_settings[-1]+=${BASH_REMATCH[1]}
			[ -z "$own" ] || entry_settings[-1]+=$own entry_more[-1]+=$at$'\n'
		fi
	done <<<"$config_lines"
}

# settings_of_overlay FILE: print its kind, and then its settings, one a line.
settings_of_overlay() {
	local settings
	if settings=$(fdtget -t s "$1" / monopanel,setup-words 2>/dev/null); then
		printf 'ours\n%s\n' "$settings"
	elif [ -f "$1" ]; then
		ask_overlay "$1" "${BASH_SOURCE[0]%/*}/overlay-settings.awk"
	elif [[ $1 =~ /$BUILT([a-z0-9]+)-(3[c-f])\.dtbo$ ]]; then
		printf 'ours\nbus=%s,address=%s\n' "${BASH_REMATCH[@]:1}"
	elif [[ $1 =~ /$BUILT(.*)\.dtbo$ || $1 =~ /monopanel-[^/]*-(i2c|spi)[^/]*$ ]]; then
		printf 'ours\nbus=%s\n' "${BASH_REMATCH[1]}"
	fi
}

# beagle_entries PREFIX: U-Boot passes no parameters, so the settings are in the overlays.
beagle_entries() {
	local name at file settings
	read_board "$board"
	while IFS=$'\t' read -r name at _; do
		file=$(overlay_file "$name")
		[[ ${name##*/} != "$BUILT"* ]] || file=$1$overlay_dir/${name##*/}
		settings=$(settings_of_overlay "$file" | paste -sd ,)
		[ -z "$settings" ] || add_entry "${settings%%,*}" "$at" "$name" "${settings#*,}" '[all]'
	done < <(loaded_overlays "$loader" "$1$boot_config" '')
}

# entry_panel PANEL ENTRY: fill the array PANEL from the entry's settings.
entry_panel() {
	local -A stored
	read_settings stored stored "${entry_settings[$2]}"
	complete_panel "$1" stored
}

# load_entries PREFIX: read the boot files, which are below that folder if they are copies.
load_entries() {
	local i line
	local -A loaded
	entry_kind=() entry_at=() entry_more=() entry_filters=() entry_name=() entry_settings=() entry_place=() entry_label=()
	entry_buttons=()
	"${family}_entries" "$1"
	for i in "${!entry_at[@]}"; do
		entry_panel loaded "$i"
		entry_place[i]=${loaded[place]} entry_label[i]=${loaded[label]:-}
		for line in "${entry_buttons[@]}"; do
			[[ ${line##*$'\t'} =~ ^dtoverlay=gpio-key,gpio=([0-9]+),.*label=monopanel-"${loaded[place]}"$ ]] || continue
			entry_settings[i]+=,button=${BASH_REMATCH[1]} entry_more[i]+=${line%$'\t'*}$'\n'
		done
	done
}

# entries_of KIND: print them, one for each place.
entries_of() {
	local i seen=' '
	for i in "${!entry_at[@]}"; do
		[[ ${entry_kind[i]} == "$1" && $seen != *" ${entry_place[i]} "* ]] || continue
		seen+="${entry_place[i]} "
		echo "$i"
	done
}

# has_entries KIND
has_entries() {
	[[ " ${entry_kind[*]}" == *" $1"* ]]
}
