# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Cases for the links from the headers to the overlay.

uml_no_headers() {
	unload_driver
	uninstall_driver
	rm -r "${MODULES:?}/build"
	expect 1 "^FAULT headers There are none" "apt install linux-headers-$RELEASE" '!boot line'
}

qemu_foreign_kernel() {
	unload_driver
	uninstall_driver
	rm -r "${MODULES:?}/build"
	expect 1 "^FAULT headers There are none" "32-bit system runs a 64-bit kernel" '!apt install'
}

uml_not_built() {
	unload_driver
	uninstall_driver
	expect 1 "^ok headers" "^FAULT module The driver is not built for Linux $RELEASE" dpkg-reconfigure
	sed -i /CONFIG_DRM_GEM_SHMEM_HELPER/d "$MODULES/build/include/config/auto.conf"
	expect 1 "^FAULT kernel .* built without CONFIG_DRM_GEM_SHMEM_HELPER" '!dpkg-reconfigure'
	mv "$MODULES" /lib/modules/6.99.0
	expect 1 "^FAULT reboot .* an upgrade has removed it"
}

uml_works_without_headers() {
	plug i2c
	spoil_modules
	rm -r "${MODULES:?}/build"
	mkdir /lib/modules/6.99.0
	: >/lib/modules/6.99.0/modules.builtin
	expect 0 "^ok headers none" "^note module The driver is not built for Linux 6.99.0" linux-headers-6.99.0
	uninstall_driver
	expect 0 "^note module The driver is loaded, but not installed" "^Model SSD1306"
}

uml_unknown_board() {
	hardware "Olimex A20" olimex,a20
	expect 3 "^Board Olimex A20" "no overlays for this board" new_device
}

uml_no_line() {
	pi dtparam=audio=on
	expect 3 "^FAULT boot line There is no line for a panel in $CONFIG" "sudo monopanel setup$" '!^ok overlay'
	chmod 600 "$CONFIG"
	expect_as_user 4 "^skip boot line This step needs root" '!FAULT'
	rm -r /boot/firmware
	expect 1 "^FAULT boot line The boot files are not in /boot" "Mount"
}

uml_misplaced_line() {
	pi '#dtoverlay=monopanel-i2c'
	expect 1 "^FAULT boot line The line is commented out"
	echo dtoverlay=monopanel-i2c >/boot/config.txt
	expect 1 "^FAULT boot line The line is in /boot/config.txt" "Move it to $CONFIG"
}

uml_other_model() {
	pi $'\xef\xbb\xbf[pi5]\r' $'dtoverlay=monopanel-i2c\r' $'[all]\r'
	expect 1 "^FAULT boot line The line is in a section that a Raspberry Pi 4 .* does not read" \
		'^\[pi5\] dtoverlay=monopanel-i2c$' 'line \[all\] before it'
}

uml_stock_line() {
	pi dtoverlay=ssd1306,inverted dtoverlay=fbtft,spi0-0,uc1701
	expect 1 "^FAULT boot line The line loads a stock overlay" "setup --convert" '^dtoverlay=ssd1306,' '^dtoverlay=fbtft,.*uc1701'
	printf '#%0300000d\n' 0 >"$CONFIG"
	expect 3 "^note boot line .* too long"
}

uml_overlay_file_missing() {
	pi dtoverlay=monopanel-12c
	expect 1 "^FAULT boot line The line names monopanel-12c.dtbo, which is not in" '!reboot .*since'
}

uml_uenv() {
	local line=uboot_overlay_addr4=/lib/firmware/$BEAGLE_OVERLAY
	bone "$line"$'\r'
	expect 1 "^FAULT boot line U-Boot cannot follow" '^enable_uboot_overlays=1$' "Unix line end"
	printf '%s\n' "$line" uboot_overlay_addr4=BB-UART1-00A0.dtbo >/boot/uEnv.txt
	expect 1 "^FAULT boot line The line is overridden" "such as uboot_overlay_addr5"
}

uml_extlinux() {
	hardware "BeagleBoard.org BeaglePlay" beagle,am625-beagleplay
	mkdir -p /boot/firmware/extlinux
	printf '%s\n' "default microSD" "label eMMC" "fdtoverlays /overlays/monopanel-x.dtbo" \
		"label microSD" "kernel /Image.gz" >/boot/firmware/extlinux/extlinux.conf
	expect 1 "^FAULT boot line The line is not the first fdtoverlays line" 'under "label microSD"'
}

uml_reboot_pending() {
	pi 'include panel.txt'
	echo dtoverlay=monopanel-i2c >/boot/firmware/panel.txt
	expect 1 "^ok boot line" "^FAULT reboot /boot/firmware/panel.txt has changed" '!overlay.* applied'
}

uml_changed_line() {
	pi dtoverlay=monopanel-i2c
	plug i2c
	echo dtparam=rotate=180 >>"$CONFIG"
	expect 0 '^dtparam=rotate=180$' "^note reboot $CONFIG has changed"
	: >"$CONFIG"
	expect 0 "^note boot line There is no line in $CONFIG"
}

# Without a real-time clock, the system starts in the files' past.
uml_not_applied() {
	pi '[gpio4=1]' dtoverlay=monopanel-spi,spi1-0
	touch -d tomorrow "$CONFIG"
	expect 1 "^ok reboot The clock is behind" "^FAULT overlay .* not applied" vclog "line's section"
}

uml_one_of_two_applied() {
	pi dtoverlay=monopanel-i2c dtoverlay=monopanel-i2c,address=0x3d
	plug i2c
	expect 1 "^FAULT overlay The lines are for 2 panels, but the device tree has 1"
}

uml_skipped_parameters() {
	pi dtoverlay=monopanel-i2c,address=0x3c 'dtoverlay=monopanel-i2c,rotaet=180, invert' \
		"dtoverlay=monopanel-i2c,label=$(printf %068d 0),dither"
	plug i2c
	expect 0 'skips "rotaet". Did you mean "rotate"' 'skips " invert"' 'skips ",dither"'
}

# One card for several boards, each known by its serial number
uml_nothing_private() {
	pi dtoverlay=enc28j60,mac=b8:27:eb:12:34:56 '[0x12345678]' dtoverlay=monopanel-spi '[all]' \
		'[0x9abcdef0]' \
		$'dtoverlay=monopanel-i2c,label=\e[31m # at 12 Acacia Avenue' dtparam=bdaddr=b8:27:eb:12:34:56
	echo "Kernel command line: $(</proc/cmdline)" >/dev/kmsg
	plug i2c
	expect 0 '^\[\.\.\.\] dtoverlay=monopanel-i2c,label=' 'other overlays: enc28j60' \
		'!b8:27' '!9abcdef0' '!Acacia' $'!\e'
}
