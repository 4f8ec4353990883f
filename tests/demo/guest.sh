#!/bin/busybox sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# guest.sh show|ticker|shell PANEL BUS: the demo, inside the machine.
set -e

name=$2 bus=$3
device=/sys/class/graphics/fb0/device

say() {
	printf '%b' "$1" >/dev/tty1
}

# Leave without the kernel's last words.
leave() {
	echo 0 >/proc/sys/kernel/printk
	poweroff -f
}

# put ROW TEXT: write a line of the console, if it has that many.
put() {
	[ "$1" -gt "$rows" ] || say "\033[$1H$2"
}

shell() {
	say 'Hello.\n'
	echo 'Try: echo hi >/dev/tty1    head -c 32768 /dev/urandom >/dev/fb0    demo cube'
	echo "     cd $device; echo 1 >invert; echo left >scroll"
	echo '     exit (saves the PNG)'
	PS1='guest# ' setsid cttyhack sh || true
}

show() {
	echo "The kernel's text console, on the emulated $name over $bus"
	say '\033[?25l'
	sort /proc/modules | while read -r module _; do
		say "\n$module"
		sleep 0.15
	done

	say '\033[2J'
	put $((1 + rows / 8)) monopanel
	put $((2 + rows / 4)) "$(echo "$name" | cut -c 1-9)"
	put $((3 + rows / 4)) "$bus"
	put $((4 + rows / 4)) "$(uname -m)"
	put $((5 + rows / 4)) "$(uname -r | sed 's/[-+].*//')"
	if [ -e /dev/fb1 ]; then
		echo "Two programs that map /dev/fb0 and /dev/fb1; the panels share D/C and reset"
		demo cube 4 /dev/fb1 &
	else
		echo "A program that maps /dev/fb0"
	fi
	demo cube 4
	sleep 0.3
}

scroll() {
	echo "echo '$1' >$device/scroll"
	echo "$1" >$device/scroll
	sleep 3
}

ticker() {
	local height
	if ! grep -qs . $device/scroll_intervals; then
		echo "The $name cannot scroll by itself. Try PANEL=ssd1306."
		leave
	fi

	height=$(cut -d , -f 2 /sys/class/graphics/fb0/virtual_size)
	say '\033[?25l\033[2J'
	put 1 "$(echo "$name" | cut -c 1-16)"
	put "$rows" '+ no traffic'
	sleep 0.3
	scroll 'right up=1 interval=3'
	scroll "left rows=$((height - 8))-$((height - 1)) interval=2"
}

modprobe virtio_mmio
demo view "$(echo /dev/vport*)" &
viewer=$!
while [ ! -e /tmp/ready ]; do
	kill -0 $viewer
	sleep 0.1
done
rows=$(stty -F /dev/tty1 size | cut -d ' ' -f 1)

case $1 in
shell) shell ;;
ticker) ticker ;;
*) show ;;
esac

kill $viewer
wait $viewer
leave
