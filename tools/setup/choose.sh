# SPDX-License-Identifier: GPL-2.0-only
# Which entry the settings in the array GIVEN are about, and what they keep of it.

. "$TOOLS/lib/entries.sh"

# names GIVEN NAME...: it has one of those settings. "place" and "panel" stand for all
# the settings that say where a panel is, and what it is.
names() {
	local -n given=$1
	local name list=${*:2}
	list=${list/panel/panel product bus}
	for name in ${list/place/address port i2c-path}; do
		[[ ! -v given[$name] ]] || return 0
	done
	return 1
}

# place_given GIVEN: print the place that it names, or else its panel's usual one.
place_given() {
	local -A named
	complete_panel named "$1"
	echo "${named[place]}"
}

# place_settings ENTRY: print the settings that choose it.
place_settings() {
	local place=${entry_place[$1]}
	local -A old
	entry_panel old "$1"
	[[ ! -v old[i2c-path] ]] || place=i2c-path=${old[i2c-path]}-${place##*-}
	case $place in
	parallel) echo bus=parallel ;;
	spi?-?) echo "$place" ;;
	i2c-3?) echo "address=0x${place#*-}" ;;
	*) echo "${place%-*} address=0x${place##*-}" ;;
	esac
}

# choose_entry GIVEN KIND: print the entry that is meant by its place, by its label, or by
# being the only one. Print nothing if the settings are for a new panel.
choose_entry() {
	local -n given=$1
	local i candidates wanted='' list=''
	mapfile -t candidates < <(entries_of "$2")
	has_option move || ! names "$1" place panel || wanted=$(place_given "$1")
	for i in "${candidates[@]}"; do
		[ "${entry_place[i]}" != "$wanted" ] || { echo "$i" && return; }
	done
	for i in "${candidates[@]}"; do
		[ "${entry_label[i]:-#}" != "${given[label]:-}" ] || { echo "$i" && return; }
		list+=,$(place_settings "$i")
	done
	[ -z "$wanted" ] || return 0
	! has_option move || list=',its label'
	((${#candidates[@]} < 2)) || fail 2 "There are several panels. Choose one with $(in_prose "${list#,}")."
	echo "${candidates[0]:-}"
}

# amend GIVEN ENTRY: add the entry's settings, as far as they fit another bus, controller or product.
amend() {
	local -n given=$1
	local name wrong=''
	local -A old
	while IFS= read -r name; do
		(parse_setting "$name") &>/dev/null || wrong+=" $name"
	done < <(split_settings "${entry_settings[$2]}")
	[ -z "$wrong" ] || note "These settings of the old line were wrong, and are left out:$wrong"

	read_settings old stored "${entry_settings[$2]}"
	[[ ! -v given[product] || ${given[product]} == "${old[product]:-}" ]] || old=()
	! names "$1" port i2c-path || unset 'old[port]' 'old[i2c-path]'
	[[ ${given[dc_pin]:-none} == none || ${old[bus]:-} != spi3 ]] || old[bus]=spi
	[[ ! -v given[dc_pin] ]] || unset 'old[3wire]'
	for name in "${!old[@]}"; do
		if [[ -v given[bus] && ${given[bus]} != "${old[bus]:-${given[bus]}}" ]]; then
			{ [[ $name != @(port|speed|dc_pin|3wire) ]] && applies_to "$name" "${given[bus]}"; } || continue
		fi
		keep_setting "$1" "$name" "${old[$name]}"
	done
}

# entry_to_correct GIVEN: to name a controller and no bus is to correct a panel that is set up,
# wherever that is wired. Print its entry, unless the controller cannot be on that bus.
entry_to_correct() {
	local -n given=$1
	local i
	# shellcheck disable=SC2034 # It is passed by name.
	local -A old nothing=()
	i=$(choose_entry "$1" ours)
	[ -n "$i" ] || names "$1" place label || i=$(choose_entry nothing ours)
	[ -n "$i" ] || return 0
	entry_panel old "$i"
	! { listed "${old[bus]}" "${panel_buses[${given[panel]/default/ssd1306}]}" && fits "$1" "${old[bus]}"; } || echo "$i"
}
