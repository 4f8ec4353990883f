#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Compare "monopanel status" with a luma.oled script.
#
# User-mode Linux counts no processor time, so this takes the host's time for the whole
# machine. It subtracts a short run from a long one, and then an idle machine.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=tests/rig/board.sh
. "$TOP/tests/rig/board.sh"

need_build_dependencies
need python3-luma.oled xfonts-base xfonts-terminus xfonts-unifont
cd "$TOP"
locked_here tools make -s -C tools
{
	board oled-128x64 "glass=gme12864 bus=i2c"
	board oled-128x32 "glass=ssd1306 bus=i2c height=32"
} >"$BUILD/status.dtsi"

# run BOARD WHO SECONDS: print the clocks, the memory, and the host's user and system time.
run() {
	local TIMEFORMAT='%U %S' LC_ALL=C
	{
		time scripts/vm.sh --boards "$BUILD/status.dtsi" --file tests/apps/guest.sh \
			--file build/tools/status --file tests/bench/luma-status.py \
			--append "kmemleak=off no_debug_objects stack_depot_disable=on lockdep.prove_locking=0" \
			uml "sh /data/guest.sh bench --status $*" 2>&3 | sed -n 's/^result //p'
	} 3>&2 2>&1 | paste -sd ' '
}

# measure WHO SECONDS: print the clocks, the memory, and the milliseconds for each second.
measure() {
	{ run oled-128x64 "$1" 2 && run oled-128x64 "$1" $(($2 + 2)); } |
		awk -v s="$2" 'NR == 2 { print $1, $2, ($3 + $4 - short) * 1000 / s } { short = $3 + $4 }'
}

# This run comes first, since it also builds what the machine needs.
pages=$(run oled-128x32 status 360)
idle=$(measure idle 7200)
printf '\nA status screen, with a frame every 2 seconds\n'
printf '%-16s %14s %14s %12s\n' program 'I2C clocks/s' 'CPU ms/s' 'memory kB'
for who in status:7200 luma:360; do
	measure "${who%:*}" "${who#*:}" | awk -v who="${who%:*}" -v idle="${idle##* }" \
		'{ printf "%-16s %14d %14.2f %12d\n", who, $1, $3 - idle, $2 }'
done
printf '%-16s %14d\n' 'status, 128x32' "${pages%% *}"
