# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Tell the user what to change in the boot configuration. Call find_board first.

. "${BASH_SOURCE[0]%/*}/board.sh"

AGAIN="sudo dpkg-reconfigure monopanel-dkms"

# explain_uenv_line NAME LINE: what may keep a line of uEnv.txt from working.
explain_uenv_line() {
	local file
	file=$(overlay_file "$1")
	if ! LC_ALL=C sed -E 's/^[ \t]+//; s/[ \t]+$//' "$boot_config" | grep -axF -- "$2" >/dev/null; then
		echo "U-Boot reads lines literally: retype ${2%%=*} as shown, with a Unix line end."
	fi
	if grep -qsE 'monopanel-(i2c2|spi0)-pins' "$file"; then
		echo "$1 was built with version 1.0.0, and sets the wrong pads on"
		echo "BeagleBoard.org's kernels before 6.12. Build it again: see $MANUAL/beaglebone.rst."
	fi
	# An overlay that turns HDMI audio off needs P9_25. After the numbered slots,
	# U-Boot loads the Black's HDMI overlay, which takes the pin back.
	if [[ $board != pocketbeagle && $2 == uboot_* ]] && grep -qs mcasp0 "$file" &&
		[ -z "$(uenv_value "$boot_config" 'disable_uboot_overlay_\(audio\|video\)')" ]; then
		echo "On a board with HDMI, the panel gets P9_25 only with this line:"
		echo "    disable_uboot_overlay_audio=1"
	fi
}

# Print what may keep the panels' lines in uEnv.txt from working.
explain_uenv_lines() {
	local name line
	[[ $loader == uenv && -n $(panel_overlays) ]] || return 0
	if [ -z "$(uenv_value "$boot_config" enable_uboot_overlays)" ]; then
		echo "It also needs this line:"
		echo "    enable_uboot_overlays=1"
	fi
	while IFS=$'\t' read -r name _ line; do
		explain_uenv_line "$name" "$line"
	done < <(panel_overlays)
}

# Print a sentence for each panel's overlay whose file is missing.
explain_missing_overlays() {
	local name
	while read -r name _; do
		[ -f "$(overlay_file "$name")" ] || echo "The overlay ${name##*/} is not in $overlay_dir."
	done < <(panel_overlays | sort -u -k 1,1)
}

suggest_setup() {
	local set
	for set in $(board_overlay_sets); do
		echo "To add a panel to $boot_config on a $(board_title "$set"), run this and reboot:"
		if [ "$set" = "$board" ]; then
			echo "    sudo monopanel setup"
		else
			echo "    sudo monopanel setup --board $set"
		fi
	done
}

explain_unknown_board() {
	if [ -n "$board_model" ]; then
		echo "monopanel does not know this board, $board_model, and has no overlays for it."
	elif [ -n "$loader" ]; then
		echo "monopanel does not know the board of this system image. If it is one that"
		echo "$MANUAL/install.rst lists, run on the board: $AGAIN"
	else
		echo "Found no boot files, so the board is not known. If the boot partition is not"
		echo "mounted, mount it and run: $AGAIN"
	fi
	echo "On other boards, add the panel to the device tree: see $MANUAL/properties.rst."
	echo "For a panel on an adapter, as on a PC, see $MANUAL/no-device-tree.rst."
	[ -n "$(present_lines)" ] || return 0
	echo "Check that what $boot_config loads was made for this board:"
	present_lines
}

present_lines() {
	panel_overlays | LC_ALL=C sed 's/^.*\t/    /' | uniq
}

explain_next_step() {
	if [ -z "$(board_overlay_sets)" ]; then
		explain_unknown_board
	elif [ -z "$loader" ]; then
		echo "Found no boot files of this $(board_title "$board"), so no overlays are in place."
		echo "If the boot partition is not mounted, mount it and run: $AGAIN"
	elif [ -n "$(present_lines)" ]; then
		echo "Reboot to use this version. $boot_config already has:"
		present_lines
		explain_uenv_lines
		explain_missing_overlays
	else
		suggest_setup
	fi
}

explain_leftover_lines() {
	[ -n "$(present_lines)" ] || return 0
	echo "The driver is gone; take its overlays out of $boot_config:"
	present_lines
}
