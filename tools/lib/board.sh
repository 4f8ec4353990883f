# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2034 # Other files read what this one finds.
# Which board a system is for, and how it boots. This only reads.
#
# find_board ROOT [BOARD] looks at the system below ROOT, which is /, an image or just
# its boot partition. BOARD counts where the system does not tell. It sets:
#
#   board         raspberrypi, beaglebone, pocketbeagle, pocketbeagle2, beagleplay,
#                 beagley-ai; am335x for an image that boots the BeagleBone and the
#                 PocketBeagle alike; am335x-other; or nothing, for any other
#   board_root    ROOT, without a slash at its end
#   board_boot    ROOT/boot, or ROOT if that is the boot partition
#   board_model   what the hardware calls itself; nothing for an image
#   family        beagle for a Beagle board that has overlays, and else pi
#   loader        pi, uenv or extlinux; nothing if the boot files were not found
#   boot_config   the loader's file
#   overlay_dir   where the loader can read overlays
#   overlay_path  that directory, as boot_config must name it

[[ ! -v BOARDS ]] || return 0
. "${BASH_SOURCE[0]%/*}/boot-config.sh"

BOARDS=(raspberrypi beaglebone pocketbeagle pocketbeagle2 beagleplay beagley-ai)
DEVICE_TREE=/sys/firmware/devicetree/base
MANUAL=/usr/share/doc/monopanel-dkms
# This file says that the user wants the desktop on the panels.
DESKTOP_WANTED=/var/lib/monopanel-dkms/desktop-on

# In a chroot or a container, the device tree is that of another system.
is_running_system() {
	[[ -f $DEVICE_TREE/compatible && -d /lib/modules/$(uname -r) ]] && ! ischroot
}

# board_of_compatibles <FILE: the PocketBeagle claims to be a BeagleBone too.
board_of_compatibles() {
	case " $(tr '\0' ' ')" in
	*" raspberrypi,"*) echo raspberrypi ;;
	*" ti,am335x-pocketbeagle "*) echo pocketbeagle ;;
	*" ti,am335x-bone-blue "*) echo am335x-other ;;
	*" ti,am335x-bone "*) echo beaglebone ;;
	*" ti,am33xx "*) echo am335x-other ;;
	*" beagle,am62"*"-pocketbeagle2"*) echo pocketbeagle2 ;;
	*" beagle,am625-beagleplay "*) echo beagleplay ;;
	*" beagle,"*"-beagley-ai "*) echo beagley-ai ;;
	esac
}

# board_of_name TEXT: the board that a device tree's file name or a title names.
board_of_name() {
	case ${1,,} in
	*pocketbeagle2* | *"pocketbeagle 2"*) echo pocketbeagle2 ;;
	*beagleplay*) echo beagleplay ;;
	*beagley-ai*) echo beagley-ai ;;
	*am335x-pocketbeagle*) echo pocketbeagle ;;
	*am335x-boneblue*) echo am335x-other ;;
	*am335x-bone* | *am335x-sancloud-bbe* | *am335x-osd3358-sm-red*) echo beaglebone ;;
	*am335x-*) echo am335x-other ;;
	esac
}

