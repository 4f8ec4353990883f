# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # run.sh sets work and root.
# The main job: do what the installer says, boot the root's overlays as its loader
# would, and draw with the modules that DKMS built. "plug" adds the panels of one
# boot to the rig, and "draw" tests them all.

# with_setup BUS COMMAND...: run the setup that $work/advice names, and then COMMAND with
# the boot configuration in $work/config. Afterwards, --remove must undo it all.
with_setup() {
	local command file words=--yes
	command=$(sed -n 's/^    sudo \(monopanel setup\)$/\1/p' "$work/advice")
	file=$(sed -n 's/^To add a panel to \([^ ]*\) .*/\1/p' "$work/advice")
	[[ $command && $file ]] || die "the installer did not suggest the setup"
	[ "$1" = i2c ] || words=bus=$1

	state >"$work/before"
	inside "$command $words; test -e /etc/udev/rules.d/72-monopanel-no-desktop.rules"
	cp "$root$file" "$work/config"
	"${@:2}"
	inside "$command --remove; rm $file.monopanel.bak"
	state | diff "$work/before" -
}

# plug_beagle NAME TREE CONFIG OVERLAY: boot TREE with that uEnv.txt or extlinux.conf,
# and wire an SSD1306 as the manual says for the overlay of that name.
plug_beagle() {
	local bus=spi4 wires
	[[ $4 != *-i2c* ]] || bus=i2c
	if grep -q ^label "$3"; then
		boot_extlinux "$2" "$work/booted.dtb" "$3" "$root/boot/firmware"
	else
		boot_uenv "$2" "$work/booted.dtb" "$3" "$root"
	fi
	wires=$(wires_for "$(board_of "$2")" "$4")
	beagle_rig_board "$1" "$2" "$work/booted.dtb" "$wires" "glass=ssd1306 bus=$bus" >>"$work/plugged.dts"
}

# plug_set_up TREE [NAME]: a panel on each bus, one at a time.
plug_set_up() {
	local bus name=${2:-${1//./-}}
	local -A pi_wiring=([i2c]=i2c [spi]="spi4 dc=24 reset=25")
	for bus in i2c spi; do
		if [ "$1" = pi4 ]; then
			with_setup $bus plug_pi "$name-$bus" "$work/config" "glass=ssd1306 bus=${pi_wiring[$bus]}"
		else
			with_setup $bus plug_beagle "$name-$bus" "$1" "$work/config" "set-up-$bus.dtbo"
		fi
	done
}

# plug_pi NAME CONFIG WIRING...: boot a Pi 4 with that config.txt.
plug_pi() {
	local lines
	mapfile -t lines < <(sed -n 's/\r$//; s/^dtoverlay=//p' "$2")
	PI_OVERLAYS=$root/boot/firmware/overlays merge_pi pi4 "$work/booted.dtb" "${lines[@]}"
	{
		board_shell "lit-$1" "${@:3}"
		changes pi4 "$work/booted.dtb" | awk -v board="lit-$1" -f "$DT/board.awk"
	} >>"$work/plugged.dts"
}

# draw RELEASE
draw() {
	local boards
	mv "$work/plugged.dts" "$work/boards.dts"
	boards=$(grep -c '"rig,board"' "$work/boards.dts")
	"$TOP/scripts/vm.sh" --boards "$work/boards.dts" --driver "$(modules_of "$1")" \
		"$(cached_kernel "$1")" 'e2e lit' | tee "$work/pixels"
	[ "$(grep -c '^ok ' "$work/pixels")" = "$boards" ] || die "not all of $boards boards were lit"
}
