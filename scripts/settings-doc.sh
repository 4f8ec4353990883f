#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# settings-doc.sh [ROOT]: write the settings and the modules of tools/data into the manual and the
# man page below ROOT, after their lines that say so.

# shellcheck source-path=tools/lib
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tools/lib/settings.sh
. "$TOP/tools/lib/settings.sh"

# shellcheck disable=SC2016 # The quotes are reStructuredText's.
manual() {
	local spellings help names name values
	while IFS=$'\t' read -r spellings help names; do
		printf '\n``%s``\n' "${spellings// /'``, ``'}"
		for name in $names; do
			values=${setting_values[$name]}
			[[ $values != *..* ]] || help+=" \`\`$name\`\` is ${values/../ to }."
			[ "${setting_kind[$name]}" != text ] || help+=" It can have up to $values characters."
		done
		names=${names%% *}
		[ "${setting_buses[$names]}" = - ] || [[ $spellings == *_pin* ]] ||
			help+=" This applies to bus=$(in_prose "${setting_buses[$names]}")."
		fold -sw 88 <<<"$help" | sed 's/^/    /; s/ $//'
	done < <(setting_groups)
}

man_page() {
	setting_groups | sed -E 's/-/\\-/g; s/"/\\(dq/g; s/^([^\t]*)\t([^\t]*)\t.*/.TP\n.B \1\n\2/'
}

modules() {
	local name size inches settings variants
	printf '\n%s\n' '.. csv-table::' && printf '   %s\n' ':header: Module, Pixels, Inches, Settings, Variants in u8g2' ''
	load_modules
	while read -r name _ size inches; do
		settings=${module_settings[$name]} inches=${inches#-} variants=${module_variants[$name]#-}
		variants=${variants^^}
		printf '   %s, %s, "%s", "%s", "%s"\n' "$name" "$size" "${inches//,/, }" "${settings//,/ }" "${variants//,/ }"
	done < <(module_rows)
}

# fill FILE COMMAND: what it prints goes between the two lines that name this script.
fill() {
	local text
	text=$(sed '/settings-doc.sh writes/ q' "$1" && "$2" && sed -n '/^\.\\" The end of what settings-doc/,$ p' "$1")
	printf '%s\n' "$text" >"$1"
}

fill "${1:-$TOP}/Documentation/settings.rst" manual
fill "${1:-$TOP}/Documentation/modules.rst" modules
fill "${1:-$TOP}/tools/monopanel.1" man_page
