#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# driver-table.sh panels|settings: print a table from the driver's own source.
# "panels" is all of tools/data/panels.tsv. "settings" has the columns name,
# property and values.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

[[ ${1:-} =~ ^(panels|settings)$ ]] || die "usage: driver-table.sh panels|settings"
need gcc libc6-dev >&2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$TOP/drivers/gpu/drm/monopanel"

mkdir "$work"/{asm,linux}
sed -n 's/^#include <\(.*\)>/\1/p' chips/* config/settings.[ch] plan/*.h | (cd "$work" && xargs touch)
gcc -Wall -Werror -I. -I"$work" -include "$TOP/scripts/tables/kernel.h" -o "$work/print" \
	"$TOP/scripts/tables/main.c" chips/*.c config/settings.c

[ "$1" = settings ] || grep '^#' "$TOP/tools/data/panels.tsv"
"$work/print" "$1"
