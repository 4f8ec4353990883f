# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2034 # The editors read REPLACED.
# Edit lines of the drafts, and keep every other byte. A line is named as NUMBER:FILE. The
# edits wait for apply_edits, so the numbers hold until then.

[[ ! -v ADDED ]] || return 0
. "$TOOLS/setup/files.sh"

# Comments by which a later run knows what to undo
ADDED='# monopanel setup added the next line'
ENDED='# monopanel setup ended the line above'
REPLACED='# monopanel setup replaced'

BOM=$'\xef\xbb\xbf'
declare -gA lines_instead=() lines_after=() files_to_edit=()

refuse_odd_text() {
	local problem
	[ -f "$1" ] || return 0
	! problem=$(too_long "$1") || die "$problem Nothing was changed."
	! grep -qaP '\x00' "$1" ||
		die "${1#"$draft"} has zero bytes in it, so it is UTF-16 or damaged. Save it as plain text or UTF-8."
	! grep -qa $'\r[^\r]' "$1" ||
		die "${1#"$draft"} has a carriage return within a line. Save it with Unix or Windows line ends."
}

# raw_line LINE: print it as it is, but for its end.
raw_line() {
	sed -n "1 s/^$BOM//; ${1%%:*} { s/\r\$//; p; q }" "${1#*:}"
}

# set_line LINE [TEXT...]: without text, delete it.
set_line() {
	local text=''
	(($# == 1)) || printf -v text '%s\n' "${@:2}"
	lines_instead[$1]=$text files_to_edit[${1#*:}]=yes
}

# add_after LINE TEXT...: the line end:FILE stands for the end of the file.
add_after() {
	lines_after[$1]+=$(printf '%s\n' "${@:2}")$'\n' files_to_edit[${1#*:}]=yes
}

has_edits() {
	((${#files_to_edit[@]}))
}

# append VARIABLE LINE-END TEXT
append() {
	local -n whole=$1
	[ -n "$3" ] || return 0
	[[ -z $whole || $whole == *$'\n' ]] || whole+=$2$ENDED$2
	whole+=${3//$'\n'/$2}
}

# New lines end as their neighbours do. But from uEnv.txt, U-Boot would take a carriage
# return for part of the value.
edit_file() {
	local -a lines
	local i at end result='' bom='' eol=$'\n'
	mapfile lines <"$1"
	[[ ${lines[0]:-} != "$BOM"* ]] || bom=$BOM lines[0]=${lines[0]#"$BOM"}
	for i in "${!lines[@]}"; do
		at=$((i + 1)):$1 end=''
		[[ ! ${lines[i]} =~ $'\r'?$'\n'$ ]] || end=${BASH_REMATCH[0]}
		[[ -z $end || $loader == uenv ]] || eol=$end
		if [ -z "${lines_instead[$at]+set}" ]; then
			result+=${lines[i]}
		elif [ -n "${lines_instead[$at]}" ]; then
			append result "$eol" "${lines_instead[$at]}"
			result=${result%"$eol"}$end
		fi
		append result "$eol" "${lines_after[$at]:-}"
	done
	append result "$eol" "${lines_after[end:$1]:-}"
	[[ $result != *"$eol$ENDED$eol" ]] || result=${result%"$eol$ENDED$eol"}
	printf %s "$bom$result" >"$1"
}

apply_edits() {
	local file
	for file in "${!files_to_edit[@]}"; do
		edit_file "$file"
	done
	lines_instead=() lines_after=() files_to_edit=()
}

# lines_matching FILE PATTERN: print the name of each.
lines_matching() {
	sed -n "1 s/^$BOM//; /$2/ =" "$1" | file=$1 awk '{ print $0 ":" ENVIRON["file"] }'
}

# line_from LINE OFFSET
line_from() {
	printf '%s\n' "$((${1%%:*} + $2)):${1#*:}"
}

# is_added LINE: by setup, for a panel's sake.
is_added() {
	[[ ${1%%:*} -gt 1 && $(raw_line "$(line_from "$1" -1)") == "$ADDED" ]]
}

# drop_added LINE: take it out with its comment, if setup added it.
drop_added() {
	is_added "$1" || return 0
	set_line "$(line_from "$1" -1)"
	set_line "$1"
}

# drop_comments FILE: those of setup, whose lines have become the user's.
drop_comments() {
	local at
	while read -r at; do
		set_line "$at"
	done < <(lines_matching "$1" "^\($ADDED\|$ENDED\)")
	apply_edits
}
