# SPDX-License-Identifier: GPL-2.0-only
# Write a panel's lines into a Raspberry Pi's config.txt, and take them out.

. "$TOOLS/setup/lines.sh"

KEY_WAKEUP=143

# pi_draft FILE: and the files that it includes.
pi_draft() {
	local file
	draft_of "$1"
	refuse_odd_text "$draft$1"
	while read -r file; do
		[[ -n ${target_of[${boot_config%/*}/$file]:-} || $file == *../* ]] || pi_draft "${boot_config%/*}/$file"
	done < <(numbered_lines "$draft$1" | sed -n 's/^.*\tinclude //p')
}

# panel_lines PANEL LINES: add the lines that load it to that array. The firmware skips a
# parameter that an older overlay lacks, so ask the overlay too.
panel_lines() {
	local -n panel=$1 lines=$2
	local one known overlay=monopanel-${panel[bus]} flag=''
	case ${panel[bus]} in
	spi3) overlay=monopanel-spi flag=,3wire ;;
	8080 | 6800) overlay=monopanel-parallel flag=,${panel[bus]} ;;
	esac
	[[ ! -v panel[button] ]] ||
		lines+=("dtoverlay=gpio-key,gpio=${panel[button]},keycode=$KEY_WAKEUP,label=monopanel-${panel[place]}")
	lines+=("dtoverlay=$overlay$flag")
	overlay=$overlay_dir/$overlay.dtbo
	[ -f "$overlay" ] || note "The overlay is not in $overlay_dir yet. Installing monopanel on the board puts it there."
	known=$(parameters_in "$overlay")
	while IFS= read -r one; do
		[[ $one != @(bus|button)=* ]] || continue
		if ((${#lines[-1]} + 1 + ${#one} <= PI_LINE_LENGTH)); then lines[-1]+=,$one; else lines+=("dtparam=$one"); fi
		listed "${one%%=*}" "${known:-${one%%=*}}" || note "$overlay is too old for ${one%%=*}. Upgrade monopanel on the board."
	done <<<"${panel[written]}"
}

# bus_line BUS: print AT and TEXT of the last line that gives a bus, such as spi1, its pins.
bus_line() {
	local at text found=''
	while IFS=$'\t' read -r at _ text; do
		[[ $text != dtoverlay="$1"?(-[0-9]cs)?(-pi5)?(,*) ]] || found=$at$'\t'$text$'\n'
	done <<<"$config_lines"
	printf %s "$found"
}

# bus_overlay_for PORT: print the overlay that would.
bus_overlay_for() {
	local suffix=''
	[[ $1 != i2c2 && ($board_model != *" 5"* || $1 != @(i2c3|spi[235]-?)) ]] || suffix=-pi5
	case $1 in
	spi[1-6]-?) echo "${1%-*}-$((${1#*-} + 1))cs$suffix" ;;
	*) echo "${1%-*}$suffix" ;;
	esac
}

# serves LINE PORT: the bus's line has the chip select that the port needs, as spi1-2cs has spi1-1.
serves() {
	[[ -n $1 && ($2 != spi* || $1 == *-[$((${2#*-} + 1))-9]cs*) ]]
}

# add_bus_line PORT LINES: add the line that the bus needs to that array, if it is missing.
# The buses i2c1 and spi0 need none.
add_bus_line() {
	local -n lines=$2
	local at='' text='' line
	[[ $1 != ?(i2c1) ]] || return 0
	line=dtoverlay=$(bus_overlay_for "$1")
	[ "$1" != i2c0 ] || line=dtparam=i2c_vc=on
	IFS=$'\t' read -r at text < <(bus_line "${1%-*}") || :
	if serves "$text" "$1" || [[ $config_lines$'\n' == *$'\t'"$line"$'\n'* ]]; then
		return
	elif [ -z "$at" ]; then
		[[ $1 == spi0-? ]] || lines+=("$ADDED" "$line")
	elif is_added "$at"; then
		set_line "$at" "$line"
	else
		fail 2 "$text has too few chip selects for $1. Change it to ${1%-*}-$((${1#*-} + 1))cs."
	fi
}

# take_out ENTRY: its dtparam lines and its button. The board's parameters stay.
take_out() {
	local at raw kept
	while read -r at; do
		raw=$(raw_line "$at") kept=''
		[[ $raw == *gpio-key* ]] || kept=${raw%%[[:space:]]#*} kept=$(parameters_of board "${kept#*=}")
		if [[ ${entry_kind[$1]} == stock && $raw != *gpio-key* ]]; then
			set_line "$at" "$REPLACED, ${entry_place[$1]}: $raw" ${kept:+"$ADDED" "dtparam=${kept#,}"}
		else
			set_line "$at" ${kept:+"dtparam=${kept#,}"}
		fi
	done < <(printf %s "${entry_more[$1]}")
}

# pi_put PANEL [ENTRY...]: write the panel's lines, in place of those entries.
pi_put() {
	local -n panel=$1
	local new_lines=() here i raw
	local -A written=()
	add_bus_line "${panel[host]}" new_lines
	panel_lines "$1" new_lines
	if (($# == 1)); then
		[[ $(pi_lines "$draft$boot_config" "$board_model" | tail -n 1 | cut -f 3) == ?(\[all\]) ]] ||
			new_lines=("$ADDED" '[all]' "${new_lines[@]}")
		add_after "end:$draft$boot_config" "${new_lines[@]}"
	fi
	for i in "${@:2}"; do
		take_out "$i"
		raw=$(raw_line "${entry_at[i]}") here=()
		[ "${entry_filters[i]}" = '[all]' ] || note "The panel's line is under ${entry_filters[i]}, and stays there."
		[ -n "${written[${entry_filters[i]}]:-}" ] || here=("${new_lines[@]}")
		written[${entry_filters[i]}]=yes
		if [ "${entry_kind[i]}" = stock ]; then
			here+=("$REPLACED, ${entry_place[i]}: $raw")
		elif [[ $raw == *[[:space:]]#* && ${#here[@]} != 0 ]]; then
			here=("#${raw#*[[:space:]]#}" "${here[@]}")
		fi
		set_line "${entry_at[i]}" "${here[@]}"
	done
}

# would_capture ENTRY: without its line, the overlay before it would get a parameter
# that is meant for the board.
would_capture() {
	local at text before='' known='' name
	while IFS=$'\t' read -r at _ text; do
		if [ "$at" = "${entry_at[$1]}" ]; then
			known=,$(parameters_in "$overlay_dir/${before%%[,:]*}.dtbo")
		elif [[ $text == dtoverlay=* ]]; then
			[ -z "$known" ] || break
			[[ $text == *label=monopanel-* ]] || before=${text#*=}
		elif [[ -n $known && $text == dtparam=* ]]; then
			while read -rd , name; do
				[ -z "$name" ] || ! listed "${name%%=*}" "$known" || return 0
			done <<<"$(parameters_of board "$text"),"
		fi
	done <<<"$config_lines"
	return 1
}

# pi_drop ENTRY
pi_drop() {
	take_out "$1"
	if would_capture "$1"; then set_line "${entry_at[$1]}" dtoverlay=; else set_line "${entry_at[$1]}"; fi
}

# restore_stock_lines PLACE: bring back those that were converted there, or anywhere if it is empty.
restore_stock_lines() {
	local file at raw
	for file in "${drafted[@]}"; do
		[ -f "$draft$file" ] || continue
		while read -r at; do
			raw=$(raw_line "$at")
			set_line "$at" "${raw#*: }"
			[[ $raw != *dtparam* ]] || drop_added "$(line_from "$at" 2)"
		done < <(lines_matching "$draft$file" "^$REPLACED, ${1:-[^ ]*}: ")
	done
}

# Take out the lines that setup added and that no panel needs any more.
pi_tidy() {
	local at text bus all=''
	while IFS=$'\t' read -r at _ text; do
		bus=${text#*=} bus=${bus/i2c_vc*/i2c0}
		if [[ $text == @(dtoverlay=@(i2c|spi)*|dtparam=i2c_vc=on) && " ${entry_place[*]}" != *" ${bus%%-*}-"* ]] && is_added "$at"; then
			drop_added "$at"
		elif [ "$text" = '[all]' ]; then
			[ -z "$all" ] || drop_added "$all"
			all=$at
		else
			all=''
		fi
	done <<<"$config_lines"
	[ -z "$all" ] || drop_added "$all"
}
