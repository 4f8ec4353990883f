# SPDX-License-Identifier: GPL-2.0-only
# Describe a PANEL and its wires.

. "$TOOLS/lib/entries.sh"

# How modules are marked
declare -gA MARKINGS=([vdd]='VCC, VDD' [gnd]='GND, VSS' [sclk]='SCK, CLK, D0' [mosi]='MOSI, DIN, D1'
	[dc_pin]='DC, A0, RS' [reset_pin]='RES, RST' [enable_pin]=E [rw_pin]=R/W [button]='Button to ground'
	[backlight_pin]="Backlight's switch" [vdd_pin]="VDD's switch" [vbat_pin]="VBAT's switch" [vcc_pin]="VCC's switch")

# tied_wires PANEL: print the panel's inputs that no pin of the board drives.
tied_wires() {
	local -n panel=$1
	case ${panel[bus]} in
	spi3) echo dc_pin ground ;;
	8080) [ "${panel[rd_pin]:-none}" != none ] || echo "rd_pin the panel's VDD" ;;&
	6800) [ "${panel[rw_pin]:-none}" != none ] || echo rw_pin ground ;;&
	8080 | 6800) [ "${panel[cs_pin]:-none}" != none ] || echo cs_pin ground ;;
	esac
}

describe_wiring() {
	local -n panel=$1
	local signal where name
	echo "Wire it to the $(board_title "$board") like this, with the power off:"
	while read -r signal where; do
		name=${signal%_pin}
		printf '  %-19s %s\n' "${MARKINGS[$signal]:-${name^^}}" "$where"
	done < <("${family}_wires" "$1" && tied_wires "$1")
	[[ ${panel[bus]} != spi* || ${panel_buses[${panel[panel]}]} != *8080* ]] || ! is_lcd "${panel[panel]}" ||
		echo "On a bare LCD, the clock is D6 and the data line is D7."
	[ "${panel[panel]}" != pcog12864p ] || echo "This panel is specified for a VDD of 2.9 to 3.1 V."
}

# describe PANEL: add it and its wiring to what the run will show.
describe() {
	local -n panel=$1
	local size=${panel_size[${panel[panel]}]} bus=${panel[bus]^^}
	size=${panel[width]:-${size%x*}}x${panel[height]:-${size#*x}}
	tell panels "Panel: ${panel[panel]^^}, $size, ${bus/SPI3/3-wire SPI} $(place_title "${panel[place]}")"
	tell panels "Settings: ${panel[written]//$'\n'/ }"
	tell wiring "$(describe_wiring "$1")"
}
