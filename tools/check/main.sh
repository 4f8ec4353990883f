# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154 # The parts share their variables.
# monopanel check: walk the chain from the kernel's headers to the glass.
#
# Each link is a function check_LINK, which reports and fails if the link is broken.
# What the running system shows outranks what its files suggest: a link that is
# missing below a panel that works gets a note, and is no fault.

# shellcheck source=tools/lib/kernels.sh
. "$TOOLS/lib/kernels.sh"
# shellcheck source=tools/lib/advice.sh
. "$TOOLS/lib/advice.sh"
# shellcheck source=tools/check/report.sh
. "$TOOLS/check/report.sh"
# shellcheck source=tools/check/log.sh
. "$TOOLS/check/log.sh"
# shellcheck source=tools/check/tree.sh
. "$TOOLS/check/tree.sh"
# shellcheck source=tools/check/module.sh
. "$TOOLS/check/module.sh"
# shellcheck source=tools/check/lines.sh
. "$TOOLS/check/lines.sh"
# shellcheck source=tools/check/boot.sh
. "$TOOLS/check/boot.sh"
# shellcheck source=tools/check/bus.sh
. "$TOOLS/check/bus.sh"
# shellcheck source=tools/check/pins.sh
. "$TOOLS/check/pins.sh"
# shellcheck source=tools/check/probe.sh
. "$TOOLS/check/probe.sh"
# shellcheck source=tools/check/panel.sh
. "$TOOLS/check/panel.sh"
# shellcheck source=tools/check/picture.sh
. "$TOOLS/check/picture.sh"
# shellcheck source=tools/check/traffic.sh
. "$TOOLS/check/traffic.sh"

check_usage() {
	cat <<-'EOT'
		Usage: monopanel check

		Walk the chain from the kernel's headers to the glass, stop at the first broken
		link, and say how to mend it. List the panels that work. This changes no
		setting and no picture, and its output is fit for a bug report.

		Without root, some links cannot be seen; they are marked "skip".

		Exit status: 0 no fault, 1 a fault, 2 wrong words, 3 no panel is set up,
		4 it takes root to tell.
	EOT
}

describe_system() {
	local system='' line
	[ ! -r /etc/os-release ] || while read -r line; do
		[[ ! $line =~ ^PRETTY_NAME=\"?([^\"]*) ]] || system=${BASH_REMATCH[1]}
	done </etc/os-release
	fact Version "monopanel $(version)"
	fact Board "${board_model:-unknown}"
	fact System "${system:-unknown}"
	fact Kernel "$release $machine"
	[ -z "$loader" ] || fact Boot "$boot_config"
	for line in "${boot_text[@]}"; do
		fact '' "$line"
	done
	slurp line /sys/module/monopanel/parameters/options
	[[ -z $line || $line == '(null)' ]] || fact Options "$line"
	echo
}

# check_panel NODE DEVICE: either can be empty. The links go by $node, $device and $bus.
check_panel() {
	local node=$1 device=$2 bus=parallel
	[ ! "$device/subsystem" -ef /sys/bus/i2c ] || bus=i2c
	[ ! "$device/subsystem" -ef /sys/bus/spi ] || bus=spi

	name_panel
	if is_bound "$device"; then
		describe_panel
		check_shared_pads && check_answer && check_blanking && check_holders &&
			check_errors && check_speed
	else
		check_bus && check_address && check_driver && check_pins && check_probe
	fi
}

check_all() {
	local i
	check_module && check_boot || return 0
	for i in "${!nodes[@]}"; do
		check_panel "${nodes[i]}" "${devices[i]}" || true
	done
}

main() {
	case ${1:-} in
	'') ;;
	-h | --help) check_usage && return ;;
	*) fail 2 "check takes no words, so not '$1'; see monopanel check --help" ;;
	esac

	export LC_ALL=C
	cd /
	read -r release machine < <(uname -rm)
	find_board / 2>/dev/null # The link "boot line" reports a file that cannot be read.
	find_panels
	read_boot_file
	read_log

	describe_system
	check_all
	show_log
	conclude
}
