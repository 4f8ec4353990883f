# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Cards to work on, and what to expect of a run. Texts are in printf's %b.

RULES=etc/udev/rules.d
# What runs the command, and its --root if that is not the whole card
runner=() root=''

# on_own_card CASE: its path is as a file manager names its mount points, and worse.
on_own_card() {
	card="$WORK/$1/My Card [\$(1)]"
	"$1"
}

# new_card FILE TEXT: $config is that file, and $original a copy.
new_card() {
	rm -rf "$card"
	config=$card/$1 original=$card.original
	mkdir -p "${config%/*}" "$card/"{$RULES,lib/firmware}
	printf %b "$2" | tee "$original" >"$config"
}

# shellcheck disable=SC2120 # The text is optional.
pi_card() {
	new_card boot/firmware/config.txt "${1-dtparam=audio=on\n}"
	mkdir "$card/boot/firmware/overlays"
}

bone_card() {
	new_card boot/uEnv.txt "uname_r=6.1.83-ti-r40\ndtb=am335x-boneblack.dtb\n${1-enable_uboot_overlays=1\n}"
}

play_card() {
	new_card boot/firmware/extlinux/extlinux.conf "menu title BeaglePlay microSD\n$1"
	mkdir "$card/boot/firmware/overlays"
}

# exits STATUS ARGUMENT...: what the command printed is then $output.
exits() {
	local status=0
	output=$("${runner[@]}" "$TOP/tools/monopanel" setup --root "${root:-$card}" "${@:2}" 2>&1) || status=$?
	((status == $1)) || die "'${*:2}' gave status $status, not $1:"$'\n'"$output"
}

setup() {
	exits 0 "$@"
}

said() {
	local text
	for text; do
		[[ $output == *"$text"* ]] || die "it did not say '$text':"$'\n'"$output"
	done
}

# holds TEXT [FILE]
holds() {
	diff -au <(printf %b "$1" | cat -A) <(cat -A "${2:-$config}")
}

# gained TEXT: at its end, and nothing else has changed.
gained() {
	diff -au <(printf %b "$1" | cat -A "$original" -) <(cat -A "$config")
}

# Every file's name, inode, time and size
snapshot() {
	find "$card" ! -type d -printf '%P %i %T@ %s\n' | sort
}

# touches_nothing STATUS ARGUMENT...
touches_nothing() {
	local before
	before=$(snapshot)
	exits "$@"
	diff -u <(echo "$before") <(printf '%s\n' "$(snapshot)")
}

# refuses STATUS TEXT ARGUMENT...
refuses() {
	touches_nothing "$1" "${@:3}"
	said "$2"
}

# settles ARGUMENT...: the first run changes the card, and the second does not.
settles() {
	setup "$@"
	said Done.
	local first=$output
	touches_nothing 0 "$@"
	said "nothing to change"
	output=$first
}

# --remove gives the file back byte for byte, and leaves only backups.
undoes() {
	setup --remove
	gained ''
	! find "$card" ! -type d \( -name '*monopanel-setup*' -o -name '72-*' -o -name desktop-on -o -name '*.new' \) | grep .
}
