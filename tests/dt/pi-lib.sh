# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The Raspberry Pi's trees, and what its firmware does to them. Part of lib.sh.

# products: the rows of the table.
products() {
	grep -v '^#' "$TOP/tools/data/products.tsv"
}

# vendor_pi BASE DEBIAN-TREE: Debian's tree, with what Raspberry Pi's own kernel changes.
vendor_pi() {
	compile_dts "$WORK/vendor.dtbo" "$DT/$1-vendor.dtso"
	fdtoverlay -i "$2" -o "$WORK/$1.dtb" "$WORK/vendor.dtbo"
}

# prepare_pi: add the merge tool and these base trees to $WORK:
#   pi4-mainline    Debian's Raspberry Pi 4 tree, untouched
#   pi3, pi4, pi5   stand-ins for the trees of Raspberry Pi's own kernel
prepare_pi() {
	local trees base
	trees=$(echo "$("$TOP/scripts/kernel.sh" 6.12-arm64)"/root/usr/lib/linux-image-*/broadcom)
	gcc -O2 -Wall -Wextra -Werror -o "$WORK/pimerge" "$DT"/pimerge*.c -lfdt
	cp "$trees/bcm2711-rpi-4-b.dtb" "$WORK/pi4-mainline.dtb"
	vendor_pi pi3 "$trees/bcm2837-rpi-3-b.dtb"
	vendor_pi pi4 "$WORK/pi4-mainline.dtb"
	compile_dts "$WORK/pi5.dtb" "$DT/pi5-vendor.dts"
	for base in pi4-mainline pi3 pi4 pi5; do
		add_base "$base"
	done
}

# build_released_pi: put the first release in $WORK/released, and its overlays
# in $WORK/released/raspberrypi.
build_released_pi() {
	unpack_released "$WORK/released"
	"$WORK/released/scripts/overlays.sh" "$WORK/released"
}

# merge_pi BASE OUTPUT LINE...: apply what follows "dtoverlay=" in config.txt, or
# a whole dtparam= line for the board. It fails if a parameter does.
#
#   PI_OVERLAYS   another folder of overlays
#   PIMERGE       another program to do it, such as Raspberry Pi's dtmerge
merge_pi() {
	local line words overlay
	cp "$WORK/$1.dtb" "$2"
	for line in "${@:3}"; do
		IFS=, read -ra words <<<"${line/#dtparam=/-,}"
		overlay=${PI_OVERLAYS:-$WORK/raspberrypi}/${words[0]}.dtbo
		[ "${words[0]}" != - ] || overlay=-
		"${PIMERGE:-$WORK/pimerge}" ${PI_LENIENT:+-k} "$2" "$2" "$overlay" "${words[@]:1}" ||
			return
	done
}

# firmware_merges BASE OUTPUT LINE...: the same, but a parameter that fails is skipped.
firmware_merges() {
	PI_LENIENT=1 merge_pi "$@"
}
