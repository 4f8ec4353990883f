# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Shared by the parts of the monopanel command. Source it, with TOP set.

NATIVE=$TOP/build/tools

# fail STATUS MESSAGE...: 1 a fault, 2 wrong words, 3 no panel, 4 needs root.
fail() {
	printf 'monopanel: %s\n' "${*:2}" >&2
	exit "$1"
}

die() {
	fail 1 "$@"
}

# need_root [WHAT]
need_root() {
	((EUID == 0)) || fail 4 "${1:-this} needs root; put sudo before the command"
}

version() {
	sed -n 's/^PACKAGE_VERSION=//p' "$TOP/packaging/dkms.conf"
}

# nearest WORD CANDIDATE...: the first that takes the fewest edits, whatever the case.
# Swapping two neighbours is one edit.
nearest() {
	printf '%s\n' "${@:2}" | word=${1:0:80} LC_ALL=C awk '
		function least(a, b) { return a < b ? a : b }
		function edits(a, b,    d, i, j, x, y) {
			for (i = 0; i <= length(a); i++) d[i, 0] = i
			for (j = 0; j <= length(b); j++) d[0, j] = j
			for (i = 1; i <= length(a); i++) for (j = 1; j <= length(b); j++) {
				x = substr(a, i, 1); y = substr(b, j, 1)
				d[i, j] = least(least(d[i - 1, j], d[i, j - 1]) + 1, d[i - 1, j - 1] + (x != y))
				if (i > 1 && j > 1 && x == substr(b, j - 1, 1) && y == substr(a, i - 1, 1))
					d[i, j] = least(d[i, j], d[i - 2, j - 2] + 1)
			}
			return d[length(a), length(b)]
		}
		{ n = edits(tolower(ENVIRON["word"]), tolower($0)) }
		NR == 1 || n < fewest { fewest = n; best = $0 }
		END { print best }'
}

# panels: the sysfs directory of each panel that the driver has bound.
panels() {
	local file
	for file in /sys/bus/*/drivers/monopanel-*/*/contrast; do
		[ ! -e "$file" ] || realpath "${file%/*}"
	done
}

need_native() {
	[ ! -x "$NATIVE/card" ] || return 0
	[ ! -f "$TOP/Makefile" ] || die "the command's C part is not built; run 'make tools' in $TOP"
	die "the command's C part is not built; run 'sudo dpkg-reconfigure monopanel-dkms'"
}

# native COMMAND ARGUMENT...: run one of the C programs.
native() {
	need_native
	"$NATIVE/$1" "${@:2}"
}
