# SPDX-License-Identifier: GPL-2.0-only
# The lines of the report, and its exit status.

outcome=0
skipped=''

set_outcome() {
	outcome=$1
}

# Boot files, device trees and programs' names can hold anything.
show() {
	printf '%s\n' "${1//[^[:print:]]/?}"
}

heading() {
	echo
	show "$1"
}

# fact NAME TEXT
fact() {
	local line
	printf -v line '%-8s %s' "$1" "$2"
	show "$line"
}

# row MARK STEP TEXT...: each TEXT is a line, or several.
row() {
	local mark=$1 step=$2 text all
	printf -v all '%s\n' "${@:3}"
	while IFS= read -r text; do
		[ -n "$text" ] || continue
		printf -v text '%-8s %-10s %s' "$mark" "$step" "$text"
		show "$text"
		mark='' step=''
	done <<<"$all"
}

# These take STEP TEXT...
ok() {
	row ok "$@"
}

note() {
	row note "$@"
}

fault() {
	row FAULT "$@"
	outcome=1
}

# fix TEXT...: for the fault or the note before it.
fix() {
	row '' fix: "$@"
}

# skip STEP REASON: that is the reason for root. For others, it is that they are not.
skip() {
	((EUID == 0)) || skipped=yes
	((EUID == 0)) || set -- "$1" "This step needs root."
	row skip "$@"
}

# ask_native COMMAND ARGUMENT...: its message could name the user's directories.
ask_native() {
	(native "$@") 2>/dev/null
}

conclude() {
	echo
	case $outcome in
	0) echo "No fault was found. If the picture is wrong, run: sudo monopanel card" ;;
	1) echo "Fix what is marked FAULT, and check again." ;;
	3) echo "No panel is set up." ;;
	esac
	[ -z "$skipped" ] || echo "For the steps that need root, run: sudo monopanel check"
	exit "$outcome"
}
