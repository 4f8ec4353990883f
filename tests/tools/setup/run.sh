#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# run.sh [CASE-PATTERN]: run "monopanel setup" on cards that are made for each case.
# The cases are the functions test_* of the files beside this one.

# shellcheck source=tests/dt/lib.sh
. "$(dirname "$0")/../../dt/lib.sh"
for part in cards words config-txt uboot files merged; do
	# shellcheck source=/dev/null
	. "$TOP/tests/tools/setup/$part.sh"
done

need gcc libc6-dev cpp libfdt-dev device-tree-compiler bsdutils
WORK=$(mktemp -d)
trap 'rm -rf "$WORK"' EXIT
chmod 755 "$WORK"

for name in $(compgen -A function test_); do
	# shellcheck disable=SC2053 # It is a pattern.
	[[ ${name#test_} == @(${1:-*}) ]] || continue
	# As a file manager names its mount points, and worse
	# shellcheck disable=SC2034 # The cases read it.
	card="$WORK/$name/My Card [\$(1)]"
	check "setup/${name#test_}" "$name"
done | tee "$WORK/results"
grep -q '^ok ' "$WORK/results" && ! grep -q '^not ok ' "$WORK/results"
