# SPDX-License-Identifier: GPL-2.0-only
# The programs that use an I2C bus themselves, and so may fight with the driver for a panel.

# bus_users /dev/i2c-N: print PID, UNIT and NAME of each process that has it open, except those
# that "monopanel run" serves. UNIT is - for no service. Only root sees other users' processes.
bus_users() {
	local pid name unit
	[ -e "$1" ] || return 0
	# shellcheck disable=SC2012 # ls reads the links, and unlike test it cannot hang on their files.
	for pid in $(ls -lnq /proc/[0-9]*/fd/ 2>/dev/null | awk -v file="$1" '
		/^\/proc\// { split($0, path, "/") } $NF == file && !seen[path[3]]++ { print path[3] }'); do
		{ IFS= read -r name <"/proc/$pid/comm"; } 2>/dev/null || continue
		[ "$name" != monopanel-run ] || continue
		! grep -qsz ^MONOPANEL_RUN= "/proc/$pid/environ" || continue
		unit=$(sed -n 's|^0::/system.slice/\(.*/\)\?\([^/]*\.service\)$|\2|p' "/proc/$pid/cgroup" 2>/dev/null) || :
		# These services start other people's programs.
		[[ $unit != @(cron|atd|ssh*|dropbear|rc-local|*getty@*|docker|containerd).service ]] || unit=''
		printf '%s\n' "$pid ${unit:--} ${name//[^[:print:]]/?}"
	done
}
