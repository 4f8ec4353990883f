# SPDX-License-Identifier: GPL-2.0-only
# --help and --complete, from the tables.

. "$TOOLS/lib/entries.sh"

usage() {
	cat <<-'EOT'
		Usage: monopanel setup [OPTION...] [SETTING...]

		Add a panel to the boot file, and print how to wire it. Without settings,
		setup looks for a panel on the header's I2C bus.

		  sudo monopanel setup
		  sudo monopanel setup panel=sh1106 bus=i2c rotate=180
		  sudo monopanel setup module=nokia5110
		  sudo monopanel setup contrast=40

		Settings with product= or bus= describe a whole panel. They replace the one
		at that address or chip select, or add one. Other settings change the panel
		that is set up, or add one if there is none. NAME=default takes a setting out.

		  -n, --dry-run     Show the change, but do not make it.
		  -y, --yes         Ask nothing, and accept what setup proposes.
		      --list        List the known modules. Add a controller, a size in pixels
		                    or a size in inches to see only those.
		      --remove      Remove all panels, or the one whose address or label you add.
		      --convert     Replace another driver's overlay, and keep its parameters.
		      --move        Give the panel another address or bus.
		      --root DIR    Work on an SD card whose root or boot partition is at DIR.
		      --board NAME  Name the board, if the SD card does not tell it.

		These are the settings. Separate them with spaces or commas. A PIN is 25,
		GPIO25 or pin22 on a Raspberry Pi, P9.12 on a BeagleBone, or none.

	EOT
	local spellings help
	while IFS=$'\t' read -r spellings help _; do
		fold -sw 76 <<<"$spellings" | sed 's/^/  /'
		fold -sw 72 <<<"$help" | sed 's/^/      /'
	done < <(setting_groups)
	printf '\n%s\n' "Panels: ${panel_names[*]}" "Products: ${product_names[*]}" "Boards: ${BOARDS[*]}" | fold -sw 79
}

# values_of NAME: print those that can be listed.
values_of() {
	case ${setting_kind[$1]}:$family in
	panel:*) echo "${panel_names[*]}" ;;
	module:*) load_modules && echo "${module_names[*]}" ;;
	product:*) echo "${product_names[*]}" ;;
	port:*) echo "${USUAL_PORTS[*]}" ;;
	flag:*) echo on off ;;
	pin:pi) echo none GPIO{2..27} ;;
	pin:beagle) read_board "$board" && echo none "$(all_pins)" ;;
	text:*) ;;
	*) [[ ${setting_values[$1]} == *..* ]] || echo "${setting_values[$1]//,/ }" ;;
	esac
}

# completions TEXT: print what a setting that starts so can be, one a line. NAME= is unfinished.
completions() {
	local name=${1%%=*} one
	find_board /
	if [ "$1" = --board ]; then
		printf '%s\n' "${BOARDS[@]}"
	elif [[ $1 != ?*=* ]]; then
		for name in "${setting_names[@]}"; do
			if [ "${setting_kind[$name]}" = flag ]; then echo "$name"; else echo "$name="; fi
		done
	elif [[ -n ${setting_named[${name//-/_}]:-} ]]; then
		for one in $(values_of "${setting_named[${name//-/_}]}"); do
			echo "$name=$one"
		done
	fi
}