# find_loader ROOT LOADER: set the variables of that loader, if its file is there.
find_loader() {
	local boot=$board_boot prefix
	local -A named=()
	overlay_path=''
	case $2 in
	pi)
		if [ -f "$boot/firmware/config.txt" ]; then
			boot+=/firmware
		else
			# Since Bookworm, this config.txt is a note, and overlays is a link.
			[ -f "$boot/config.txt" ] || return 1
			[[ -d $boot/overlays || ! (-L $boot/overlays || -d $boot/firmware) ]] || return 1
		fi
		boot_config=$boot/config.txt
		pi_prefixes named "$boot_config" "$board_model"
		prefix=${named[overlay_prefix]:-}
		[[ $prefix == */ ]] || prefix=overlays/
		# The firmware looks below os_prefix only if it finds a README there.
		overlay_dir=$boot/${named[os_prefix]:-}${prefix%/}
		[ -f "$overlay_dir/README" ] || overlay_dir=$boot/${prefix%/}
		;;
	uenv)
		[ -f "$boot/uEnv.txt" ] || return 1
		boot_config=$boot/uEnv.txt overlay_dir=$1/lib/firmware overlay_path=/lib/firmware
		;;
	extlinux)
		[ ! -f "$boot/firmware/extlinux/extlinux.conf" ] || boot+=/firmware
		[ -f "$boot/extlinux/extlinux.conf" ] || return 1
		boot_config=$boot/extlinux/extlinux.conf overlay_dir=$boot/overlays overlay_path=/overlays
		# Paths start at the partition that holds the file.
		[[ $(extlinux_value "$boot_config" '\(kernel\|linux\)') != /boot/* ]] ||
			overlay_path=${overlay_dir#"$1"}
		;;
	esac
	loader=$2
}

# board_of_image ROOT: BeagleBoard.org's images name their board in extlinux.conf,
# or the U-Boot that they were made for in SOC.sh.
board_of_image() {
	local name=''
	if find_loader "$1" extlinux; then
		name=$(extlinux_value "$boot_config" '\(fdt\|devicetree\)')
		[ -n "$name" ] || name=$(numbered_lines "$boot_config" | sed -n 's/^.*\tmenu title //Ip')
		! board_of_name "$name" | grep . || return 0
	fi
	if find_loader "$1" pi; then
		echo raspberrypi
	elif find_loader "$1" uenv; then
		name=$(uenv_value "$boot_config" dtb)
		if [ -n "$name" ]; then
			board_of_name "$name"
		elif [[ $(uenv_value "$1/boot/SOC.sh" board) == am335x* ||
			$(uenv_value "$boot_config" uname_r) == *-bone* ]]; then
			echo am335x
		fi
	fi
}

is_boot_partition() {
	[[ ! -d $1/etc && (-f $1/config.txt || -f $1/extlinux/extlinux.conf) ]]
}

find_board() {
	local loaders candidate
	board_root=${1%/} board_model='' loader='' boot_config='' overlay_dir='' overlay_path=''
	board_boot=$board_root/boot
	! is_boot_partition "$board_root" || board_boot=$board_root
	if [ -z "$board_root" ] && is_running_system; then
		board=$(board_of_compatibles <"$DEVICE_TREE/compatible")
		[ ! -f "$DEVICE_TREE/model" ] || board_model=$(tr -d '\0' <"$DEVICE_TREE/model")
	else
		board=$(board_of_image "$board_root")
	fi
	case $board:${2:-} in
	:* | am335x:beaglebone | am335x:pocketbeagle) board=${2:-} ;;
	esac
	family=pi
	case $board in
	raspberrypi) loaders=pi ;;
	am335x*) loaders="uenv extlinux" ;;
	beaglebone | pocketbeagle) loaders="uenv extlinux" family=beagle ;;
	pocketbeagle2 | beagleplay | beagley-ai) loaders=extlinux family=beagle ;;
	*) loaders="extlinux uenv" ;;
	esac
	for candidate in $loaders; do
		! find_loader "$board_root" "$candidate" || break
	done
}

# board_overlay_sets: the directories of overlays that are made for the board.
board_overlay_sets() {
	case $board in
	am335x) echo beaglebone pocketbeagle ;;
	am335x-other) ;;
	*) echo "$board" ;;
	esac
}

# board_title SET
board_title() {
	case $1 in
	raspberrypi) echo "Raspberry Pi" ;;
	beaglebone) echo BeagleBone ;;
	pocketbeagle) echo PocketBeagle ;;
	pocketbeagle2) echo "PocketBeagle 2" ;;
	beagleplay) echo BeaglePlay ;;
	beagley-ai) echo BeagleY-AI ;;
	esac
}

# free_uboot_slot FILE: U-Boot keeps the slots 0 to 3 for capes.
free_uboot_slot() {
	local slot
	for slot in uboot_overlay_addr{4..7} dtb_overlay; do
		[ -n "$(uenv_value "$1" "$slot")" ] || { echo "$slot" && return; }
	done
}

# overlay_file NAME: the file that the loader finds when told NAME. BeagleBoard.org's
# U-Boot looks for a bare name beside the kernel's trees too.
overlay_file() {
	local file places=("$overlay_dir/${1##*/}")
	if [[ $1 == /* ]]; then
		places=("$board_root$1" "${places[@]}")
	elif [ "$loader" = uenv ]; then
		places+=("$board_boot/dtbs/$(uenv_value "$boot_config" uname_r)"{/overlays,}/"$1")
	fi
	for file in "${places[@]}"; do
		[ ! -f "$file" ] || { echo "$file" && return; }
	done
	echo "$overlay_dir/${1##*/}"
}

# is_panel_overlay NAME: it is for this driver. Those that users have built can have any name.
is_panel_overlay() {
	[[ ${1##*/} == monopanel-* ]] || grep -qs monopanel "$(overlay_file "$1")"
}

# Print what loaded_overlays does, for those overlays.
panel_overlays() {
	local name rest
	while IFS=$'\t' read -r name rest; do
		! is_panel_overlay "$name" || printf '%s\t%s\n' "$name" "$rest"
	done < <(loaded_overlays "$loader" "$boot_config" "$board_model")
}
