#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# run.sh [uml|qemu [CASE-PATTERN]]: stage faults in real kernels, and see that
# "monopanel check" names them. The machines have only the packages that the command
# may count on. They also run the cases of "monopanel setup" that need a kernel.
#
#   uml    most cases
#   qemu   those that need a console, a pin controller or a 64-bit kernel under a 32-bit system

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../../../scripts/lib.sh"
# shellcheck source=tests/pi3/machine.sh
. "$TOP/tests/pi3/machine.sh"

PACKAGES=(bash coreutils debianutils device-tree-compiler diffutils dpkg grep kmod mawk sed util-linux)

if (($# == 0)); then
	status=0
	"$0" uml || status=$?
	"$0" qemu && exit "$status"
	exit 1
fi

machine=$1 pattern=${2:-*}
case $machine in
uml)
	kernel=uml arch=$host compiler=um
	options=(--append mem=224M --with ssd130x_i2c --with spidev --with i2c_dev)
	;;
qemu)
	kernel=6.12-arm64 arch=armhf compiler=armhf
	options=(--console --with loop --with vfat --with nls_cp437 --with nls_ascii)
	;;
*) die "usage: run.sh [uml|qemu [CASE-PATTERN]]" ;;
esac

unpack_system() {
	local libraries suffix=:$arch dir=$CACHE/tools-$arch
	[ "$arch" != "$host" ] || suffix=''
	mapfile -t libraries < <(private_apt apt-cache depends --recurse --important \
		"${PACKAGES[@]/%/:$arch}" | grep -x "z\?lib[^:]*$suffix")
	unpack "${PACKAGES[@]/%/:$arch}" "${libraries[@]}"
	rm -rf "$dir"/root/usr/{share,lib/*/gconv,lib/locale}
	ln -s mawk "$dir/root/usr/bin/awk"
	tar -cf "$dir/system.tar" -C "$dir/root" .
	rm -r "$dir/root"
}

need cpp device-tree-compiler dosfstools
need_compiler "$compiler"
locked "tools-$arch" fetch_once "tools-$arch" bookworm "$arch" unpack_system
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The machine lacks the libraries for text and pictures.
make -s -C "$TOP/tools" CC="$(triplet "$compiler")-gcc-12" OUT="$work/build/tools" WITHOUT="show status"
"$TOP/scripts/overlays.sh" "$work/overlays" raspberrypi beaglebone
cp "$("$TOP/scripts/kernel.sh" "$kernel")/build/.config" "$work/config"
mkfs.vfat -C "$work/fat.img" 128 >/dev/null
tar -cf "$work/project.tar" -C "$work" build overlays config fat.img \
	-C "$TOP" tools packaging/udev scripts/lib.sh tests/tools/{check,setup}
"$TOP/tests/tools/check/boards.sh" "$machine" >"$work/boards.dts"

# The kernel's dearest checks are left to the suites that test the driver. With little
# memory, User-mode Linux starts a process sooner.
"$TOP/scripts/vm.sh" --boards "$work/boards.dts" "${options[@]}" --file "$work/project.tar" \
	--file "$CACHE/tools-$arch/system.tar" --file "$TOP/tests/tools/check/unpack.sh" \
	--append "kmemleak=off no_debug_objects stack_depot_disable=on lockdep.prove_locking=0" \
	--append "loglevel=3 smsc95xx.macaddr=b8:27:eb:12:34:56 monopanel.options=height=32,rotate=90" "$kernel" \
	"sh /data/unpack.sh $machine ${pattern@Q}" | tee "$work/results"
grep -q '^ok ' "$work/results" && ! grep -q '^not ok ' "$work/results"
