# SPDX-License-Identifier: GPL-2.0-only
# The words for the panel in a compiled overlay that setup did not build.
#
#   awk -f overlay-words.awk settings.tsv panels.tsv BOARD.pins DECOMPILED-SOURCE
#
# It prints "ours" or "stock" and then the words, one a line; or nothing, without a panel.

function number(text,    i, n) {
	sub(/^0x/, "", text)
	for (i = 1; i <= length(text); i++)
		n = n * 16 + index("0123456789abcdef", substr(text, i, 1)) - 1
	return n + 0
}

function cell(path, name, n,    cells) {
	split(value[path, name], cells, /[<> ]+/)
	return number(cells[n + 2])
}

# The label of the board's tree that a cell refers to
function label_at(path, name, n,    label) {
	for (label in fixups)
		if (index(fixups[label], path ":" name ":" 4 * n))
			return label
}

function pin_at(path, name, n) {
	return pin[label_at(path, name, 3 * n), cell(path, name, 3 * n + 1)]
}

function print_pin(word, path, name, otherwise) {
	if ((path, name) in value)
		print word "=" pin_at(path, name, 0)
	else if (otherwise)
		print word "=" otherwise
}

function print_switch(word, name, gpios,    path) {
	if (!((node, name) in value))
		return
	path = node_with[value[node, name]]
	print_pin(word "_pin", path, gpios)
	if (cell(path, gpios, 2))
		print word "_active_low"
}

function print_bus(    parent, fragment, label, signals, i) {
	parent = fragment = node
	sub(/\/[^\/]*$/, "", parent)
	sub(/\/__overlay__.*/, "", fragment)
	if ((node, "data-gpios") in value) {
		print "bus=" ((node, "enable-gpios") in value ? 6800 : 8080)
		for (i = 0; i < 8; i++)
			print "d" i "_pin=" pin_at(node, "data-gpios", i)
		for (i = split("dc cs reset", signals); i; i--)
			print_pin(signals[i] "_pin", node, signals[i] "-gpios", "none")
		for (i = split("wr rd enable rw", signals); i; i--)
			print_pin(signals[i] "_pin", node, signals[i] "-gpios")
	} else if (cell(node, "reg", 0) >= 60) {
		label = label_at(fragment, "target", 0)
		printf "bus=i2c\naddress=%x\n", cell(node, "reg", 0)
		print (bus[label] ? bus[label] : "i2c-path=" label)
		if ((parent, "clock-frequency") in value)
			print "speed=" cell(parent, "clock-frequency", 0)
		print_pin("reset_pin", node, "reset-gpios")
	} else {
		print "bus=spi\nspi0-" cell(node, "reg", 0) "\nspeed=" cell(node, "spi-max-frequency", 0)
		print_pin("dc_pin", node, "dc-gpios", "none")
		print_pin("reset_pin", node, "reset-gpios", "none")
	}
}

function print_property(name,    text) {
	text = value[node, name]
	if (text ~ /^</)
		print word[name] "=" cell(node, name, 0)
	else
		print word[name] (text == "" ? "" : "=" text)
}

FNR == 1 { file++ }
file < 4 && /^#/ { next }
file == 1 { split($0, column, "\t"); split(column[5], names, " "); word[names[1]] = $1; next }
file == 2 { ours[$2] = $1; known[$1]; next }
file == 3 && $1 == "pin" { pin[$4, $5] = $2 }
file == 3 && $1 == "bus" { bus[$3] = $2 }
file == 3 { next }

/[{]$/ { path = $1 == "/" ? "" : path "/" $1; next }
/^[ \t]*[}];/ { sub(/\/[^\/]*$/, "", path); next }
/;$/ {
	name = $1; text = $0
	sub(/;$/, "", name); sub(/;$/, "", text)
	value[path, name] = text = sub(/^[^=]*= /, "", text) ? text : ""
	if (path == "/__fixups__")
		fixups[name] = text
	if (name == "phandle")
		node_with[text] = path
	if (name != "compatible" || node)
		next
	sub(/^"/, "", text); sub(/("|\\0).*/, "", text)
	model = text
	gsub(/^.*,|(fb)?-i2c$/, "", model)
	sub(/r$/, "", model)
	if (text in ours) {
		node = path; kind = "ours"; panel = ours[text]
	} else if (model in known) {
		node = path; kind = "stock"; panel = model
	}
}

END {
	if (!node)
		exit
	print kind "\npanel=" panel
	print_bus()
	print_switch("vdd", "vdd-supply", "gpio")
	print_switch("vbat", "vbat-supply", "gpio")
	print_switch("vcc", "vcc-supply", "gpio")
	print_switch("backlight", "backlight", "gpios")
	word["solomon,com-invdir"] = "inverted"
	word["solomon,segment-no-remap"] = "normal"
	for (name in word)
		if ((node, name) in value)
			print_property(name)
}
