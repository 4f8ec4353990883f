# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # entries.sh has the entries, and the callers the words.
# A panel's overlay for U-Boot, and its name in uEnv.txt or extlinux.conf. U-Boot passes no
# parameters, so each panel gets an overlay that is built for it, and that keeps its words
# in its root node. The package has no file of such a name, and so leaves it alone.

BUILT=monopanel-setup-

uboot_draft() {
	hash dtc fdtget fdtput fdtdump 2>/dev/null ||
		die "this board's overlays are read and built with dtc; install device-tree-compiler"
	draft_of "$1"
	refuse_odd_text "$draft$1"
}

# Print LINE and NAME for each overlay that is loaded.
uboot_lines() {
	local name text number
	while read -r name text; do
		if [ "$loader" = uenv ]; then
			number=$(clean_lines "$boot_config" | grep -an "^${text%%=*}=" | tail -n 1)
		else
			number=$(extlinux_lines "$boot_config" | grep -a '^[0-9]* fdtoverlays ')
		fi
		printf '%s\t%s\n' "${number%%[: ]*}:$boot_config" "$name"
	done < <(loaded_overlays "$loader" "$boot_config")
}

# words_of_overlay FILE: its kind, and then its words, one a line.
words_of_overlay() {
	local words
	if words=$(fdtget -t s "$1" / monopanel,setup-words 2>/dev/null); then
		printf 'ours\n%s\n' "$words"
	elif [ -f "$1" ]; then
		{ dtc -q -I dtb -O dts "$1" 2>/dev/null || :; } | awk -f "$TOOLS/setup/overlay-words.awk" \
			"$TOOLS/data/settings.tsv" "$TOOLS/data/panels.tsv" "$TOOLS/data/beagle/$board.pins" -
	elif [[ $1 =~ /$BUILT([a-z0-9]+)-(3[c-f])\.dtbo$ ]]; then
		printf 'ours\nbus=%s,address=%s\n' "${BASH_REMATCH[@]:1}"
	elif [[ $1 =~ /$BUILT(.*)\.dtbo$ || $1 =~ /monopanel-[^/]*-(i2c|spi)[^/]*$ ]]; then
		printf 'ours\nbus=%s\n' "${BASH_REMATCH[1]}"
	fi
}

