# SPDX-License-Identifier: GPL-2.0-only
# The settings of the kind "switch", which hold for the whole system and need no boot file.
# Links to the package's udev rules keep the desktop and the console off the panels.

. "$TOOLS/setup/files.sh"

is_switch() {
	[ "${setting_kind[${1:-none}]:-}" = switch ]
}

# only_switches TEXT...: that has some settings, and all are switches.
only_switches() {
	local one
	while IFS='=' read -r one _; do
		is_switch "${one,,}" || return
	done <<<"$(split_settings "$@")"
}

# reset_switches SWITCHES COUNT: for --remove with so many other settings. Those that are named
# go back to their defaults, and all do with the last panel.
reset_switches() {
	local -n values=$1
	local name all=''
	((${#values[@]} && $2 == 0)) || has_entries ours || all=yes
	for name in "${setting_names[@]}"; do
		! is_switch "$name" || [ -z "$all${values[$name]:-}" ] || values["$name"]=default
	done
}

# keep_off desktop|console yes|no: a file of the user's under the rule's name stays.
keep_off() {
	local name=72-monopanel-no-$1.rules path
	path=$board_root/etc/udev/rules.d/$name
	draft_of "$path" link
	if [[ -f $draft$path && ! -L $draft$path ]]; then
		[ "$2" = yes ] || note "$path is your own file, so it stays."
	elif [ "$2" = yes ]; then
		ln -sfn "/usr/share/monopanel/$name" "$draft$path"
	else
		rm -f "$draft$path"
	fi
}

# set_switches SWITCHES: a switch that the array lacks stays as it is.
set_switches() {
	local -n values=$1
	local wanted=$board_root$DESKTOP_WANTED desktop=${values[desktop]:-}
	if [ "$board_boot" = "$board_root" ]; then
		[[ ${values[*]} != *off* ]] || fail 2 "desktop=off and console=off are kept on the root partition." \
			"Give that as --root, with the boot partition mounted in it."
		has_option remove || [ "$desktop" = on ] ||
			note "This is only the boot partition. To keep the desktop off the panel, run on the board: sudo monopanel setup desktop=off"
		return
	fi
	draft_of "$wanted"
	case $desktop in
	on) echo "monopanel setup was told desktop=on." >"$draft$wanted" ;;
	?*) rm -f "$draft$wanted" ;;
	esac
	if [ "$desktop" = off ] || { [ ! -f "$draft$wanted" ] && has_entries ours; }; then
		keep_off desktop yes
	elif [ -n "$desktop" ]; then
		keep_off desktop no
	fi
	case ${values[console]:-} in
	off) keep_off console yes ;;
	?*) keep_off console no ;;
	esac
}
