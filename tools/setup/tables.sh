# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034 # The other parts read the tables.
# Load the tables of words, panels and products. Each file describes its columns.

declare -a word_names=() panel_names=() product_names=()
declare -A word_named word_kind word_values word_buses word_property word_help
declare -A panel_compatible panel_buses panel_hz panel_switches panel_size panel_largest
declare -A panel_contrast panel_bias7 panel_ratio panel_address panel_columns panel_takes
declare -A product_bus product_words word_aliases

# load_table FILE NAMES COLUMN...: add its first column to the array NAMES, and fill
# the other arrays by that.
load_table() {
	local -n names=$2
	local -a row columns=("${@:3}")
	local i
	while IFS=$'\t' read -ra row; do
		[[ ${row[0]:-#} != '#'* ]] || continue
		names+=("${row[0]}")
		for i in "${!columns[@]}"; do
			printf -v "${columns[i]}[${row[0]}]" %s "${row[i + 1]}"
		done
	done <"$TOOLS/data/$1"
}

load_tables() {
	local name alias
	load_table settings.tsv word_names word_{kind,values,buses,property,aliases,help}
	load_table panels.tsv panel_names panel_{compatible,buses,hz,switches,size,largest} \
		panel_{contrast,bias7,ratio,address,columns,takes}
	load_table products.tsv product_names product_{bus,words}
	for name in "${word_names[@]}"; do
		for alias in "$name" ${word_aliases[$name]//,/ }; do
			[ "$alias" = - ] || word_named[${alias//-/_}]=$name
		done
	done
}

# listed ITEM LIST: commas part the list.
listed() {
	[[ ,$2, == *,"$1",* && $1 != *,* ]]
}

# in_prose LIST: a,b,c as "a, b or c".
in_prose() {
	local text=${1//,/, }
	[[ $text != *,* ]] || text="${text%,*} or${text##*,}"
	echo "$text"
}

# applies_to NAME BUS
applies_to() {
	[ "${word_buses[$1]}" = - ] || listed "$2" "${word_buses[$1]}"
}
