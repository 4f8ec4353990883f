#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# vm.sh [OPTION...] KERNEL COMMAND: boot a cached kernel with the driver, the rig
# and the test programs, and run a shell command in it.
#
#   --boards FILE   rig boards (see tests/rig/board.sh); default tests/e2e/boards.sh's
#   --driver DIR    take the driver's modules from below DIR; do not build them
#   --modules DIR   also build the test modules in DIR, relative to the checkout
#   --with MODULE   also bring a module of the kernel's own
#   --file FILE     copy FILE to the machine's /data
#   --append WORDS  add to the kernel's command line
#   --console       let the framebuffer console take the first panel
#   --cpus N        run in real time on N CPUs, each a thread of the host; not on uml
#   --live FILE     run in real time on this terminal; FILE receives what is
#                   written to the machine's /dev/vport*
#
# Otherwise the machine's clock counts instructions and skips idle time, so
# results do not depend on the host's load. The exit status is 0 only if COMMAND
# succeeded and the kernel did not warn. On uml, "mount -t hostfs none DIR"
# gives the host's files. On amd64 there is no device tree, and so no board.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

boards='' driver='' live='' cpus='' append='' fbcon=fbcon=map:9
test_modules=(tests/rig) wanted=(fixed gpio_backlight gpio_shared_proxy i2c_dev vgem rig) files=()
while [[ ${1:-} == --* ]]; do
	case $1 in
	--boards) boards=$2 ;;
	--driver) driver=$2 ;;
	--modules) test_modules+=("$2") ;;
	--with) wanted+=("$2") ;;
	--file) files+=("$2") ;;
	--append) append+=" $2" ;;
	--cpus) cpus=$2 ;;
	--live) live=$2 ;;
	--console) fbcon='' && shift && continue ;;
	*) die "unknown option $1" ;;
	esac
	shift 2
