# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Copy overlays to where the boot loader looks, and take them away. dpkg cannot
# own the copies: it needs hard links, and boot partitions are FAT.

# shellcheck source=tools/lib/board.sh
. "$(dirname "${BASH_SOURCE[0]}")/../tools/lib/board.sh"

OVERLAYS=/usr/share/monopanel/overlays

# The checksum and path of every copy ever made. A file that does not match is
# the user's, and is neither replaced nor removed.
PLACED=/var/lib/monopanel-dkms/overlays

# The user's files during an upgrade, below their own paths
SAVED=/var/lib/monopanel-dkms/saved

is_our_copy() {
	[ -f "$1" ] && grep -qsxF "$(sha256sum "$1")" "$PLACED"
}

# Print the board's overlays. Version 1.0.0 gave the BeagleBone's to every board
# with a uEnv.txt, so a PocketBeagle keeps those names, and whatever else may be
# an AM335x keeps the ones that it loads.
wanted_overlays() {
	local set name file
	for set in $(board_overlay_sets); do
		printf '%s\n' "$OVERLAYS/$set"/*.dtbo
	done
	if [ "$board" = pocketbeagle ]; then
		printf '%s\n' "$OVERLAYS"/beaglebone/*-{i2c2,spi0*}.dtbo
	fi
	[[ $loader == uenv && ($board || -z $board_model) ]] || return 0
	while read -r name _; do
		for file in "$OVERLAYS"/{beaglebone,pocketbeagle}/"${name##*/}"; do
			[ ! -f "$file" ] || echo "$file"
		done
	done < <(panel_overlays)
}

# copy_whole FILE COPY: a boot loader must never find half an overlay.
copy_whole() {
	mkdir -p "${2%/*}" && cp "$1" "$2.new" && mv "$2.new" "$2" && return
	rm -f "$2.new" 2>/dev/null
	echo "Cannot write $2. Is its partition full or read-only?" >&2
	echo "When that is mended, run: sudo dpkg --configure monopanel-dkms" >&2
	return 1
}

# Version 1.0.0 deletes whatever has the name of one of its overlays, before any
# script of a newer package runs. So "make install" calls this beforehand.
save_own_overlays() {
	local file copy
	[ "$(dpkg-query -W -f '${Version}' monopanel-dkms 2>/dev/null)" = 1.0.0 ] || return 0
	for file in "$OVERLAYS"/*/*.dtbo; do
		for copy in {/boot/firmware/overlays,/boot/overlays,/lib/firmware}/"${file##*/}"; do
			[ ! -f "$copy" ] || cmp -s "$file" "$copy" || install -D -m 644 "$copy" "$SAVED$copy"
		done
	done
}

restore_own_overlays() {
	local copy
	[ -d "$SAVED" ] || return 0
	while read -r copy; do
		[ -e "$copy" ] || copy_whole "$SAVED$copy" "$copy" || return
	done < <(find "$SAVED" -type f -printf '/%P\n')
	rm -r "$SAVED"
}

# Call find_board first.
place_overlays() {
	local file copy
	restore_own_overlays || return
	[ -n "$loader" ] || return 0
	mkdir -p "${PLACED%/*}"
	while read -r file; do
		copy=$overlay_dir/${file##*/}
		if [ -e "$copy" ] && ! cmp -s "$file" "$copy" && ! is_our_copy "$copy"; then
			echo "Kept your own $copy; the package's is $file."
		else
			copy_whole "$file" "$copy" || return
			is_our_copy "$copy" || sha256sum "$copy" >>"$PLACED"
		fi
	done < <(wanted_overlays | sort -u)
	[ ! -d "$overlay_dir" ] || sync -f "$overlay_dir"
}

remove_overlays() {
	local copy
	[ -f "$PLACED" ] || return 0
	while read -r _ copy; do
		! is_our_copy "$copy" || rm "$copy"
	done <"$PLACED"
}
