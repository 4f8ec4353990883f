# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # setup has the words, and find_board the board.
# What else uses a Beagle board's pins: the panel's own bus, the board as it will
# boot, the overlays that it loads, and the kernel that is running.

# shellcheck source=tools/setup/beagle-running.sh
. "$TOOLS/setup/beagle-running.sh"

# U-Boot reads a line literally, and any value turns a switch on, even 0.
uboot_has() {
	[ "$loader" = uenv ] && grep -a "^[[:blank:]]*$1=" "$boot_config" | tail -n 1 | grep -aq '=.'
}

# board_user PIN: print what the board uses it for, and after a tab how to stop that.
board_user() {
	local tag name model=${board_model:-}
	[[ -n $model || ${loader:-} != uenv ]] || model=$(uenv_value "$boot_config" dtb)
	model=${model,,}
	for tag in $(user_tags "$1" "${model%.dtb}"); do
		for name in ${board_unless[$tag]:-}; do
			! uboot_has "$name" || continue 2
		done
		name=${board_unless[$tag]:-}
		[ "$loader" = uenv ] || name=''
		printf '%s\t%s\n' "${board_users[$tag]}" \
			"${name:+add ${name%% *}=1 to uEnv.txt${board_model:+ and reboot}}"
		return
	done
}

# The pins that the board never uses, nor its buses.
idle_pins() {
	local pin
	for pin in $(beagle_pins); do
		[[ ${board_buses[*]} == *"=$pin:"* || -n $(user_tags "$pin" "${board_model,,}") ]] || echo "$pin"
	done
}

# Fill the caller's uses[PIN] with lines of NAME, a tab and the words of
# beagle-claims.awk; and its released[PIN] for the overlays that are to go.
read_overlays() {
	local name file pin how going
	while read -r name _; do
		file=$(overlay_file "$name")
		[ -f "$file" ] || continue
		going=$(printf '%s\n' "${replaced[@]}" | grep -cxF -- "$name") || true
		while read -r pin how; do
			if ((going)); then released[$pin]=1; else uses[$pin]+=$name$'\t'$how$'\n'; fi
		done < <(fdtdump "$file" 2>/dev/null | awk -f "$TOOLS/setup/beagle-claims.awk" "$board_table" -)
	done < <(loaded_overlays "$loader" "$boot_config")
}

# overlay_user SIGNAL PIN MODE: as board_user, for an overlay that will not share the pin.
overlay_user() {
	local name how mend
	while IFS=$'\t' read -r name how; do
		[ -n "$name" ] || continue
		mend="take that out of ${boot_config##*/}"
		if (($3 != 7)); then
			[[ ${how//"mode$3"/} == *@(mode|gpio)* ]] || continue
		elif [[ $1 == @(cs|cs1|mosi|sclk) && $how == *our-bus* && $controller == spi-gpio ]]; then
			continue
		elif [[ $beagle_bus == spi && " $how " == *" spi-$1 "* ]]; then
			if [[ $how == *vdd* || ${word[vdd_pin]:-none} != none ]]; then
				mend="switch neither panel's VDD, as one would feed the other"
			elif [[ $how == *unshared* ]]; then
				mend="set that panel up again, so that it can share the pin"
			else
				continue
			fi
		fi
		printf 'the overlay %s\t%s\n' "${name##*/}" "$mend"
		return
	done <<<"${uses[$2]:-}"
}

# pin_user SIGNAL PIN MODE: as board_user, for whatever keeps the signal off that pin.
pin_user() {
	local found=''
	[[ " ${bus_pins[*]} " == *" $1=$2:"* ]] || found=$(board_user "$2")
	[ -n "$found" ] || found=$(overlay_user "$@")
	[[ -n $found || -z $board_model || -n ${uses[$2]:-}${released[$2]:-} ]] ||
		found=$(running_user "$2" "$controller")
	printf '%s' "$found"
}

# free_pin_for SIGNAL: print a pin that would do, and is not in the caller's named.
free_pin_for() {
	local pin
	for pin in $(idle_pins); do
		[[ -v named[$pin] || -v taken[$pin] || -n ${uses[$pin]:-} || -n $(pin_user "$1" "$pin" 7) ]] ||
			{ echo "$pin" && return; }
	done
}

# refuse_gpio SIGNAL PIN USER MEND: add the line for a signal that could go elsewhere.
refuse_gpio() {
	local name=${1/cs1/cs}_pin other mend
	[ "$1" != button ] || name=button
	other=$(free_pin_for "$1")
	[ -z "$other" ] || named[$other]=$1
	mend=${other:+"name another pin, such as $name=$other"}
	[[ -z $mend || -z $4 ]] || mend+=', or '
	mend+=$4
	refusals+=("$name=$2: that pin is used by $3; ${mend:-the board has no other left}")
}

# Refuse the pins that are in use, all in one go.
beagle_check() {
	local controller='' bus_pins=() signals pair signal pin found refusals=()
	local -A uses=() released=() named=() bus_signal=()
	find_beagle_bus
	[ "$beagle_bus" = parallel ] || look_up_bus "$beagle_bus"
	mapfile -t signals < <(beagle_signals)
	if [[ $controller == spi-gpio ]]; then
		bus_pins+=("cs1=${board_wiring[cs1]}:7")
		mapfile -t signals < <(beagle_signals | grep -v ^cs1=)
	fi
	read_overlays
	[ -z "$board_model" ] || note_if_blind

	for pair in "${signals[@]}"; do named[${pair#*=}]=${pair%=*}; done
	for pair in "${bus_pins[@]}"; do
		signal=${pair%=*} pin=${pair#*=} pin=${pin%:*}
		bus_signal[$pin]=${signal^^} named[$pin]=$signal
		found=$(pin_user "$signal" "$pin" "${pair#*:}")
		[ -z "$found" ] ||
			refusals+=("the bus needs $pin for ${signal^^}, but it is used by ${found/$'\t'/; }")
	done
	for pair in "${signals[@]}"; do
		signal=${pair%=*} pin=${pair#*=}
		found=${bus_signal[$pin]:+"the panel's own bus, as ${bus_signal[$pin]}"$'\t'}
		[ -n "$found" ] || found=$(pin_user "$signal" "$pin" 7)
		[ -z "$found" ] || refuse_gpio "$signal" "$pin" "${found%$'\t'*}" "${found#*$'\t'}"
	done
	((${#refusals[@]} == 0)) || fail 2 "$(printf '%s\n' "${refusals[@]}" | sed '2,$s/^/monopanel: /')"
}
