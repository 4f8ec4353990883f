# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # run.sh sets work and root.
# The README's quick start on every board: install, set up, boot, and draw.

# walks BOARD SET: the board has no headers yet, so one build and one boot serve them all.
walks() {
	local tree
	tree=$(trees_of "$2" | tail -n 1)
	[ "$1" != black ] || tree=black-6.1
	THEN="plug_set_up ${tree:-$1}" is_known "$@"
	cat "$work/plugged.dts" >>"$work/walked.dts"
}

all_light() {
	inside "apt-get install -y linux-headers-$BARE"
	install_deb
	mv "$work/walked.dts" "$work/plugged.dts"
	draw "$BARE"
}

test_start() {
	local name
	step "Giving it a kernel" make_bare
	side start-pi4 walks pi4 raspberrypi
	side start-black walks black beaglebone
	for name in pocketbeagle pocketbeagle2 beagleplay beagley-ai; do
		side "start-$name" walks $name $name
	done
	side start-lights all_light
}
