# SPDX-License-Identifier: GPL-2.0-only
# A panel on a Raspberry Pi: who has its pins, and where its wires go. Its "host" is its
# port, such as i2c1 or spi0-0, or empty if its bus has no pins of its own.

. "$TOOLS/lib/entries.sh"

# The default pins of the overlays
declare -gA PI_WIRING=([dc]=24 [reset]=25 [cs]=26 [wr]=27 [enable]=27
	[d0]=16 [d1]=17 [d2]=18 [d3]=19 [d4]=20 [d5]=21 [d6]=22 [d7]=23)

# pi_defaults PANEL
pi_defaults() {
	local -n panel=$1
	local signal
	for signal in $(needed_signals "${panel[bus]}"); do
		: "${panel[${signal}_pin]:=${PI_WIRING[$signal]}}"
	done
	case ${panel[bus]}:${panel[i2c-path]:-} in
	i2c:) panel['host']=${panel[port]:-i2c1} ;;
	spi*) panel['host']=${panel[port]:-spi0-0} ;;
	*) panel['host']='' ;;
	esac
}

# pi_claims NAME[,PARAMETER...] [BUS]: print SIGNAL GPIO for the pins that an overlay or a
# parameter of the board takes, unless they are those of that bus.
pi_claims() {
	local name=${1%%,*} pattern bus pins pair parameters
	local -A claims=()
	while IFS=$'\t' read -r pattern bus pins; do
		[[ $pattern != 5:* || $board_model == *" 5"* || $name == *-pi5 ]] || continue
		# shellcheck disable=SC2053 # A pattern
		[[ $name != ${pattern#5:} ]] || break
	done <"$TOOLS/data/pi-pins.tsv"
	[ "${bus:--}" != "${2:-}" ] || return 0
	for pair in $pins; do
		[[ $name =~ -([0-9])cs && $pair == cs[${BASH_REMATCH[1]}-9]=* ]] || claims[${pair%=*}]=${pair#*=}
	done
	IFS=, read -ra parameters <<<"${1#"$name"}"
	for pair in "${parameters[@]}"; do
		if [[ $pair =~ ^pins_([0-9]+)_([0-9]+) ]]; then
			claims=([sda]=${BASH_REMATCH[1]} [scl]=${BASH_REMATCH[2]})
		elif [[ $pair =~ ^(.+)_pin=([0-9]+)$ || $pair =~ ^(gpio|gpiopin|interrupt)=([0-9]+)$ ||
			($pair =~ ^(.+)=([0-9]+)$ && -n ${claims[${BASH_REMATCH[1]}]:-}) ]]; then
			claims[${BASH_REMATCH[1]}]=${BASH_REMATCH[2]}
		elif [ "$pair" = no_miso ]; then
			unset 'claims[miso]'
		fi
	done
	for name in "${!claims[@]}"; do echo "${name// /} ${claims[$name]}"; done
}

# host_claims HOST: the same for a bus, as config.txt has it or as setup will add it.
host_claims() {
	local line
	[ -n "$1" ] || return 0
	line=$(bus_line "${1%-*}" | cut -f 2)
	[[ $1 == spi0-? ]] || serves "$line" "$1" || line=''
	line=${line:-=$(bus_overlay_for "$1")}
	pi_claims "${line#*=}"
}

# gpio_buses: print PATH, NUMBER and TEXT for each line that makes an I2C bus of two GPIOs. The
# firmware names its node after the number. That is - if the kernel chooses it.
gpio_buses() {
	local text number
	while IFS=$'\t' read -r _ _ text; do
		[[ $text == dtoverlay=i2c-gpio?([,:]*) ]] || continue
		number=-
		[[ ! $text =~ [,:]bus=([0-9]{1,3})(,|$) ]] || number=$((10#${BASH_REMATCH[1]}))
		printf '/i2c@%x %s %s\n' "${number/-/0}" "$number" "$text"
	done <<<"$config_lines"
}

# offer_bus OWNER BUS: if a line has made another I2C bus of the pins, say how to use that.
offer_bus() {
	local path text setting=''
	[[ ! $1 =~ ^dtoverlay=(i2c[0-6]) ]] || setting=${BASH_REMATCH[1]}
	while read -r path _ text; do
		[ "$text" != "$1" ] || setting=i2c-path=$path
	done < <(gpio_buses)
	[[ -z $setting || $2 != i2c* ]] || echo " To put the panel on that bus, run this again with: $setting"
}

# pi_users [ENTRY...]: print what may take pins, and after a tab its name. Those entries do not
# count. A panel's overlay turns its bus on. Of the board's parameters, the last value counts.
pi_users() {
	local text pair i name
	local -A switched=()
	while IFS=$'\t' read -r _ _ text; do
		case $text in
		dtoverlay=gpio-key,*label=monopanel-*) ;;
		dtoverlay=*) loads_panel "$text" || printf '%s\t%s\n' "${text#*=}" "$text" ;;
		dtparam=* | enable_uart=*)
			while read -rd , pair; do
				[ -z "${pair%%=*}" ] || switched[${pair%%=*}]=$pair
			done <<<"$(parameters_of board "$text"),"
			;;
		esac
	done <<<"$config_lines"
	[ -z "$(bus_line spi0)" ] || unset 'switched[spi]'
	for name in "${!switched[@]}"; do
		[[ ${switched[$name]} == *=@(off|no|false|0) ]] || printf '%s\t%s\n' "$name" "${switched[$name]} in config.txt"
	done
	for i in "${!entry_at[@]}"; do
		name=${entry_place[i]%%-*}
		[[ " $* " == *" $i "* || $name != @(i2c|spi)* || -n $(bus_line "${name/%i2c/i2c1}") ]] ||
			printf '%s\t%s\n' "$name" "the bus of the panel $(place_title "${entry_place[i]}")"
	done
}

# pi_refuse_port PANEL
pi_refuse_port() {
	local -n panel=$1
	local port=${panel[port]:-}
	[[ $port != qwiic && $port != grove ]] || fail 2 "A Raspberry Pi has no $port socket."
	[[ ${panel[bus]} != spi* || ! -v panel[cs_pin] ]] ||
		fail 2 "On a Raspberry Pi, choose the chip select with spi0-0 (GPIO 8) or spi0-1 (GPIO 7), and not with cs_pin."
	[[ $port != spi[03-6]-2 ]] || fail 2 "The bus ${port%-*} has only the chip selects 0 and 1. Use ${port%-*}-1."
	case $(pi_generation "$board_model"):$port in
	[0-3]:@(i2c[2-6]|spi[3-6]-?) | 4:i2c2 | 5:@(i2c[4-6]|spi[46]-?|spi2-2)) ;;
	[0-4]:spi2-?) [[ $board_model != *Module* ]] || return 0 ;;
	*) return 0 ;;
	esac
	fail 2 "The $board_model has no ${port%-*} for a panel. Use i2c1, spi0-0 or spi0-1."
}

