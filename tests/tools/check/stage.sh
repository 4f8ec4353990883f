# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Set a test machine up as a board, and judge the command's report.
#
# One device tree has the boards of all cases. A case sees only those that it names,
# and the model and compatible of the board that it stands for.

TREE=/sys/firmware/devicetree/base
RIG=/sys/kernel/debug/rig
RELEASE=$(uname -r)
MODULES=/lib/modules/$RELEASE
CONFIG=/boot/firmware/config.txt
BEAGLE_OVERLAY=monopanel-generic-ssd1306-beaglebone-i2c.dtbo

# Each process costs these machines 40 ms, so the shell does what it can itself.
sleep() {
	read -rt "$1" <>/stash/silence || true
}

prepare_stage() {
	mkdir -p /tree /etc /stash
	mkfifo /stash/silence
	mount -o bind "$TREE" /tree
	mount -t tmpfs -o mode=755 tree "$TREE"
	chmod 755 /
	echo 'PRETTY_NAME="Debian GNU/Linux 12 (bookworm)"' >/etc/os-release
	mkdir -p "$MODULES/build/include/config"
	cp "$TOP/config" "$MODULES/build/include/config/auto.conf"
	cp -a /lib/modules /stash
	load_driver
	# Files can then be younger than the boot.
	sleep 10
}

clear_stage() {
	local board knob
	echo 0 >/proc/sys/kernel/dmesg_restrict
	for knob in unplugged fail_transfers fail_supply; do echo 0 >"$RIG/$knob"; done
	for board in "$TREE"/board-*; do
		[ -d "$board" ] || continue
		unplug "${board##*/}" 2>/dev/null || true
		umount "$board"
	done
	# shellcheck disable=SC2114 # They are the test machine's, and the case has made them.
	rm -rf "${TREE:?}"/* /boot /lib/firmware /etc/{modprobe.d,udev} /var/lib/monopanel-dkms /dev/monopanel
	if [ -e /stash/spoilt ]; then
		rm -rf /stash/spoilt /lib/modules
		cp -a /stash/modules /lib
		load_driver
	fi
	dmesg --clear
}

load_driver() {
	local file names=()
	for file in "$MODULES"/monopanel-*.ko; do
		file=${file##*/}
		names+=("${file%.ko}")
	done
	modprobe -a "${names[@]}"
}

# The case may then change /lib/modules and what is loaded.
spoil_modules() {
	: >/stash/spoilt
}

unload_driver() {
	spoil_modules
	# shellcheck disable=SC2046 # A list of modules
	rmmod $(ls /sys/module/monopanel/holders) monopanel
}

uninstall_driver() {
	spoil_modules
	rm "$MODULES"/monopanel*.ko
	depmod
}

# hardware MODEL COMPATIBLE
hardware() {
	printf '%s\0' "$1" >"$TREE/model"
	printf '%s\0' "$2" >"$TREE/compatible"
}

# age FILE...: they were written before the boot.
age() {
	touch -d '1 day ago' "$@"
}

# pi LINE...: a Raspberry Pi 4 that has booted with those lines.
pi() {
	hardware "Raspberry Pi 4 Model B Rev 1.4" raspberrypi,4-model-b
	mkdir -p /boot/firmware
	cp -r "$TOP/overlays/raspberrypi" /boot/firmware/overlays
	printf '%s\n' "$@" >"$CONFIG"
	age "$CONFIG" /boot/firmware/overlays/*
}

# bone LINE...
bone() {
	hardware "TI AM335x BeagleBone Black" ti,am335x-bone
	mkdir /boot /lib/firmware
	cp "$TOP/overlays/beaglebone/"{"$BEAGLE_OVERLAY",monopanel-zjy040-spi0.dtbo} /lib/firmware
	printf '%s\n' "$@" >/boot/uEnv.txt
	age /boot/uEnv.txt /lib/firmware/*
}

# describe BOARD: it is in the device tree.
describe() {
	mkdir "$TREE/board-$1"
	mount -o bind "/tree/board-$1" "$TREE/board-$1"
}

# plug BOARD: its buses have their driver too.
plug() {
	describe "$1"
	echo rig-board >"/sys/bus/platform/devices/board-$1/driver_override"
	echo "board-$1" >/sys/bus/platform/drivers/rig-board/bind
	sleep 1
}

unplug() {
	echo >"/sys/bus/platform/devices/$1/driver_override"
	echo "$1" >/sys/bus/platform/drivers/rig-board/unbind
}

# draw [FRAMEBUFFER]
draw() {
	head -c 4096 /dev/urandom >"${1:-/dev/fb0}"
	sleep 1
}

# hold NAME [DEVICE]: a program of that name has it open. The first to open the DRM device
# is its master.
hold() {
	cp /bin/sleep "/tmp/$1"
	"/tmp/$1" 1000 <"${2:-/dev/dri/card0}" &
	holder=$!
	holders+=("$holder")
	trap 'kill "${holders[@]}"; wait' EXIT
	sleep 1
}

# judge STATUS PATTERN...: each extended pattern matches a line of $report, whose
# spaces are squeezed. After a !, it matches none. The command has printed no error.
judge() {
	local pattern line found
	printf '%s\n' "$report" "(exit status $status)" "$(</tmp/errors)"
	[[ $status == "$1" && ! -s /tmp/errors ]] || die "expected the status $1, and no error"
	for pattern in "${@:2}"; do
		found=''
		while read -ra line; do
			[[ ! ${line[*]} =~ ${pattern#!} ]] || found=yes
		done <<<"$report"
		if [[ $pattern == !* ]]; then [ -z "$found" ]; else [ -n "$found" ]; fi ||
			die "the report fails '$pattern'"
	done
}

# expect STATUS PATTERN...
expect() {
	status=0
	report=$(monopanel check 2>/tmp/errors) || status=$?
	judge "$@"
}

expect_as_user() {
	status=0
	report=$(setpriv --reuid=1000 --regid=1000 --clear-groups monopanel check 2>/tmp/errors) ||
		status=$?
	judge "$@"
}

sudo() {
	"$@"
}

# follow REGEX: run the commands of the last report that start so, as a user would.
follow() {
	local line found=''
	while read -r line; do
		[[ $line =~ (^|[: ]\ )(($1).*) ]] || continue
		eval "${BASH_REMATCH[2]}"
		found=yes
	done <<<"$report"
	[ -n "$found" ] || die "the report has no command '$1'"
	sleep 1
}

expect_lit() {
	grep -x 'state lit' /sys/kernel/debug/dri/0/status
}
