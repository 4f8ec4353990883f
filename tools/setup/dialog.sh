# SPDX-License-Identifier: GPL-2.0-only
# What setup says about its plan, and what it asks.

declare -gA sections=([panels]='' [wiring]='' [notes]='')

# tell panels|wiring TEXT: add it to what is shown before the change, or after it.
tell() {
	sections[$1]+=$2$'\n'
}

# note TEXT...: say it once, at the end.
note() {
	local text=$*
	text=${text// $'\n'/$'\n'}
	[[ ${sections[notes]} == *"$text"* ]] || tell notes "$text"
}

# show_plan CHANGES
show_plan() {
	local part
	for part in "${sections[panels]}" "$1" "${sections[wiring]}" "${sections[notes]}"; do
		[ -z "$part" ] || printf '%s\n\n' "${part%$'\n'}"
	done
}

is_asking() {
	[[ -t 0 && -t 1 ]] && ! has_option yes dry-run
}

# ask QUESTION y|n: that is what Enter means.
ask() {
	local answer choices='[y/N]'
	[ "$2" = n ] || choices='[Y/n]'
	read -rp "$1 $choices " answer || return
	[[ ${answer:-$2} == [yY]* ]]
}
