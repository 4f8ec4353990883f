# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # run.sh sets work and root.
# The README's quick start on every board: install, set up, boot, and draw.

# walks BOARD TREE install_deb|make_install
walks() {
	trap 'inside "dpkg --purge monopanel-dkms"' EXIT
	become "$1"
	"$3" | tee "$work/advice"
	plug_set_up "$2"
	draw "$BARE"
}

make_ready() {
	make_bare
	inside "apt-get install -y linux-headers-$BARE"
}

test_start() {
	local name tree
	step "Giving it a kernel" make_ready
	for name in pi4 black pocketbeagle pocketbeagle2 beagleplay beagley-ai; do
		tree=$(trees_of "${name/black/beaglebone}" | tail -n 1)
		side "start-$name-package" walks "$name" "${tree:-$name}" install_deb
		side "start-$name-clone" walks "$name" "${tree:-$name}" make_install
	done
}
