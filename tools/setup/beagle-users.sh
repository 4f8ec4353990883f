# SPDX-License-Identifier: GPL-2.0-only
# What else uses a Beagle board's pins: the panel's own bus, the board as it will boot, the
# overlays that it loads, and the kernel that is running. Each function that is named
# *_user prints what holds a pin, and after a tab how to free it.

. "$TOOLS/setup/files.sh"
. "$TOOLS/setup/running.sh"

# uboot_has NAME: U-Boot reads a line literally, and any value turns a switch on, even 0.
uboot_has() {
	[ "$loader" = uenv ] && grep -a "^[[:blank:]]*$1=" "$boot_config" | tail -n 1 | grep -aq '=.'
}

# board_user PIN
board_user() {
	local tag name model=$board_model
	[[ -n $model || $loader != uenv ]] || model=$(uenv_value "$boot_config" dtb)
	model=${model,,}
	for tag in $(user_tags "$1" "${model%.dtb}"); do
		for name in ${tag_unless[$tag]:-}; do
			! uboot_has "$name" || continue 2
		done
		name=${tag_unless[$tag]:-}
		[ "$loader" = uenv ] || name=''
		printf '%s\t%s\n' "${tag_user[$tag]}" "${name:+add ${name%% *}=1 to uEnv.txt${board_model:+ and reboot}}"
		return
	done
}

# overlay_claims [ENTRY...]: print each overlay's name before its lines from beagle-claims.awk.
# Those entries are about to go, and have the name -.
overlay_claims() {
	local name shown i
	while read -r name _; do
		shown=${name##*/}
		for i; do [ "${entry_name[i]}" != "$name" ] || shown=-; done
		ask_overlay "$(overlay_file "$name")" "$TOOLS/setup/beagle-claims.awk" | name=$shown awk '{ print ENVIRON["name"], $0 }'
	done < <(loaded_overlays "$loader" "$draft$boot_config" '')
}

# overlay_user PANEL CLAIMS SIGNAL PIN MODE: an overlay that will not share the pin.
overlay_user() {
	local -n panel=$1
	local name pin how fix="take that out of ${boot_config##*/}"
	while read -r name pin how; do
		[[ $pin == "$4" && $name != - ]] || continue
		if (($5 != 7)); then
			[[ ${how//"mode$5"/} == *@(mode|gpio)* ]] || continue
		elif [[ $3 == @(cs|cs1|mosi|sclk) && $how == *our-bus* && ${bus_controller[${panel[host]}]:-} == spi-gpio ]]; then
			continue
		elif [[ ${panel[host]} == spi && " $how " == *" spi-$3 "* ]]; then
			if [[ $how == *vdd* || -v panel[vdd_pin] ]]; then
				fix="switch neither panel's VDD, as one would feed the other"
			elif [[ $how == *unshared* ]]; then
				fix="set that panel up again, so that it can share the pin"
			else
				continue
			fi
		fi
		printf 'the overlay %s\t%s\n' "$name" "$fix"
		return
	done <<<"$2"
}

# pin_user PANEL CLAIMS SIGNAL PIN MODE: whatever keeps the signal off that pin.
pin_user() {
	local -n panel=$1
	local found=''
	[[ " $(bus_signals "$1")" == *" $3=$4:"* ]] || found=$(board_user "$4")
	[ -n "$found" ] || found=$(overlay_user "$@")
	[[ -n $found || -z $board_model || $2 == *" $4 "* ]] || found=$(running_user "$4" "${bus_controller[${panel[host]}]:-}")
	printf %s "$found"
}

# free_pin PANEL CLAIMS SIGNAL PIN...: print a pin that would do, and is none of those.
free_pin() {
	local pin
	for pin in $(idle_pins "${board_model,,}"); do
		[[ " ${*:4} $2" == *" $pin "* || -n $(pin_user "$1" "$2" "$3" "$pin" 7) ]] || { echo "$pin" && return; }
	done
}

# beagle_check PANEL TAKEN [ENTRY...]: refuse the pins that are in use once those entries have
# gone, all in one go.
beagle_check() {
	local -n panel=$1 taken=$2
	local claims own gpios named signal pin mode found other fix refusals=()
	claims=$(overlay_claims "${@:3}") own=$(bus_signals "$1") gpios=$(gpio_signals "$1")
	[ "${bus_controller[${panel[host]}]:-}" != spi-gpio ] || own+=" cs1=${panel[cs1_pin]}:7" gpios=${gpios/cs1=${panel[cs1_pin]}:7/}
	named="${!taken[*]} ${own//[=:]/ } ${gpios//[=:]/ }"
	[[ -z $board_model || -r $SYSFS/kernel/debug/gpio ]] ||
		note "Without root and debugfs, setup cannot see which pins are in use right now."

	for signal in $own; do
		IFS='=:' read -r signal pin mode <<<"$signal"
		found=$(pin_user "$1" "$claims" "$signal" "$pin" "$mode") fix=${found#*$'\t'}
		[ -z "$found" ] || refusals+=("The bus needs $pin for ${signal^^}, but it is used by ${found%$'\t'*}.${fix:+ ${fix^}.}")
	done
	for signal in $gpios; do
		IFS='=:' read -r signal pin mode <<<"$signal"
		found=$(pin_user "$1" "$claims" "$signal" "$pin" "$mode")
		[[ ! $own =~ ([a-z0-9]+)=$pin: ]] || found="the panel's own bus, as ${BASH_REMATCH[1]^^}"$'\t'
		[ -n "$found" ] || continue
		other=$(free_pin "$1" "$claims" "$signal" "$named") fix=${found#*$'\t'}
		named+=" $other" signal=${signal/cs1/cs}_pin signal=${signal/button_pin/button}
		[ -z "$other" ] || fix="name another pin, such as $signal=$other${fix:+, or $fix}"
		fix=${fix:-the board has no other pin left}
		refusals+=("$signal=$pin is used by ${found%$'\t'*}. ${fix^}.")
	done
	((${#refusals[@]} == 0)) || fail 2 "$(printf '%s\n' "${refusals[@]}" | sed '2,$s/^/monopanel: /')"
}
