# SPDX-License-Identifier: GPL-2.0-only
# A panel's overlay for U-Boot, and its name in uEnv.txt or extlinux.conf. U-Boot passes no
# parameters, so each panel gets an overlay that is built for it, and that keeps its settings
# in its root node. The package has no file of such a name, and so leaves it alone.

. "$TOOLS/setup/lines.sh"

beagle_draft() {
	local file
	hash dtc fdtget fdtput 2>/dev/null ||
		die "The overlays of this board are read and built with dtc. Install the package device-tree-compiler."
	for file in "$1" "$overlay_dir/$BUILT"*.dtbo; do
		[ ! -e "$file" ] || draft_of "$file"
	done
	refuse_odd_text "$draft$1"
}

# Print the board that an earlier run was told of.
board_of_built() {
	local file
	for file in "$overlay_dir/$BUILT"*.dtbo; do
		! fdtget -t s "$file" / monopanel,setup-board 2>/dev/null || return 0
	done
}

# build_overlay PANEL FILE
build_overlay() {
	local -n panel=$1
	local old text=${panel[written]//$'\n'/,}
	draft_of "$2"
	old=$(fdtget -t s "$draft$2" / monopanel,setup-words 2>/dev/null) || :
	beagle_source "$1" >"$work/overlay.dts"
	dtc -q -I dts -O dtb -o "$draft$2" "$work/overlay.dts" || die "The overlay could not be built."
	fdtput -t s "$draft$2" / monopanel,setup-words "$text"
	fdtput -t s "$draft$2" / monopanel,setup-board "$board"
	[ "${old:-$text}" = "$text" ] || note "Until now, the panel had these settings: ${old//,/ }"
}

# swap_name LINE OLD [NEW]: without NEW, take it out, and the line too if it names no other.
swap_name() {
	local head tail
	[[ $(raw_line "$1") =~ ^(.*[=[:space:]])"$2"([[:space:]].*)?$ ]] || return 0
	head=${BASH_REMATCH[1]} tail=${BASH_REMATCH[2]}
	if [ -n "${3:-}" ]; then
		set_line "$1" "$head$3$tail"
	elif [[ $loader == extlinux && ${head%?}$tail =~ ^[[:space:]]*[^[:space:]]+[[:space:]]+[^#[:space:]] ]]; then
		set_line "$1" "${head%?}$tail"
	else
		set_line "$1"
	fi
	apply_edits
}

# change_name NAME [NEW]: the same for an overlay. One that setup built goes wherever it
# stands, as the default label may have changed; another only where it is loaded.
change_name() {
	local at name
	if [[ ${1##*/} == "$BUILT"* ]]; then
		rm -f "$draft$overlay_dir/${1##*/}"
		while IFS=$'\t' read -r at name; do
			[[ $name != *"$1"* ]] || swap_name "$at" "$@"
		done < <(numbered_lines "$draft$boot_config" | tac)
		return
	fi
	while IFS=$'\t' read -r name at _; do
		[ "$name" != "$1" ] || { swap_name "$at" "$@" && return; }
	done < <(loaded_overlays "$loader" "$draft$boot_config" '')
}

# uenv_add FILE NAME
uenv_add() {
	local slot
	slot=$(free_uboot_slot "$1")
	[ -n "$slot" ] || die "U-Boot's slots uboot_overlay_addr4 to 7 and dtb_overlay are all taken in" \
		"$boot_config, and 0 to 3 belong to the capes. Free one of them. Nothing was changed."
	add_after "end:$1" "$slot=$2"
}

uenv_enable() {
	! grep -qa $'^[^#].*\r$' "$1" ||
		note "uEnv.txt has Windows line ends, which U-Boot takes for part of each value. The added lines have none."
	[ "$(uenv_value "$1" enable_uboot_overlays)" != 1 ] || return 0
	add_after "end:$1" "$ADDED" enable_uboot_overlays=1
	note "With overlays enabled, U-Boot also loads those for the board's capes, eMMC and HDMI."
}

# extlinux_add FILE NAME: U-Boot reads only a label's first fdtoverlays line.
extlinux_add() {
	local at text raw after=''
	while IFS=$'\t' read -r at text; do
		case ${text%% *} in
		fdtoverlays)
			raw=$(raw_line "$at")
			[[ ${raw%%[[:space:]]#*} =~ ^.*[^[:space:]] ]]
			set_line "$at" "${BASH_REMATCH[0]} $2${raw#"${BASH_REMATCH[0]}"}"
			return
			;;
		kernel | linux | fdt | fdtdir | devicetree | devicetreedir) after=$at ;;
		esac
	done < <(extlinux_lines "$1")
	[ -n "$after" ] || die "$boot_config has no label with a kernel. Nothing was changed."
	raw=$(raw_line "$after")
	add_after "$after" "${raw%%[^[:space:]]*}fdtoverlays $2"
}

extlinux_enable() {
	[ -n "$(extlinux_value "$1" '\(fdt\|devicetree\)\(dir\)\?')" ] ||
		note "The label has no fdt or fdtdir line, and without one U-Boot applies no overlays."
	! grep -qa u-boot-update "$1" ||
		note "u-boot-update writes extlinux.conf again for each new kernel. Run monopanel setup again after that."
}

# beagle_put PANEL [ENTRY...]: build and name the panel's overlay, in place of those entries.
beagle_put() {
	local -n panel=$1
	local name=$overlay_path/$BUILT${panel[place]}.dtbo i unnamed
	local -A comments=()
	unnamed=$name
	for i in "${@:2}"; do
		[ "${entry_name[i]}" != "$name" ] || unnamed=''
		[ "${entry_kind[i]}" = stock ] || continue
		comments[${entry_at[i]}]+="$REPLACED, ${panel[place]}: ${entry_name[i]}"$'\n'
		set_line "${entry_at[i]}" "${comments[${entry_at[i]}]}$(raw_line "${entry_at[i]}")"
	done
	apply_edits
	for i in "${@:2}"; do
		[ "${entry_name[i]}" = "$name" ] || { change_name "${entry_name[i]}" "$unnamed" && unnamed=''; }
	done
	build_overlay "$1" "$overlay_dir/${name##*/}"
	"${loader}_enable" "$draft$boot_config"
	[ -z "$unnamed" ] || "${loader}_add" "$draft$boot_config" "$name"
}

# beagle_drop ENTRY: a stock overlay that it replaced comes back.
beagle_drop() {
	local at raw=''
	at=$(lines_matching "$draft$boot_config" "^$REPLACED, ${entry_place[$1]}: " | sed -n 1p)
	[ -z "$at" ] || { raw=$(raw_line "$at") && set_line "$at" && apply_edits; }
	change_name "${entry_name[$1]}" "${raw#*: }"
}

beagle_tidy() {
	local at
	has_entries ours || while read -r at; do
		drop_added "$at"
	done < <(lines_matching "$draft$boot_config" ^enable_uboot_overlays=)
}
