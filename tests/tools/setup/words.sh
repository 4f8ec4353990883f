# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154 # The command's own parts share these variables.
# The words, the options and their completion.

# The table is long, so it skips the boot files and calls the command's parts.
test_words() {
	local line expected actual status wrong=0
	# shellcheck source=/dev/null
	. "$TOP/tools/lib/common.sh" && . "$TOP/tools/setup/main.sh"
	load_tables
	family=pi board_model=''
	declare -A given=() word=() taken=()
	while IFS= read -r line; do
		expected=${line##* | } status=0
		actual=$(exec 2>&1 && read_words "${line% | *}" && complete_panel && refuse_impossible &&
			pi_defaults && refuse_shared_pins && given_words) || status=$?
		if [[ $expected == '! '* ]]; then
			[[ $status == 2 && $actual == "monopanel: "*"${expected#! }"* ]]
		else
			[[ $status == 0 && ${actual//$'\n'/ } == "$expected" ]]
		fi && continue
		echo "$line: status $status, $actual"
		wrong=1
	done < <(grep '^[^#]' "$TOP/tests/tools/setup/words.cases")
	return $wrong
}

test_sh1107_on_its_side() {
	pi_card
	setup sh1107 128x64
	said "size=64x128 rotate=90"
	setup size=64x128 rotate=90
	[[ $output != *"on its side"* ]]
}

first_column() {
	grep -v '^#' "$TOP/$1" | cut -f 1 | sort
}

test_options() {
	pi_card
	refuses 2 "did you mean --dry-run?" --dryrun sh1106
	refuses 2 "did you mean panel=sh1106?" --panel=sh1106
	refuses 2 "did you mean --board=beagleplay?" --board beagelplay
	refuses 2 "could keep it from booting" --board beaglebone sh1106
	refuses 2 "is not a directory" --root '' sh1106
	refuses 2 "did you mean rotate=90?" sh1106 rotat=90
	refuses 0 "+dtoverlay=monopanel-i2c,panel=sh1106" --dry-run sh1106
	rm "$config"
	refuses 1 "Is the boot partition mounted there?" sh1106
}

test_help_has_every_word() {
	local name help
	help=$("$TOP/tools/monopanel" setup --help)
	for name in $(first_column tools/data/settings.tsv) $(first_column tools/data/products.tsv); do
		[[ $help == *[[:space:]]"$name"[=[:space:]]* ]] || die "--help lacks $name"
	done
}

test_man_page() {
	local page command option name
	need groff-base
	make -s -C "$TOP/tools"
	page=$(groff -man -ww -Tascii -P-cbou "$TOP/tools/monopanel.1" 2>"$WORK/warnings")
	! grep . "$WORK/warnings" || die "groff warns"
	for command in setup check card saver; do
		for option in $("$TOP/tools/monopanel" "$command" --help | grep -oE -- '--[a-z-]+'); do
			[[ $(sed -n "/^${command^^}$/,/^[A-Z]/p" <<<"$page") == *"$option"* ]] || die "it lacks $command's $option"
		done
	done
	for name in $(first_column tools/data/settings.tsv | grep -v '^d[1-6]_pin'); do
		[[ $page == *" $name"[=,$'\n']* || $page == *" $name "* ]] || die "it lacks the word $name"
	done
}

# completes LINE CANDIDATES: bash parts the words at each = too.
completes() {
	local COMP_LINE=$1 COMP_POINT=${#1} COMP_WORDBREAKS=$' \t\n"\'@><=;|&(:' COMP_WORDS COMP_CWORD COMPREPLY
	read -ra COMP_WORDS <<<"${1//=/ = }"
	[[ $1 != *' ' ]] || COMP_WORDS+=('')
	COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
	_monopanel "$TOP/tools/monopanel" || die "completing '$1' failed"
	[ "${COMPREPLY[*]}" = "$2" ] || die "'$1' is completed to '${COMPREPLY[*]}', not '$2'"
}

test_completion() {
	make -s -C "$TOP/tools"
	# shellcheck source=tools/completion.bash
	. "$TOP/tools/completion.bash"
	completes 'monopanel s' 'setup saver'
	completes 'monopanel setup mirr' 'mirror_x mirror_y'
	completes 'monopanel setup pa' 'panel='
	completes 'monopanel setup panel=SH' 'sh1106 sh1107'
	completes 'monopanel setup bus=spi rotate=' '0 90 180 270'
	completes 'monopanel setup invert,product=pio' 'pioled'
	completes 'monopanel setup --dr' '--dry-run'
	completes 'monopanel setup --board pock' 'pocketbeagle pocketbeagle2'
	completes 'monopanel setup --board=rasp' 'raspberrypi'
	completes 'monopanel card --dev' '--device'
}
