# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2034 # boot.sh reads the results.
# What the boot file says about panels. read_boot_file sets these arrays:
#
#   overlay_of   the file of each panel's overlay that it names
#   boot_places  one for each panel that the lines should make
#   boot_files   the boot file, and what it includes
#   boot_text    the lines for the report
#   filtered     config.txt's lines for other models, each after its filters
#   stock_lines  the lines that load another driver for these controllers
#   remarks      on parameters that the firmware skips

[[ ! -v boot_is_conditional ]] || return 0
. "$TOOLS/lib/entries.sh"
. "$TOOLS/lib/advice.sh"

declare -gA overlay_of=() boot_places=()
declare -ga boot_files=() boot_text=() filtered=() stock_lines=() remarks=()
# Not empty if a panel's line is in a section of config.txt
boot_is_conditional=''

read_boot_file() {
	local name at i place
	[[ $loader && -r $boot_config ]] || return 0
	load_entries ''
	boot_files=("$boot_config")
	while IFS=$'\t' read -r name at _; do
		overlay_of[$name]=$(overlay_file "$name") place=$name
		for i in "${!entry_at[@]}"; do
			[[ ${entry_at[i]} != "$at" || ($loader != pi && ${entry_name[i]} != "$name") ]] || place=${entry_place[i]}
		done
		boot_places[$place]=yes
	done < <(panel_overlays)
	for i in "${!entry_at[@]}"; do
		[ "${entry_kind[i]}" != stock ] || stock_lines+=("${entry_name[i]}")
	done

	if [ "$loader" = pi ]; then
		read_pi_file
	else
		mapfile -t boot_text < <(present_lines | sed 's/^ *//')
	fi
}

# Of the other overlays, only the names are shown: their parameters can be addresses. And
# a filter can be a serial number or a monitor's name.
read_pi_file() {
	local state at filters line name known='' others=''
	while IFS=$'\t' read -r state at filters line; do
		name=${line#*=} name=${name%%[ ,:=]*}
		[[ $filters =~ ^(\[(all|none|(pi|cm)[0-9a-z+]*)\])+$ ]] || filters='[...]'
		case $line in
		dtoverlay=*)
			known=''
			if [[ $name != monopanel-* && -z ${overlay_of[$name.dtbo]:-} ]]; then
				[ "$state" = off ] || others+=${name:+ $name}
				continue
			elif [ "$state" = on ]; then
				known=$(parameters_in "${overlay_of[$name.dtbo]:-}")
				remark_on_line "$line" "$known"
				[ "$filters" = '[all]' ] || boot_is_conditional=yes
			else
				filtered+=("$filters $line")
			fi
			;;
		dtparam=*) [[ $name == @(i2c|spi)* ]] || { [ -n "$name" ] && listed "$name" "$known"; } || continue ;;
		*) continue ;;
		esac
		boot_files+=("${at#*:}")
		[ "$filters" = '[all]' ] || line="$filters $line"
		boot_text+=("$line")
	done < <(pi_lines "$boot_config" "$board_model")
	[ -z "$others" ] || boot_text+=("(other overlays:$others)")
}

# remark_on_line LINE PARAMETERS: the overlay never sees a name that it lacks.
remark_on_line() {
	local pairs name known
	((${#1} <= PI_LINE_LENGTH)) ||
		remarks+=("The line is too long, so the firmware skips \"${1:PI_LINE_LENGTH}\". Move that to a dtparam= line.")
	[[ $2 && $1 == *,* ]] || return 0
	IFS=, read -ra known <<<"$2"
	IFS=, read -ra pairs <<<"${1#*,}"
	for name in "${pairs[@]%%=*}"; do
		[ -z "$name" ] || listed "$name" "$2" ||
			remarks+=("The firmware skips \"$name\". Did you mean \"$(nearest "$name" "${known[@]}")\"?")
	done
}

has_setup() {
	[[ $loader && $(board_overlay_sets) ]]
}
