# SPDX-License-Identifier: GPL-2.0-only
# The kernel's messages about panels. They are the only source for why a probe has failed.

[[ ! -v OUR_MESSAGES ]] || return 0
. "$TOOLS/check/report.sh"

# Only these are read. Others name the driver too, such as the kernel's command
# line, but have serial numbers, addresses or the users' paths.
OUR_MESSAGES='^\[[ 0-9.]+\] (monopanel|\[drm\] Initialized monopanel |[^ ]+ [^ ]+: '
OUR_MESSAGES+='(pin .* already requested by|Failed to register i2c client|chipselect .* in use))'
SHOWN_MESSAGES=20
NO_LOG="dmesg cannot read the kernel's log."

read_log() {
	local all
	messages=() log_is_open=''
	all=$(dmesg --kernel 2>/dev/null) || return 0
	log_is_open=yes
	[ -z "$all" ] || mapfile -t messages < <(grep -aE "$OUR_MESSAGES" <<<"$all")
}

# last_message VARIABLE REGEX: set it to the newest message that matches, without its time.
last_message() {
	local i
	for ((i = ${#messages[@]} - 1; i >= 0; i--)); do
		printf -v "$1" %s "${messages[i]#*] }"
		[[ ! ${!1} =~ $2 ]] || return 0
	done
	printf -v "$1" ''
	return 1
}

# last_probe VARIABLE DEVICE: the same for how its newest probe ended, so that a fault
# which was fixed since does not count.
last_probe() {
	local name=${2##*/}
	last_message "$1" "cannot claim for $name\$| $name: error -|Initialized monopanel .* for $name on"
}

show_log() {
	local line first=$((${#messages[@]} - SHOWN_MESSAGES))
	if [ -z "$log_is_open" ]; then
		echo
		skip messages "$NO_LOG"
	elif ((${#messages[@]})); then
		heading "Kernel messages since the boot, including those about faults that are now fixed"
		((first <= 0)) || echo "($first older ones are left out)"
		for line in "${messages[@]:(first > 0 ? first : 0)}"; do
			show "$line"
		done
	fi
}