# pi_check PANEL TAKEN [ENTRY...]: refuse the pins that are in use, once those entries have gone.
pi_check() {
	local -n panel=$1 taken=$2
	local bus=${panel[host]%-*} claim user pin
	pi_refuse_port "$1"
	while read -r _ claim user; do
		[ "i2c$claim" != "$bus" ] || fail 2 "The bus /dev/i2c-$claim is made by $user.$(offer_bus "$user" "$bus")"
	done < <(gpio_buses)
	while IFS=$'\t' read -r claim user; do
		while read -r _ pin; do taken["$pin"]=$user; done < <(pi_claims "$claim" "$bus")
	done < <(pi_users "${@:3}")
	while read -r _ pin; do
		[[ ! -v taken[$pin] ]] || fail 2 "The bus $bus needs GPIO $pin, which belongs to ${taken[$pin]}.$(offer_bus "${taken[$pin]}" "$bus")"
		taken["$pin"]="the panel's bus, $bus"
	done < <(host_claims "${panel[host]}" | sort -uk 2)
	refuse_shared_pins "$1" "$2"
}

# pi_wires PANEL: print each wire's signal and its pin.
pi_wires() {
	local -n panel=$1
	local signal pin claims path text
	if [ "${panel[bus]}" = i2c ]; then
		printf '%s\n' "vdd pin 1 (3.3 V)" "gnd pin 6 (ground)"
	else
		printf '%s\n' "vdd pin 17 (3.3 V)" "gnd pin 20 (ground)"
	fi
	claims=$(host_claims "${panel[host]}")
	while read -r path _ text; do
		[ "$path" != "${panel[i2c-path]:-}" ] || claims=$(pi_claims "${text#*=}" | sed s/^i2c_gpio_//)
	done < <(gpio_buses)
	while read -r signal pin; do
		echo "${signal/%cs[0-9]/cs} $(pi_position "$pin")"
	done < <(for signal in scl sda sclk mosi "cs${panel[host]#*-}"; do sed -n "/^$signal /p" <<<"$claims"; done && wired_pins "$1")
}
