# SPDX-License-Identifier: GPL-2.0-only
# The steps "headers", "module" and "driver". RELEASE is that of a kernel.

. "$TOOLS/lib/kernels.sh"
. "$TOOLS/check/lines.sh"

# module_file RELEASE [MODULE]: print it. modinfo goes by an index, which can be stale.
module_file() {
	local file
	file=$(modinfo -k "$1" -n "${2:-monopanel}" 2>/dev/null) && [[ -f $file || $file == *'(builtin)' ]] && echo "$file"
}

# fix_build RELEASE: say how to get the modules for it.
fix_build() {
	if has_headers "$1"; then
		fix "$AGAIN" "If the package is not installed, run this in the checkout: sudo make install"
	elif kernel_is_foreign; then
		fix "$(explain_foreign_kernel)"
	else
		fix "sudo apt update && sudo apt install $(headers_package "$1")" \
			"If apt does not have it, run \"sudo apt full-upgrade\", reboot and check again."
	fi
}

# explain_missing_module RELEASE
explain_missing_module() {
	local problem
	problem=$(kernel_problem "$1")
	if [[ ! -d /lib/modules/$1 && $(installed_kernels) ]]; then
		fault reboot "Linux $1 is running, but an upgrade has removed it."
		fix "sudo reboot"
	elif [ -n "$problem" ]; then
		fault kernel "$problem"
		fix "Install the board's current standard kernel, and reboot."
	elif has_headers "$1"; then
		ok headers installed
		fault module "The driver is not built for Linux $1."
		fix_build "$1"
	else
		fault headers "There are none for Linux $1, so the driver is not built."
		fix_build "$1"
	fi
}

# check_module RELEASE
check_module() {
	local file next kernels=(/lib/modules/*)
	if ! file=$(module_file "$1") && ! compgen -G '/sys/bus/*/drivers/monopanel-*' >/dev/null; then
		explain_missing_module "$1"
		return 1
	fi
	if has_headers "$1"; then ok headers installed; else ok headers "none, but the driver is built already"; fi
	if [ -f "$file" ]; then
		ok module "$file"
	elif [ -e /sys/module/monopanel/initstate ]; then
		note module "The driver is loaded, but not installed for Linux $1."
		fix_build "$1"
	else
		ok module "built into the kernel"
	fi

	((${#kernels[@]} > 1)) || return 0
	for next in $(kernels_in_use); do
		[[ $next == "$1" || $(module_file "$next") ]] || {
			note module "The driver is not built for Linux $next, which the next boot may start."
			fix_build "$next"
		}
	done
}

# check_driver RELEASE DEVICE: the module for its bus must be loaded.
check_driver() {
	local bus module message files
	bus_of bus "$2"
	module=monopanel-$bus
	if [ -d "$2/subsystem/drivers/$module" ]; then
		ok driver "$module is loaded"
		return
	fi

	files=$(grep -lsE "^\s*blacklist\s+${module/-/[-_]}\s*\$" {/etc,/run,/lib}/modprobe.d/*.conf)
	if ! module_file "$1" "$module" >/dev/null; then
		fault driver "$module is not built for Linux $1."
		fix_build "$1"
	elif [ -n "$files" ]; then
		fault driver "$module is blacklisted."
		fix "Remove its line from ${files//$'\n'/ and }, and reboot."
	elif last_message message "^(monopanel|${module/-/_}): (Unknown symbol|disagrees|version magic)"; then
		fault driver "$module does not fit this kernel." "$message"
		fix "sudo dkms remove monopanel/$(version) -k $1" "$AGAIN"
	else
		fault driver "$module is not loaded."
		fix "sudo modprobe $module"
	fi
	return 1
}
