#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Compare "monopanel status" with a luma.oled script. User-mode Linux counts no processor
# time, so both run under QEMU, with Debian's Python and libraries for arm64.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=tests/pi3/machine.sh
. "$TOP/tests/pi3/machine.sh"
# shellcheck source=tests/rig/board.sh
. "$TOP/tests/rig/board.sh"

PACKAGES=(python3.11-minimal libpython3.11-{minimal,stdlib} python3-{cbor2,pil,smbus2,luma.{core,oled}}
	libc6 libc-bin libffi8 libexpat1 libbz2-1.0 libfreetype6 libraqm0 libimagequant0 libopenjp2-7
	libtiff6 libxcb1)
arch=arm64 dir=$CACHE/luma-arm64

# The byte code is made here, as an installation would.
unpack_luma() {
	local suffix=:$arch libraries
	[ "$arch" != "$(dpkg --print-architecture)" ] || suffix=''
	mapfile -t libraries < <(private_apt apt-cache depends --recurse --important \
		lib{freetype6,raqm0,imagequant0,openjp2-7,tiff6,xcb1}:$arch | grep -x "z\?lib[^:]*$suffix")
	unpack "${PACKAGES[@]/%/:$arch}" "${libraries[@]}"
	rm -rf "$dir"/root/usr/{share,lib/*/gconv}
	/usr/bin/python3.11 -m compileall -qq "$dir/root/usr/lib" || true
}

need_build_dependencies
need_compiler arm64
need python3.11 xfonts-base xfonts-terminus
locked luma-arm64 fetch_once luma-arm64 bookworm arm64 unpack_luma

out=$BUILD/status-arm64
libraries=("$dir"/root/{usr/lib/*/libfreetype.so.6,lib/*/libz.so.1})
make -s -C "$TOP/tools" CC="$(triplet arm64)-gcc-12" OUT="$out" status_PACKAGES= \
	status_LIBS="${libraries[*]} -Wl,--allow-shlib-undefined" "$out/status"
fonts=(/usr/share/fonts/X11/misc/{?x?,?x1?,7x13B,ter-u??b_unicode}.pcf.gz)
tar -cf "$out/system.tar" -C "$dir/root" . -C "$out" status -C "$TOP/tests/bench" luma-status.py \
	-C / "${fonts[@]#/}"
{
	board tall "glass=gme12864 bus=i2c"
	board flat "glass=ssd1306 bus=i2c height=32"
} >"$out/boards.dtsi"

"$TOP/scripts/vm.sh" --boards "$out/boards.dtsi" --file "$out/system.tar" 6.12-arm64 \
	'tar -xf /data/system.tar -C /host; bench --status'
