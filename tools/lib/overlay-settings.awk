# SPDX-License-Identifier: GPL-2.0-only
# The settings of the panel in an overlay that setup did not build; see overlay.awk. This
# prints "ours" or "stock" and then the settings, one a line, or nothing without a panel.

function pin_at(path, name, n) {
	return pin_on[label_of[path, name, 3 * n], cell(path, name, 3 * n + 1)]
}

function print_pin(setting, path, name, otherwise) {
	if ((path, name) in value)
		print setting "=" pin_at(path, name, 0)
	else if (otherwise)
		print setting "=" otherwise
}

function print_switch(setting, name, gpios,    path) {
	if (!((node, name) in value))
		return
	path = node_with[value[node, name]]
	print_pin(setting "_pin", path, gpios)
	if (cell(path, gpios, 2))
		print setting "_active_low"
}

function print_bus(    parent, label, signals, i) {
	parent = node
	sub(/\/[^\/]*$/, "", parent)
	if ((node, "data-gpios") in value) {
		print "bus=" ((node, "enable-gpios") in value ? 6800 : 8080)
		for (i = 0; i < 8; i++)
			print "d" i "_pin=" pin_at(node, "data-gpios", i)
		for (i = split("dc cs reset", signals); i; i--)
			print_pin(signals[i] "_pin", node, signals[i] "-gpios", "none")
		for (i = split("wr rd enable rw", signals); i; i--)
			print_pin(signals[i] "_pin", node, signals[i] "-gpios")
	} else if (cell(node, "reg", 0) >= 60) {
		label = target_of(node)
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
		print setting[name] "=" cell(node, name, 0)
	else
		print setting[name] (text == "" ? "" : "=" text)
}

file == 1 { split($0, column, "\t"); split(column[5], names, " "); setting[names[1]] = $1 }
file == 2 { ours[$2] = $1; known[$1] }
file == 3 && $1 == "bus" { bus[$3] = $2 }
$1 == "phandle" { node_with[text] = path }

file == 4 && $1 == "compatible" && !node {
	sub(/^"/, "", text); sub(/("|\\0).*/, "", text)
	compatible = model = text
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
	setting["solomon,com-invdir"] = "inverted"
	setting["solomon,segment-no-remap"] = "normal"
	# ssd1307fb has 1 bit per pixel, and fbtft, which needs buswidth, has 16.
	if (kind == "stock" && compatible ~ /fb-i2c$/)
		print "fbdev_bpp=1"
	if (kind == "stock" && (node, "buswidth") in value) {
		print "fbdev_bpp=16"
		for (i = split("width height rotate bpp", names); i; i--)
			setting[names[i]] = names[i]
	}
	for (name in setting)
		if ((node, name) in value)
			print_property(name)
}
