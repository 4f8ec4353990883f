# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The tests that use dt-schema. Its tools exit with 0 after most complaints, and
# skip a schema that is broken, so these tests go by what the tools print.

# shellcheck source=tests/dt/limits.sh
. "$DT/limits.sh"

SCHEMAS=Documentation/devicetree/bindings

silent() {
	local output
	output=$("$@" 2>&1) && [ -z "$output" ] && return
	echo "$output"
	return 1
}

# Ours, with the kernel's that it refers to and those of the overlays' other nodes.
process_schemas() {
	mkdir -p "$WORK/schemas/display"
	cp "$BINDING" "$WORK/schemas/display"
	cd "$SOURCE/$SCHEMAS" || return
	cp --parents -t "$WORK/schemas" spi/*peripheral-props.yaml spi/spi-controller.yaml \
		regulator/{fixed-,}regulator.yaml leds/backlight/gpio-backlight.yaml
	silent dt-mk-schema -j -o "$WORK/schema.json" "$WORK/schemas"
}

# validate ARGUMENT...: print what dt-validate finds, one line for each finding.
validate() {
	dt-validate -s "$WORK/schema.json" "$@" 2>&1
}

# matched COUNT LOG: the output of "validate -M" shows that the binding was
# applied to COUNT nodes.
matched() {
	local count
	count=$(grep -c '^.http://devicetree.org/schemas/display/monopanel.yaml#$' "$2" || true)
	((count == $1 && count > 0)) || die "the binding was applied to $count nodes, not $1"
}

# findings LOG: the first line of each complaint in the output of "validate -M".
findings() {
	sed -e '/^\t/d' -e '/: matched on schema(s)$/d' "$1"
}

examples_are_valid() {
	dt-extract-example "$BINDING" | compile_dts "$WORK/examples.dtb"
	validate -M -m "$WORK/examples.dtb" >"$WORK/examples.log"
	matched "$(grep -c 'compatible = ' "$BINDING")" "$WORK/examples.log"
	silent findings "$WORK/examples.log"
}

# The pairs of binding.cases, as NAME|PANEL COMMON|ACCEPTED|REJECTED.
pairs() {
	sed -e '/^#/d' -e '/^$/d' -e 's/ *| */|/g' "$DT/binding.cases"
}

# The start of a tree, with the short names that cases use
node_macros() {
	cat <<-EOT
		/dts-v1/;
		#define I2C reg = <0x3c>;
		#define SPI3 reg = <0>; spi-max-frequency = <20000000>;
		#define SPI4 SPI3 dc-gpios = PIN;
		#define SEVEN PIN, PIN, PIN, PIN, PIN, PIN, PIN
		#define DATA data-gpios = SEVEN, PIN; dc-gpios = PIN;
		#define I8080 DATA wr-gpios = PIN;
		#define M6800 DATA enable-gpios = PIN;
		#define PIN <&node 0 0>
		#define NODE <&node>
		#define BUS #address-cells = <1>; #size-cells = <0>;
		/ { node: node { gpio-controller; #gpio-cells = <2>; }; };
	EOT
}

# One tree for all the pairs, since starting dt-validate is what takes the time.
pairs_tree() {
	local name common accepted rejected panel all
	all=$(compatibles)
	node_macros
	while IFS='|' read -r name common accepted rejected; do
		read -r panel common <<<"$common"
		common="compatible = \"$(grep ",$panel$" <<<"$all")\"; $common"
		echo "/ { bus-$name { BUS"
		echo "	accepted-$name { $common $accepted };"
		echo "	rejected-$name { $common $rejected };"
		echo "}; };"
	done < <(pairs)
}

validate_pairs() {
	pairs_tree | compile_dts "$WORK/pairs.dtb"
	validate -M -l monopanel "$WORK/pairs.dtb" >"$WORK/pairs.log"
	matched $((2 * $(pairs | wc -l))) "$WORK/pairs.log"
	findings "$WORK/pairs.log" >"$WORK/pairs.findings"
}

pair_is_told_apart() {
	grep -F ": rejected-$1: " "$WORK/pairs.findings" || die "the wrong node was accepted"
	! grep -F ": accepted-$1: " "$WORK/pairs.findings" || die "the right node was rejected"
}

# Every property and compatible of the binding is in the manual.
binding_is_documented() {
	local name
	for name in $(compatibles) $(sed -n '/^properties:/,/^required:/ s/^  \([a-z][^ ]*\):.*/\1/p' "$BINDING"); do
		grep -qF "\`\`$name\`\`" "$TOP/Documentation/properties.rst" || die "$name is not documented"
	done
}

test_binding() {
	local name
	check dt/binding/processed process_schemas
	check dt/binding/yamllint silent yamllint -c "$SOURCE/$SCHEMAS/.yamllint" "$BINDING"
	check dt/binding/meta-schema silent \
		dt-doc-validate -u "$WORK/schemas" "$WORK/schemas/display/monopanel.yaml"
	check dt/binding/examples examples_are_valid
	check dt/binding/documented binding_is_documented
	check dt/binding/limits binding_has_the_drivers_limits
	check dt/binding/pairs validate_pairs
	for name in $(pairs | cut -d '|' -f 1); do
		check "dt/binding/rejects/$name" pair_is_told_apart "$name"
	done
}

# Validate the nodes that the overlays have added to the trees in $WORK/merged.
# The rest of those trees is not ours, and takes a long time.
merged_trees_are_valid() {
	local changes name count
	{
		echo '/dts-v1/; / { compatible = "foo"; model = "foo"; #address-cells = <1>; #size-cells = <1>; };'
		for changes in "$WORK"/merged/*.txt; do
			name=$(basename "$changes" .txt)
			echo "/ { ${name//-/_}: $name { gpio-controller; #gpio-cells = <2>; }; };"
			awk -v board="$name" -f "$DT/board.awk" "$changes"
		done
	} | compile_dts "$WORK/merged.dtb"
	validate -M -m "$WORK/merged.dtb" >"$WORK/merged.log"
	count=$(cat "$WORK"/merged/*.txt | grep -c '/display@[0-9a-f]* compatible ')
	matched "$count" "$WORK/merged.log"
	silent findings "$WORK/merged.log"
}

test_merged_trees() {
	check dt/overlays/valid merged_trees_are_valid
}
