# SPDX-License-Identifier: GPL-2.0-only
# Read a decompiled overlay for a Beagle board. A second program uses the results:
#
#   awk -f overlay.awk -f PROGRAM settings.tsv panels.tsv BOARD.pins DECOMPILED-SOURCE
#
#   value[PATH, NAME]      each property, as dtc prints it
#   label_of[PATH, NAME, N]  the label of the board's tree that its cell N refers to
#   pin_on[BANK, LINE]     the header pin of a GPIO

function number(text,    i, n) {
	for (i = 3; i <= length(text); i++)
		n = n * 16 + index("0123456789abcdef", substr(text, i, 1)) - 1
	return n + 0
}

function cell(path, name, n,    cells) {
	split(value[path, name], cells, /[<> ]+/)
	return number(cells[n + 2])
}

# The label of the board's node that the fragment with this path changes
function target_of(path,    steps) {
	split(path, steps, "/")
	return label_of["/" steps[2], "target", 0]
}

FNR == 1 { file++ }
file < 4 && /^#/ { next }
file == 3 && $1 == "pin" { pin_on[$4, $5] = $2 }
file == 4 && /[{]$/ { path = $1 == "/" ? "" : path "/" $1 }
file == 4 && /^[ \t]*[}];/ { sub(/\/[^\/]*$/, "", path); next }

file == 4 && /;$/ {
	name = $1; text = $0
	sub(/;$/, "", name); sub(/;$/, "", text)
	value[path, name] = text = sub(/^[^=]*= /, "", text) ? text : ""
	# A reference to the board's tree is "PATH:NAME:OFFSET".
	for (i = path == "/__fixups__" ? split(text, references, /"|\\0/) : 0; i; i--)
		if (split(references[i], part, ":") == 3)
			label_of[part[1], part[2], part[3] / 4] = name
}
