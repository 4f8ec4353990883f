# SPDX-License-Identifier: GPL-2.0-only
# The reader of config.txt, uEnv.txt and extlinux.conf, for setup, check and the installer.
# Nothing here writes or runs them. Tabs separate the fields of a result, in which AT names
# a line as NUMBER:FILE. MODEL is what a Raspberry Pi calls itself, or empty for an SD card.

# The firmware reads no more of a line in config.txt.
# shellcheck disable=SC2034 # setup and check read it.
PI_LINE_LENGTH=98

# No more of a file is read. Real boot files have a few hundred lines at most.
MOST_BYTES=262144 MOST_LINES=5000

# too_long FILE: print a sentence if it is, and else fail.
too_long() {
	local lines bytes
	read -r lines bytes < <(head -c $((MOST_BYTES + 1)) -- "$1" | wc -lc)
	((lines > MOST_LINES || bytes > MOST_BYTES)) &&
		echo "${1##*/} is too long. A boot file can have up to $MOST_LINES lines and $((MOST_BYTES / 1024)) KiB."
}

# numbered_lines FILE: print AT and TEXT of each line that says something, without
# byte-order mark, carriage returns, comments and needless spaces.
numbered_lines() {
	[ -f "$1" ] || return 0
	file=$1 LC_ALL=C awk -v bytes=$MOST_BYTES -v lines=$MOST_LINES '
		NR > lines + 1 || (bytes -= length($0)) < 0 { exit }
		NR == 1 { sub(/^\357\273\277/, "") }
		{ gsub(/[ \t\r\f\v]+/, " "); sub(/(^| )#.*/, ""); gsub(/^ | $/, "") }
		/^[^ =]+ ?=/ { sub(/ ?= ?/, "=") }
		NF { print NR ":" ENVIRON["file"] "\t" $0 }' <"$1"
}

# uenv_value FILE NAME: the last assignment counts.
uenv_value() {
	numbered_lines "$1" | LC_ALL=C sed -n "s/^.*\t$2=//p" | tail -n 1
}

# pi_generation MODEL: print 0 for a Zero, 1 to 5 for the others, and nothing without a model.
pi_generation() {
	if [[ $1 =~ (Pi|Module)\ ([2-9]) ]]; then
		echo "${BASH_REMATCH[2]}"
	elif [[ $1 == *Zero* ]]; then
		echo 0
	else
		echo "${1:+1}"
	fi
}

# pi_applies FILTERS MODEL: they may let a line through, as far as the model tells.
pi_applies() {
	[[ $1 != *'[none]'* ]] || return 1
	[[ -n $2 && $1 =~ ^\[(pi|cm)([0-9])(00)? ]] || return 0
	local kind=${BASH_REMATCH[1]} generation=${BASH_REMATCH[2]} keyboard=${BASH_REMATCH[3]}
	[[ $generation == "$(pi_generation "$2")" && ($kind == pi || $2 == *Module*) &&
		(-z $keyboard || $2 == *"Pi ${generation}00"*) ]]
}

# pi_lines FILE MODEL [on]: print STATE, AT, FILTERS and TEXT for config.txt and the files that
# it includes. FILTERS are those in force after the line, such as [all] or [pi4][hdmi:0]:
# a model's filter replaces another's, and all others add up. STATE is "off" if they keep
# the firmware from reading the line, and else "on". With "on", print only those, each once and
# without its STATE.
pi_lines() {
	local LC_ALL=C lines included i at text filters='' for_model='' others='' state=on
	local -A visited=()
	mapfile -t lines < <(numbered_lines "$1")
	for ((i = 0; i < ${#lines[@]}; i++)); do
		at=${lines[i]%$'\t'*} text=${lines[i]##*$'\t'}
		case ${text,,} in
		'[all]'*) for_model='' others='' ;;
		'[pi'[0-9]* | '[cm'[0-9]*) for_model=${text,,} ;;
		'['*) others+=${text,,} ;;
		esac
		if [ "$filters" != "$for_model$others" ]; then
			filters=$for_model$others state=off
			! pi_applies "$filters" "$2" || state=on
		fi
		text=${text/#device_tree_overlay=/dtoverlay=}
		[ -n "${3:-}" ] || printf '%s\t%s\t%s\t%s\n' $state "$at" "${filters:-[all]}" "$text"
		[[ $state == on && -z ${visited[$at]:-} ]] || continue
		visited[$at]=yes
		[ -z "${3:-}" ] || printf '%s\t%s\t%s\n' "$at" "${filters:-[all]}" "$text"
		[[ $text == "include "* && $text != *../* ]] || continue
		mapfile -t included < <(numbered_lines "${1%/*}/${text#* }")
		lines=("${lines[@]:0:i+1}" "${included[@]}" "${lines[@]:i+1}")
	done
}

# active_lines FILE MODEL
active_lines() {
	pi_lines "$1" "$2" on
}

# pi_prefixes ARRAY FILE MODEL: fill it with the last value of each *_prefix outside the sections
# for some boards only.
pi_prefixes() {
	local -n prefixes=$1
	local filters text
	while IFS=$'\t' read -r _ filters text; do
		# shellcheck disable=SC2034 # It is the result.
		[[ $filters != '[all]' || $text != @(os|overlay)_prefix=* ]] || prefixes["${text%%=*}"]=${text#*=}
	done < <(active_lines "$2" "$3")
}

# extlinux_lines FILE: print AT and TEXT for the entry that boots by default, from its
# "label" on. Each keyword is in lower case.
extlinux_lines() {
	numbered_lines "$1" | awk '
		{ at = $0; sub(/[^\t]*$/, "", at); sub(/^.*\t/, "") }
		{ $1 = tolower($1); rest = substr($0, length($1) + 2) }
		$1 == "label" { count++; if (!(rest in number)) number[rest] = count }
		$1 == "default" { wanted = rest; next }
		tolower($0) == "menu default" && !marked { marked = count }
		$1 == "devicetree-overlay" { $1 = "fdtoverlays" }
		count { entry[count] = entry[count] at $0 "\n" }
		END { printf "%s", entry[(wanted in number) ? number[wanted] : marked ? marked : 1] }'
}

# extlinux_value FILE KEYWORD: print its value in that entry. U-Boot takes the first.
extlinux_value() {
	extlinux_lines "$1" | LC_ALL=C sed -n "s/^.*\t$2 //p" | sed -n 1p
}

# loaded_overlays LOADER FILE MODEL: print NAME, AT and TEXT for each overlay that is loaded.
# NAME is its file, as the loader is told it.
loaded_overlays() {
	case $1 in
	pi) active_lines "$2" "$3" | LC_ALL=C sed -nE 's/^(.*)\t.*\t(dtoverlay=([^ ,:]+).*)/\3.dtbo\t\1\t\2/p' ;;
	uenv)
		numbered_lines "$2" | tac | awk -F '\t' '{ split($2, pair, "=") } !seen[pair[1]]++' | tac |
			LC_ALL=C sed -nE 's/^.*\t(uboot_overlay_addr[0-7]|dtb_overlay)=([^ ]+).*/\2\t&/p'
		;;
	extlinux)
		extlinux_lines "$2" | awk -F '\t' '$2 ~ /^fdtoverlays / && !seen++ {
			for (i = 2; i <= split($2, names, " "); i++) print names[i] "\t" $0 }'
		;;
	esac
}

# parameters_in OVERLAY: print those that a Raspberry Pi's overlay has, with commas between them.
parameters_in() {
	{ fdtget -p -- "$1" /__overrides__ 2>/dev/null || :; } | paste -sd ,
}