done
(($# == 2)) || die "usage: vm.sh [OPTION...] KERNEL COMMAND"
name=$1 command=$2
[[ $cpus =~ ^[1-8]?$ ]] || die "--cpus takes a number from 1 to 8, not '$cpus'"
[[ -z $cpus || $name != uml ]] || die "uml has one CPU; use --cpus with another kernel"

need device-tree-compiler cpio kmod libdrm-dev
kernel=$("$TOP/scripts/kernel.sh" "$name")
arch=$(cat "$kernel/arch")
release=$(cat "$kernel/release")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

build() {
	local dirs=("${test_modules[@]}")
	[ -n "$driver" ] || dirs+=(.)
	"$TOP/scripts/modules.sh" "$name" "${dirs[@]}"
	need_compiler "$arch"
	locked_here "programs-$arch" step "Building the test programs" make -s -j"$(nproc)" \
		-C "$TOP/tests" CC="$(triplet "$arch")-gcc-12" OUT="$BUILD/programs-$arch"
}

# copy_module FILE DIR: busybox would take long to decompress it.
copy_module() {
	local base=${1##*/}
	case $1 in
	*.xz) xz -dc "$1" >"$2/${base%.xz}" ;;
	*) cp "$1" "$2" ;;
	esac
}

add_modules() {
	local to=$work/root/lib/modules/$release dir file module
	mkdir -p "$to"
	for dir in "${driver:-$BUILD/$name/src/drivers}" "${test_modules[@]/#/$BUILD/$name/src/}"; do
		while read -r file; do
			copy_module "$file" "$to"
		done < <(find "$dir" \( -name '*.ko' -o -name '*.ko.xz' \))
	done
	for file in "$to"/*.ko; do
		mapfile -t -O ${#wanted[@]} wanted < <(modinfo -F depends "$file" | tr , '\n' | grep .)
	done
	for module in $(printf '%s\n' "${wanted[@]}" | sort -u); do
		modprobe -C /dev/null -d "$kernel/root" -S "$release" -q -D "$module" || true
	done | awk '$1 == "insmod" { print $2 }' | sort -u | while read -r file; do
		copy_module "$file" "$to"
	done
	touch "$to"/modules.{order,builtin,builtin.modinfo}
	depmod -b "$work/root" "$release"
}

make_initramfs() {
	mkdir -p "$work"/root/{bin,data,dev,host,proc,sys,tmp}
	cp "$kernel/busybox" "$BUILD/programs-$arch"/bin/* "$work/root/bin"
	cp "$TOP/tests/rig/init" "$work/root"
	((${#files[@]} == 0)) || cp "${files[@]}" "$work/root/data"
	echo "$command" >"$work/root/command"
	add_modules
	(cd "$work/root" && find . | cpio --quiet -o -H newc -R 0:0) >"$work/initramfs"
}

make_device_tree() {
	{
		if [ "$arch" = um ]; then
			echo '/dts-v1/; / { compatible = "rig,machine"; #address-cells = <1>;
				#size-cells = <1>; };'
		else
			"${qemu[@]}" -machine dumpdtb="$work/virt.dtb" 2>/dev/null
			dtc -q -O dts "$work/virt.dtb"
		fi
		if [ -n "$boards" ]; then cat "$boards"; else "$TOP/tests/e2e/boards.sh"; fi
	} >"$work/tree.dts"
	dtc -q -o "$work/tree.dtb" "$work/tree.dts"
}

# The Pi 3's processor has no 16 KiB pages; the Pi 5's has.
cpu=cortex-a53
! grep -q '^CONFIG_ARM64_16K_PAGES=y' "$kernel/build/.config" || cpu=cortex-a76
package='qemu-system-arm'
machine_options=(-dtb "$work/tree.dtb") console=ttyAMA0
case $arch in
amd64) qemu=(qemu-system-x86_64) package='qemu-system-x86' machine_options=() console=ttyS0 ;;
arm64) qemu=(qemu-system-aarch64 -M virt -cpu "$cpu") ;;
armhf) qemu=(qemu-system-arm -M "virt,highmem=off" -cpu cortex-a15) ;;
esac
[ "$arch" = um ] || need "$package"
qemu+=(-m 512 -nodefaults -display none -no-reboot)
[ -z "$cpus" ] || qemu+=(-smp "$cpus" -accel "tcg,thread=multi")
[ -z "$live" ] || append+=" loglevel=2" wanted+=(virtio_mmio)
append="loglevel=5 panic=-1 oops=panic $fbcon$append"

build
make_initramfs
[ "$arch" = amd64 ] || make_device_tree

if [ "$arch" = um ]; then
	# shellcheck disable=SC2206 # The command line is a list of words.
	machine=("$kernel/image" mem=1G time-travel=inf-cpu initrd="$work/initramfs"
		dtb="$work/tree.dtb" uml_dir="$work" con=none ssl=null "ssl0=null,fd:1"
		console=ttyS0 $append)
else
	machine=("${qemu[@]}" -kernel "$kernel/image" -initrd "$work/initramfs"
		"${machine_options[@]}" -append "console=$console cryptomgr.notests $append")
	if [ -n "$live" ]; then
		"${machine[@]}" -serial mon:stdio -device virtio-serial-device \
			-chardev file,id=out,path="${live//,/,,}" -device virtserialport,chardev=out
		exit
	fi
	machine+=(-serial stdio)
	[ -n "$cpus" ] || machine+=(-icount "shift=0,sleep=off")
fi

# UML signals its whole process group when it ends, so it gets one of its own.
: >"$work/log"
timeout -k 5 "${VM_TIMEOUT:-1500}" "${machine[@]}" </dev/null >>"$work/log" 2>&1 &
pid=$!
trap 'kill "$pid" 2>/dev/null || true; rm -rf "$work"' EXIT
tail -n +1 -s 0.1 -f --pid="$pid" "$work/log" | sed -u 's/\r//'
wait "$pid" || (($? != 124)) || echo "the machine was stopped after ${VM_TIMEOUT:-1500} s" >&2

if grep -aE 'WARNING:|BUG:|Oops|Kernel panic|UBSAN:|INFO: task|detected stall' "$work/log" >&2; then
	die "the kernel warned"
fi
grep -aq '^machine: exit 0' "$work/log" || die "the command failed on $name"