uboot_entries() {
	local at name file words
	while IFS=$'\t' read -r at name; do
		file=$(overlay_file "$name")
		if [[ ${name##*/} == "$BUILT"* ]]; then
			file=$overlay_dir/${name##*/}
			draft_of "$file"
			file=$draft$file
		fi
		words=$(words_of_overlay "$file" | paste -sd ,)
		[ -z "$words" ] || add_entry "${words%%,*}" "$at" "$name" "${words#*,}" '[all]'
	done < <(uboot_lines)
}

# The board that an earlier run was told of
board_of_built() {
	local file
	for file in "$overlay_dir/$BUILT"*.dtbo; do
		! fdtget -t s "$file" / monopanel,setup-board 2>/dev/null || return 0
	done
}

# build_overlay FILE
build_overlay() {
	local old new
	draft_of "$1"
	old=$(fdtget -t s "$draft$1" / monopanel,setup-words 2>/dev/null) || :
	new=$(given_words | paste -sd ,)
	beagle_source >"$work/overlay.dts"
	dtc -q -I dts -O dtb -o "$draft$1" "$work/overlay.dts" || die "cannot build the overlay"
	fdtput -t s "$draft$1" / monopanel,setup-words "$new"
	fdtput -t s "$draft$1" / monopanel,setup-board "$board"
	[ "${old:-$new}" = "$new" ] || note "Its overlay was built for: ${old//,/ }"
}

# swap_name LINE OLD [NEW]: without NEW, take it out, and the line too if it names no other.
swap_name() {
	local raw head tail
	raw_line "$1"
	[[ $raw =~ ^(.*[=[:space:]])"$2"([[:space:]].*)?$ ]] || return 0
	head=${BASH_REMATCH[1]} tail=${BASH_REMATCH[2]}
	if (($# > 2)); then
		set_line "$1" "$head$3$tail"
	elif [[ $loader == extlinux && ${head%?}$tail =~ ^[[:space:]]*[^[:space:]]+[[:space:]]+[^#[:space:]] ]]; then
		set_line "$1" "${head%?}$tail"
	else
		set_line "$1"
	fi
	apply_edits
}

# drop_name NAME [NEW]: or swap it, wherever it stands. The default label may have changed.
drop_name() {
	local number
	while IFS=: read -r number _; do
		swap_name "$number:$boot_config" "$@"
	done < <(clean_lines "$boot_config" | grep -anF -- "$1" | tac)
}

# change_name NAME [NEW]: the same, but another's overlay only where it is loaded.
change_name() {
	local at name
	if [[ ${1##*/} == "$BUILT"* ]]; then
		rm -f "$draft$overlay_dir/${1##*/}"
		drop_name "$@"
		return
	fi
	while IFS=$'\t' read -r at name; do
		[ "$name" != "$1" ] || { swap_name "$at" "$@" && return; }
	done < <(uboot_lines)
}

uenv_add() {
	local slot
	slot=$(free_uboot_slot)
	[ -n "$slot" ] || die "U-Boot's slots uboot_overlay_addr4 to 7 and dtb_overlay are all taken in" \
		"${boot_config#"$draft"}, and 0 to 3 are the capes'. Free one; nothing was changed"
	add_at_end "$boot_config" "$slot=$1"
}

uenv_enable() {
	! grep -qa $'^[^#].*\r$' "$boot_config" ||
		note "uEnv.txt has Windows line ends, which U-Boot takes for part of each value. Added lines have none."
	[ "$(uenv_value "$boot_config" enable_uboot_overlays)" != 1 ] || return 0
	add_at_end "$boot_config" "$ADDED" enable_uboot_overlays=1
	apply_edits
	note "With overlays enabled, U-Boot also loads those for the board's capes, eMMC and HDMI."
}

# U-Boot reads only a label's first fdtoverlays line.
extlinux_add() {
	local number keyword raw after=''
	while read -r number keyword _; do
		case $keyword in
		fdtoverlays)
			raw_line "$number:$boot_config"
			[[ ${raw%%[[:space:]]#*} =~ ^.*[^[:space:]] ]]
			set_line "$number:$boot_config" "${BASH_REMATCH[0]} $1${raw#"${BASH_REMATCH[0]}"}"
			return
			;;
		kernel | linux | fdt | fdtdir | devicetree | devicetreedir) after=$number:$boot_config ;;
		esac
	done < <(extlinux_lines "$boot_config")
	[ -n "$after" ] || die "${boot_config#"$draft"} has no label with a kernel; nothing was changed"
	raw_line "$after"
	add_after "$after" "${raw%%[^[:space:]]*}fdtoverlays $1"
}

extlinux_enable() {
	[ -n "$(extlinux_value "$boot_config" '\(fdt\|devicetree\)\(dir\)\?')" ] ||
		note "The label has no fdt or fdtdir line, without which U-Boot applies no overlays."
	! grep -qa u-boot-update "$boot_config" ||
		note "u-boot-update writes extlinux.conf anew for each kernel; run this again after it."
}

# uboot_put [ENTRY...]: build and name the panel's overlay, in place of those entries.
uboot_put() {
	local name=$overlay_path/$BUILT$place.dtbo i named=''
	for i; do
		[ "${entry_kind[i]}" != stock ] || add_before "${entry_at[i]}" "$REPLACED, $place: ${entry_name[i]}"
		[ "${entry_name[i]}" != "$name" ] || named=yes
	done
	apply_edits
	for i; do
		[ "${entry_name[i]}" = "$name" ] && continue
		if [ -n "$named" ]; then change_name "${entry_name[i]}"; else change_name "${entry_name[i]}" "$name"; fi
		named=yes
	done
	build_overlay "$overlay_dir/$BUILT$place.dtbo"
	"${loader}_enable"
	[ -n "$named" ] || "${loader}_add" "$name"
}

# uboot_drop ENTRY: a stock overlay that it replaced comes back.
uboot_drop() {
	local at raw
	at=$(lines_starting "$boot_config" "$REPLACED, ${entry_place[$1]}: " | sed -n 1p)
	if [ -n "$at" ]; then
		raw_line "$at"
		set_line "$at"
		apply_edits
		change_name "${entry_name[$1]}" "${raw#*: }"
	else
		change_name "${entry_name[$1]}"
	fi
}

uboot_tidy() {
	local at
	[[ " ${entry_kind[*]}" != *" ours"* ]] || return 0
	while read -r at; do
		! is_added "$at" || drop_added "$at"
	done < <(lines_starting "$boot_config" enable_uboot_overlays=)
}
