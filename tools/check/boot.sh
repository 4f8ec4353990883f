# SPDX-License-Identifier: GPL-2.0-only
# The steps "boot line", "reboot" and "overlay". MISSING is how many of the boot file's
# panels the running device tree lacks.

. "$TOOLS/check/lines.sh"
. "$TOOLS/check/tree.sh"

OUR_LINE='(dtoverlay *= *|(uboot_overlay_addr.|dtb_overlay)=.*|fdtoverlays .*)monopanel'

# has_line FILE PREFIX: it has text that looks like a panel's line, after that pattern.
has_line() {
	grep -aqsiE "^\s*$2$OUR_LINE" "$1"
}

explain_no_panel() {
	if [ -z "$(board_overlay_sets)" ]; then
		fault "boot line" "No panel is described, and monopanel has no overlays for this board."
		fix "Add the panel to the device tree, or make it through new_device." "See $MANUAL/properties.rst."
		set_outcome 3
	elif [ -z "$loader" ]; then
		fault "boot line" "The boot files are not in /boot."
		fix "Mount the boot partition, and check again."
	elif [ ! -r "$boot_config" ]; then
		skip "boot line" "$boot_config cannot be read."
		set_outcome 4
	elif ((${#filtered[@]})); then
		fault "boot line" "The line is in a section that a $board_model does not read." "${filtered[@]}"
		fix "Put a line [all] before it, and reboot."
	elif [[ $loader == pi && ! /boot/config.txt -ef $boot_config ]] && has_line /boot/config.txt ''; then
		fault "boot line" "The line is in /boot/config.txt, which the firmware does not read."
		fix "Move it to $boot_config, and reboot."
	elif [ "$loader" = extlinux ] && has_line "$boot_config" ''; then
		fault "boot line" "The line is not the first fdtoverlays line of the entry that boots."
		fix "Add its file to that line, under \"label $(extlinux_value "$boot_config" label)\", and reboot."
	elif [ "$loader" = uenv ] && has_line "$boot_config" ''; then
		fault "boot line" "The line is overridden by a later line for the same slot."
		fix "Give it a free slot, such as $(free_uboot_slot "$boot_config"), and reboot."
	elif has_line "$boot_config" '#[# ]*'; then
		fault "boot line" "The line is commented out."
		fix "Remove its #, and reboot."
	elif ((${#stock_lines[@]})); then
		fault "boot line" "The line loads a stock overlay, and so another driver." "${stock_lines[@]}"
		fix "sudo monopanel setup --convert" "Then reboot."
	else
		fault "boot line" "There is no line for a panel in $boot_config."
		fix "sudo monopanel setup" "Then reboot."
		set_outcome 3
	fi
}

# check_boot_lines MISSING
check_boot_lines() {
	local file advice good=yes verdict=note
	(($1 <= 0)) || verdict=fault
	for file in "${overlay_of[@]}"; do
		[ ! -f "$file" ] || continue
		$verdict "boot line" "The line names ${file##*/}, which is not in $overlay_dir."
		fix "Correct the name. If it is right, run: $AGAIN" "Then reboot."
		good=''
	done
	if (($1 > 0)) && advice=$(explain_uenv_lines) && [[ $good && $advice ]]; then
		fault "boot line" "U-Boot cannot follow $boot_config as it is."
		fix "$advice" "Then reboot."
		good=''
	fi
	[ -z "$good" ] || ok "boot line" "in $boot_config"
	((${#remarks[@]} == 0)) || note "boot line" "${remarks[@]}"
	[[ $good ]] || (($1 <= 0))
}

# check_reboot MISSING: without a real-time clock, the time can be behind that of the files,
# which then tell nothing.
check_reboot() {
	local uptime time file changed='' verdict="no change since the boot"
	slurp uptime /proc/uptime
	while read -r time file; do
		# FAT rounds to two seconds.
		if ((time > EPOCHSECONDS + 2)); then
			verdict="The clock is behind the boot files, so a change since the boot would not be seen."
		elif ((time > EPOCHSECONDS - ${uptime%%.*})); then
			changed=$file
		fi
	done < <(stat -Lc '%Y %n' "${boot_files[@]}" "${overlay_of[@]}" 2>/dev/null)

	if [ -z "$changed" ]; then
		ok reboot "$verdict"
	elif (($1 > 0 || ${#bound[@]} < ${#nodes[@]})); then
		fault reboot "$changed has changed since the boot."
		fix "sudo reboot"
		return 1
	else
		note reboot "$changed has changed since the boot. The change takes effect at the next boot."
	fi
}

# check_overlay EXPECTED FOUND: the numbers of panels in the boot file and in the tree
check_overlay() {
	if (($1 <= $2)); then
		ok overlay applied
		return
	elif (($2)); then
		fault overlay "The lines are for $1 panels, but the device tree has $2."
	else
		fault overlay "The overlay was not applied: the running device tree has no panel."
	fi
	fix "Reboot, if you have not done so since the line was written."
	[ -z "$boot_is_conditional" ] || fix "If the line's section is not for this board, put [all] before it."
	if [ "$loader" = pi ]; then
		fix "The firmware drops an overlay if its bus does not exist, or needs a line" \
			"of its own before it. To see the reason, run: sudo vclog --msg"
	else
		fix "Make sure that the overlay is for this board, and that the board has booted from this" \
			"file: an old U-Boot on the eMMC ignores it. The serial console gives the reason."
	fi
	return 1
}

check_boot() {
	local node found=0 expected=${#boot_places[@]} problem
	[ ! -r "$boot_config" ] || ! problem=$(too_long "$boot_config") || note "boot line" "$problem The rest was not read."
	# Lines in sections may exclude each other.
	[ -z "$boot_is_conditional" ] || expected=1
	for node in "${nodes[@]}"; do
		[ -z "$node" ] || found=$((found + 1))
	done
	# The panels that are switched off count only if one is missed.
	if ((expected > found || ${#nodes[@]} == 0)); then
		for node in "${dormant[@]}"; do add_panel "$node" ''; done
		found=$((found + ${#dormant[@]}))
	fi

	if ((${#boot_places[@]})); then
		check_boot_lines $((expected - found)) && check_reboot $((expected - found)) && check_overlay "$expected" "$found"
	elif ((${#nodes[@]} == 0)); then
		explain_no_panel
		return 1
	elif [[ $loader && ! -r $boot_config ]]; then
		skip "boot line" "$boot_config cannot be read."
	elif ((found)) && has_setup; then
		note "boot line" "There is no line in $boot_config. If it was removed, the panel goes at the next boot."
	else
		ok "boot line" "none is needed"
	fi
}
