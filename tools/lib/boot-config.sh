# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Read config.txt, uEnv.txt and extlinux.conf. Nothing here writes or runs them.

# clean_lines FILE: its lines without byte-order mark, carriage returns, comments
# and needless spaces. A file that does not exist has none.
clean_lines() {
	[ -f "$1" ] || return 0
	LC_ALL=C sed -E -e '1s/^\xef\xbb\xbf//; s/[[:space:]]+/ /g; s/(^| )#.*//' \
		-e 's/^ //; s/ $//; s/^([^ =]+) ?= ?/\1=/' "$1" | LC_ALL=C awk 1
}

# clean_text FILE: those that are not empty.
clean_text() {
	clean_lines "$1" | LC_ALL=C sed '/^$/d'
}

# uenv_value FILE NAME: the last assignment counts.
uenv_value() {
	clean_text "$1" | LC_ALL=C sed -n "s/^$2=//p" | tail -n 1
}

# pi_lines FILE: the lines of config.txt and of the files that it includes, each as
# FILE, NUMBER, FILTERS and TEXT with tabs between them. FILTERS are those in force
# after the line, such as [all] or [pi4][hdmi:0].
pi_lines() {
	local LC_ALL=C model='' others=''
	pi_lines_of "$1" "${1%/*}" 0
}

# pi_lines_of FILE PARTITION DEPTH. A model's filter replaces another's; all else adds up.
pi_lines_of() {
	local line filters number=0
	while IFS= read -r line; do
		number=$((number + 1))
		case ${line,,} in
		'') continue ;;
		'[all]'*) model='' others='' ;;
		'[pi'[0-9]* | '[cm'[0-9]*) model=${line,,} ;;
		'['*) others+=${line,,} ;;
		esac
		filters=$model$others
		printf '%s\t%s\t%s\t%s\n' "$1" "$number" "${filters:-[all]}" "$line"
		if [[ $line == "include "* && $line != *../* && $3 -lt 4 ]] && pi_applies "$filters"; then
			pi_lines_of "$2/${line#* }" "$2" $(($3 + 1))
		fi
	done < <(clean_lines "$1")
}

# pi_generation: 0 for a Zero, 1 to 5 for the others, and nothing for an image.
pi_generation() {
	if [[ ${board_model:-} =~ (Pi|Module)\ ([2-9]) ]]; then
		echo "${BASH_REMATCH[2]}"
	elif [[ ${board_model:-} == *Zero* ]]; then
		echo 0
	else
		echo "${board_model:+1}"
	fi
}

# pi_applies FILTERS: they may let a line through, as far as $board_model tells.
pi_applies() {
	[[ $1 != *'[none]'* ]] || return 1
	[[ -n ${board_model:-} && $1 =~ ^\[(pi|cm)([0-9])(00)? ]] || return 0
	local kind=${BASH_REMATCH[1]} generation=${BASH_REMATCH[2]} keyboard=${BASH_REMATCH[3]}
	[[ $generation == "$(pi_generation)" && ($kind == pi || $board_model == *Module*) &&
		(-z $keyboard || $board_model == *"Pi ${generation}00"*) ]]
}

# pi_text FILE: the text of the lines that may apply, and of all filters.
pi_text() {
	local LC_ALL=C filters line
	while IFS=$'\t' read -r _ _ filters line; do
		if [[ $line == '['* ]] || pi_applies "$filters"; then
			printf '%s\n' "$line"
		fi
	done < <(pi_lines "$1")
}

# pi_value FILE NAME: its last value outside the sections for some boards only.
pi_value() {
	pi_lines "$1" | awk -F '\t' -v key="$2=" '
		$3 == "[all]" && index($4, key) == 1 { value = substr($4, length(key) + 1) }
		END { print value }'
}

# extlinux_lines FILE: the lines of the entry that boots by default, from its
# "label" on, each after its number and with its keyword in lower case.
extlinux_lines() {
	clean_lines "$1" | awk '
		!NF { next }
		{ $1 = tolower($1); rest = substr($0, length($1) + 2) }
		$1 == "label" { count++; if (!(rest in number)) number[rest] = count }
		$1 == "default" { wanted = rest; next }
		tolower($0) == "menu default" && !marked { marked = count }
		$1 == "devicetree-overlay" { $1 = "fdtoverlays" }
		count { entry[count] = entry[count] NR " " $0 "\n" }
		END { printf "%s", entry[(wanted in number) ? number[wanted] : marked ? marked : 1] }'
}

# extlinux_value FILE KEYWORD: in that entry. U-Boot takes the first.
extlinux_value() {
	extlinux_lines "$1" | LC_ALL=C sed -n "s/^[0-9]* $2 //p" | sed -n 1p
}

# loaded_overlays LOADER FILE: for each overlay, its file as the loader is told it,
# a space, and the line that does so.
loaded_overlays() {
	case $1 in
	pi)
		pi_text "$2" | LC_ALL=C sed -nE 's/^(dtoverlay|device_tree_overlay)=([^ ,:]+).*/\2.dtbo &/p'
		;;
	uenv)
		clean_text "$2" | tac | awk -F= '!seen[$1]++' | tac |
			LC_ALL=C sed -nE 's/^(uboot_overlay_addr[0-7]|dtb_overlay)=([^ ]+).*/\2 &/p'
		;;
	extlinux)
		extlinux_value "$2" fdtoverlays | awk '{ for (i = 1; i <= NF; i++) print $i, "fdtoverlays", $0 }'
		;;
	esac
}
