# SPDX-License-Identifier: GPL-2.0-only
# Print the header pins that an overlay wants, one a line; see lib/overlay.awk. Each is
# followed by the ways in which it does:
#
#   modeN               it muxes the pad so, or uses the bus that does
#   gpio                it asks for the GPIO, or puts the pin's second pad to use
#   named               it has a label or a node that starts with the pin's name, as
#                       those do that take their pads from the board's tree; or it parks
#                       the second pad
#   our-bus             for this driver's SPI bus of GPIOs
#   spi-dc, spi-reset   for that signal of one of this driver's SPI panels,
#   unshared, vdd       which holds the pad itself, or has its VDD switched

function claim(pin, how) {
	if (pin in known && !index(claims[pin] " ", " " how " "))
		claims[pin] = claims[pin] " " how
}

function claim_name(name) {
	name = toupper(name)
	if (match(name, /^(P[1289]|HAT)[-_][0-9][0-9]/))
		claim(substr(name, 1, RLENGTH - 3) "_" substr(name, RLENGTH - 1, 2), "named")
}

# The overlay does not say how many cells a pad has. A third is only ever a mode.
function claim_pads(mux, cells,    word, count, width, i, mode) {
	gsub(/[<>]/, "", cells)
	count = split(cells, word)
	width = mux == "am33xx_pinmux" && count % 3 == 0 ? 3 : 2
	for (i = 3; i <= count; i += 3)
		if (number(word[i]) > 7 || number(word[i - 2]) % 4)
			width = 2
	for (i = 1; i < count; i += width) {
		mode = number(word[i + width - 1]) % 8
		claim(at[mux, number(word[i])], "mode" mode)
		claim(twin[mux, number(word[i])], mode == 7 ? "named" : "gpio")
	}
}

function claim_gpio(bank, line, node, property,    pin) {
	pin = pin_on[bank, line]
	claim(pin, "gpio")
	if (node ~ /\/spi-monopanel$/)
		claim(pin, "our-bus")
	if (!ours || !((node, "spi-max-frequency") in value) || property !~ /^(dc|reset)-gpios$/)
		return
	claim(pin, "spi-" substr(property, 1, length(property) - 6))
	if ((node, "pinctrl-0") in value)
		claim(pin, "unshared")
	if ((node, "vdd-supply") in value)
		claim(pin, "vdd")
}

function claim_bus(label,    signal, count, part) {
	for (count = split(buses[label], signal); count > 3; count--) {
		split(signal[count], part, /[=:]/)
		claim(part[2], "mode" part[3])
	}
}

file == 3 && $1 == "bus" { buses[$3] = $0 }

file == 3 && $1 == "pin" {
	known[$2]
	label = $4 ~ /_/ ? substr($4, 1, index($4, "_")) "pmx0" : "am33xx_pinmux"
	if (split($3, pads, ",") == 2)
		twin[label, number(pads[2])] = $2
	if ($3 != "-")
		at[label, number(pads[1])] = $2
}

file == 4 && /monopanel/ { ours = 1 }
file == 4 && (/[{]$/ || path == "/__fixups__") { claim_name($1) }

END {
	for (key in label_of)
		if (split(key, part, SUBSEP) && part[2] ~ /gpios?$/)
			claim_gpio(label_of[key], cell(part[1], part[2], part[3] + 1), part[1], part[2])
	for (key in value) {
		split(key, part, SUBSEP)
		if (part[2] == "pinctrl-single,pins")
			claim_pads(target_of(part[1]), value[key])
		else if (part[2] == "gpio-hog" && (part[1], "gpios") in value)
			claim_gpio(target_of(part[1]), cell(part[1], "gpios", 0))
		else if (part[2] == "reg" && split(part[1], steps, "/") == 4)
			claim_bus(target_of(part[1]))
	}
	for (pin in claims)
		print pin claims[pin]
}
