#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Remove the packages, whether "make install" or apt installed them.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

[ "$(id -u)" = 0 ] || die "uninstalling needs root; run: sudo make uninstall"

packages=()
for package in monopanel-dkms monopanel; do
	! dpkg-query --status $package >/dev/null 2>&1 || packages+=("$package")
done

if ((${#packages[@]})); then
	when_unlocked dpkg --purge "${packages[@]}" 3>&2
else
	echo "monopanel is not installed."
fi
