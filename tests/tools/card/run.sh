#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Draw the test picture on wrongly described glass, and compare the manual's pictures
# with what the emulated panel shows. The new ones stay in build/card.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../../../scripts/lib.sh"

out=$BUILD/card
rm -rf "$out"
mkdir -p "$out"
"$TOP/scripts/vm.sh" uml "mount -t hostfs none /tmp; mount -o bind /tmp${out@Q} /host; umount /tmp
	e2e card_looks"

# A corrected test picture looks the same whatever was wrong, so the manual has only one.
mv "$out/mirror-x-right.png" "$out/right.png"
rm "$out"/*-right.png
check card:pictures-in-the-manual diff -r "$out" "$TOP/Documentation/card"
