#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# console-fonts.sh DIR: make monopanel-6x8.psf.gz and monopanel-4x6.psf.gz from Debian's X fonts.
# It needs the packages bdf2psf, pcf2bdf and xfonts-base.

set -euo pipefail

out=${1:?usage: console-fonts.sh DIR}
sets=/usr/share/bdf2psf
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

unpack() {
	pcf2bdf "/usr/share/fonts/X11/misc/$1.pcf.gz"
}

# make_font SIZE BDF[+BDF]: each character comes from the first file that has it. The sets
# after a colon only fill what is left of the 256 places.
make_font() {
	bdf2psf --fb "$2" $sets/standard.equivalents \
		"$sets/ascii.set+$work/latin1.set+:$sets/linux.set+:$sets/fontsets/Lat15.256" 256 "$work/psf"
	gzip -9n <"$work/psf" >"$out/monopanel-$1.psf.gz"
}

mkdir -p "$out"
printf 'U+%04x\n' {160..255} >"$work/latin1.set"

unpack 4x6 >"$work/4x6"
make_font 4x6 "$work/4x6"

# The 6x8 font has only ASCII. The rest comes from the 5x8 font, with a sixth column. That is
# empty, except in lines and blocks (U+2500 to U+259F), which must join.
unpack clR6x8 >"$work/6x8"
unpack 5x8 | awk '
	/^AVERAGE_WIDTH/ { $2 = 60 }
	/^(DWIDTH|BBX)/ { $2 = 6 }
	/^ENCODING/ { joins = $2 >= 9472 && $2 <= 9631 }
	joins && /^.8$/ { sub(/8$/, "C") }
	{ print }' >"$work/5x8"
make_font 6x8 "$work/6x8+$work/5x8"
