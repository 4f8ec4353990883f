# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Reboots of the emulated Pi 3 with Debian's systemd and udev. Part of run.sh.

# shellcheck disable=SC2154 # fetch_once sets dir.
unpack_systemd() {
	local libraries
	mapfile -t libraries < <(private_apt apt-cache depends --recurse --important systemd:arm64 \
		udev:arm64 | grep -x 'z\?lib.*:arm64')
	unpack systemd:arm64 udev:arm64 "${libraries[@]}"
	rm -rf "$dir"/root/usr/{share,lib/*/gconv} "$dir"/root/lib/systemd/system-generators \
		"$dir"/root/lib/systemd/system/systemd-journald*
}

# reboot_with CONTRAST:SEEN...: boot with so many panels, each with "contrast=CONTRAST"
# unless that is empty, and expect SEEN. $WORK/disk stays from one boot to the next.
reboot_with() {
	local pair contrast address=$((0x3c)) cases=''
	for pair; do
		contrast=${pair%:*}
		cases+="monopanel-i2c,address=$address${contrast:+,contrast=$contrast}"
		cases+=" | glass=ssd1306 bus=i2c at=$address contrast=${pair#*:}"$'\n'
		address=$((address + 1))
	done
	boot_pi3 "${cases%$'\n'}" "$CACHE/systemd-arm64/root" "$WORK/disk" | tee "$WORK/console"
	rm -rf "$WORK/disk/var"
	tr -d '\r' <"$WORK/console" | sed -n 's/^saved //p' | base64 -d | tar -xz -C "$WORK/disk"
}

# Before each shutdown, the user dims all panels to 30.
contrast_outlasts_systemd() {
	local default=$((0xcf))
	locked systemd fetch_once systemd-arm64 bookworm arm64 unpack_systemd
	mkdir -p "$WORK/disk/etc/systemd/system"
	printf '%032d\n' 1 >"$WORK/disk/etc/machine-id"
	cat >"$WORK/disk/etc/systemd/system/draw.service" <<-EOF
		[Unit]
		DefaultDependencies=no
		Wants=systemd-udevd.service
		After=systemd-udevd.service
		[Service]
		ExecStart=/draw
	EOF

	# As in the first release, systemd saves the brightness and nothing else.
	reboot_with 100:100 100:100 :$default 200:200

	dpkg-deb -x "$("$TOP/scripts/deb.sh" "$WORK" | tail -n 1)" "$WORK/disk"
	reboot_with 200:200 100:100 :30 200:200
	reboot_with 100:100 100:30 5:5 :$default
}
