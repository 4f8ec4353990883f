# SPDX-License-Identifier: GPL-2.0-only
# monopanel card: the C program draws the test picture, and this offers the modules that it may be.

shopt -s extglob
# shellcheck source=tools/lib/modules.sh
. "$TOOLS/lib/modules.sh"

# offer_modules CONTROLLER WxH
offer_modules() {
	local rows
	rows=$(fitting_modules "$@")
	[[ $rows == *$'\n'* ]] || return 0
	printf '\n%s\n%s\n\n' "These known modules have the same controller and size, but are wired differently" \
		"or need another voltage. To try one, run 'sudo monopanel setup module=NAME'."
	cut -d ' ' -f 1 <<<"$rows" | paste -sd ' ' | fold -sw 76 | sed 's/^/  /; s/ $//'
}

main() {
	local file output line
	file=$(program card)
	output=$("$file" "$@") || return
	echo "$output"
	while read -r line; do
		[[ $line =~ \ ([0-9]+x[0-9]+)\ pixels\ on\ /dev/(fb[0-9]+) ]] || continue
		file=/sys/class/graphics/${BASH_REMATCH[2]}/device/controller
		[ ! -r "$file" ] || offer_modules "$(<"$file")" "${BASH_REMATCH[1]}"
	done <<<"$output"
}
