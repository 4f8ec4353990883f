# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # run.sh sets work and root.
# Upgrades from the packages of the earlier releases.

# Version 1.0.0 finds headers only by their .config, which those before 6.12 have.
OLD_KERNEL=$WITH_CONFIG
OLD_I2C=monopanel-generic-ssd1306-i2c2.dtbo
OLD_SPI=monopanel-generic-ssd1306-spi0.dtbo

make_released() {
	unpack_released "$work/released"
	RELEASED=85aae27 unpack_released "$work/1.2.0"
	as_root install -D -t "$root/srv/1.0.0" "$("$work/released/scripts/deb.sh" "$work/released")"
	as_root install -D -t "$root/srv/1.2.0" "$("$work/1.2.0/scripts/deb.sh" "$work/1.2.0")"
	"$work/released/scripts/overlays.sh" "$work/released/overlays"
	publish_kernel "$OLD_KERNEL"
	boot "$OLD_KERNEL"
	install_depends "linux-image-$OLD_KERNEL"
}

# upgrades TEXT [DIRECTORY PATTERN...]: from 1.0.0; see has_overlays.
upgrades() {
	remember
	install_deb 1.0.0
	[ ! -e "$root/usr/src/linux-headers-$OLD_KERNEL" ] || has_serial_modules "$OLD_KERNEL"
	says "$1" install_deb
	has_overlays "${@:2}"
	is_upgraded 1.0.0
}

is_upgraded() {
	inside "! ls -d /usr/src/monopanel-$1 && ! dkms status | grep -F /$1"
	as_user "monopanel --version | grep -Fx 'monopanel $VERSION'"
	as_user '{ monopanel card || echo "status $?"; } | grep -x "status 3"'
}

# keeps_what_1_2_made BOARD [DIRECTORY PATTERN...]: the user has set a panel up,
# built an overlay under one of the package's names, and enabled the saver.
keeps_what_1_2_made() {
	local own=/lib/firmware/$OLD_I2C
	trap 'inside "$PURGE"' EXIT
	become "$1"
	install_deb 1.2.0
	write $own own
	write /etc/default/monopanel-saver 'SAVER_OPTIONS="--dim 30s"'
	inside 'monopanel setup panel=sh1106 bus=spi console=off; systemctl enable monopanel-saver'
	state | grep -vE '/(usr|var)/lib/(monopanel|dkms)/|/monopanel-([^s]|spi\.)[^/]*dtbo$' >"$root.state"
	inside "md5sum $own" >>"$root.state"
	echo "/usr$own" >>"$root.state"

	says "already has" install_deb
	has_overlays "${@:2}"
	is_upgraded 1.2.0
	inside 'systemctl is-enabled monopanel-saver; grep 30s /etc/default/monopanel-saver
		test -e /etc/systemd/system/multi-user.target.wants/monopanel-saver.service
		test -e /etc/udev/rules.d/72-monopanel-no-console.rules
		monopanel setup --remove; rm /etc/default/monopanel-saver'
	inside "$PURGE; test ! -e /usr/lib/monopanel; grep -x own $own; ! find /etc | grep monopanel"
}

# A board without headers keeps a case cheap.
upgrade_and_purge() {
	trap 'inside "$PURGE"' EXIT
	upgrades "$@"
	purge_deb
}

# mistaken_board BOARD TEXT [DIRECTORY PATTERN...]: the user has followed the advice.
mistaken_board() {
	become "$1"
	inside "echo uboot_overlay_addr4=/lib/firmware/$OLD_I2C >>/boot/uEnv.txt"
	upgrade_and_purge "${@:2}"
}

# The user has also built two overlays under the package's names, which 1.0.0 deletes.
pi_upgrades() {
	local own=/boot/firmware/overlays/monopanel-spi.dtbo
	trap 'inside "$PURGE"' EXIT
	become pi4
	inside "apt-get install -y linux-headers-$OLD_KERNEL
		printf 'dtoverlay=%s\r\n' monopanel-i2c,height=32 my-panel >>/boot/firmware/config.txt
		ln -s /usr/share/monopanel/72-monopanel-no-desktop.rules /etc/udev/rules.d"
	as_root cp "$work/released/overlays/raspberrypi/monopanel-spi.dtbo" \
		"$root/boot/firmware/overlays/my-panel.dtbo"
	write $own own
	write /lib/firmware/$OLD_I2C own
	remember
	install_deb 1.0.0
	write $own own

	says "Kept your own $own" make_install
	has_overlays /boot/firmware/overlays raspberrypi/monopanel-{i2c,parallel}.dtbo
	is_upgraded 1.0.0
	has_modules "$OLD_KERNEL"
	said "    dtoverlay=monopanel-i2c,height=32"
	said "    dtoverlay=my-panel"
	plug_pi both "$root/boot/firmware/config.txt" "glass=ssd1306 bus=i2c height=32" \
		"glass=ssd1306 bus=spi4 dc=24 reset=25"
	draw "$OLD_KERNEL"
	inside 'test -e /etc/udev/rules.d/72-monopanel-no-desktop.rules'
	sed -i /no-desktop/d "$root.state"
	purge_deb
}

pi_upgrades_from_1_2() {
	inside "apt-get install -y linux-headers-$OLD_KERNEL"
	keeps_what_1_2_made pi4 /boot/firmware/overlays 'raspberrypi/*'
}

bone_upgrades() {
	local file
	become black
	publish_kernel "${BONE[0]}"
	inside "apt-get install -y linux-headers-$OLD_KERNEL linux-{image,headers}-${BONE[0]}
		printf '%s\n' uboot_overlay_addr4=/lib/firmware/$OLD_SPI \
			uboot_overlay_addr5=/lib/firmware/my-panel.dtbo >>/boot/uEnv.txt"
	as_root cp "$work/released/overlays/beaglebone/$OLD_I2C" "$root/lib/firmware/my-panel.dtbo"
	upgrades "already has"
	said "my-panel.dtbo was built with version 1.0.0"
	did_not_say "$OLD_SPI was built"
	cp "$work/output" "$work/advice"
	for file in "$work"/released/overlays/beaglebone/*; do
		[ -f "$root/usr/lib/firmware/${file##*/}" ] || die "${file##*/} is gone"
	done
	has_modules "$OLD_KERNEL"
	has_modules "${BONE[0]}" # It had none, for want of a .config.
}

# The user's own file never fitted the trees with one pad cell.
old_lines_light() {
	grep -v my-panel "$root/boot/uEnv.txt" >"$work/config"
	sed -n 's/^    \(disable_.*\)/\1/p' "$work/advice" >>"$work/config"
	plug_beagle old-name black-6.1 "$work/config" $OLD_SPI
	grep -v $OLD_SPI "$root/boot/uEnv.txt" >"$work/config"
	plug_beagle own-file black-6.12 "$work/config" $OLD_I2C
	draw "$OLD_KERNEL"
}

test_upgrade() {
	step "Building the released packages" make_released
	side upgrade-pocketbeagle mistaken_board pocketbeagle "already has"
	side upgrade-blue mistaken_board blue "was made for this board"
	side upgrade-beagley-ai mistaken_board beagley-ai "    sudo monopanel setup" /boot/firmware/overlays 'beagley-ai/*'
	side upgrade-1.2.0-bone keeps_what_1_2_made black
	side upgrade-1.2.0-pi pi_upgrades_from_1_2
	side upgrade-pi pi_upgrades
	stage upgrade-bone bone_upgrades
	side upgrade-bone-lights old_lines_light
	stage upgrade-bone-purge purge_deb
}
