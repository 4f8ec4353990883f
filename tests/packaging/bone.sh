# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # run.sh sets work and root.
# A BeagleBone Black with kernels packaged as BeagleBoard.org's are, under the DKMS
# of Debian 12 and of Debian 13.

TI=6.1.83-ti-r40
WITH_CONFIG=6.6.58-bone30
BONE=(6.12.28-bone25 6.12.32-bone28 6.12.35-bone30)

# Not every metapackage has a twin that follows the headers.
make_bone() {
	publish_kernel 5.15.168-bone42 bbb.io-{kernel,headers}-5.15-bone
	WITHOUT=i2c_get_match_data publish_kernel $TI bbb.io-kernel-6.1-ti{,-am335x}
	publish_kernel "${BONE[0]}" bbb.io-{kernel,headers}-6.12-bone
	boot $TI
	inside 'apt-get install -y bbb.io-kernel-{5.15-bone,6.1-ti{,-am335x},6.12-bone}'
	become black
}

# These headers have a .config, so only the lack of a hook is in the way.
headers_lack_hook() {
	trap 'inside "$PURGE linux-{image,headers}-$WITH_CONFIG"' EXIT
	publish_kernel $WITH_CONFIG
	inside "apt-get install -y linux-image-$WITH_CONFIG"
	install_deb
	inside "apt-get install -y linux-headers-$WITH_CONFIG"
	has_modules $WITH_CONFIG
}

# The commands that the package suggests must be all that is missing. The headers of 6.12
# have no .config.
headers_come_later() {
	says "NOT built for Linux $TI" install_deb
	cp "$work/output" "$work/advice"
	inside "$(sed -n 's/^ *sudo .*apt install/apt-get install -y/p' "$work/output")"
	has_modules $TI
	has_modules "${BONE[0]}"
	inside "test ! -e /lib/modules/${BONE[0]}/build/.config"
	inside 'dpkg -s bbb.io-headers-6.12-bone && ! dpkg -s bbb.io-headers-5.15-bone'
}

is_signed_with_kernels_hash() {
	says sha256 inside "modinfo -k ${BONE[0]} -F sig_hashalgo monopanel"
}

# set_up_lights TREE RELEASE
set_up_lights() {
	plug_set_up "$1"
	draw "$2"
}

headers_come_first() {
	publish_kernel "${BONE[2]}"
	inside "apt-get install -y linux-headers-${BONE[2]}; apt-get install -y linux-image-${BONE[2]}"
	has_modules "${BONE[2]}"
}

removed_kernel_leaves_nothing() {
	inside "apt-get purge -y linux-image-${BONE[2]}"
	inside "! find /lib/modules/${BONE[2]} /var/lib/dkms/monopanel | grep '${BONE[2]}.*monopanel'"
	inside "apt-get purge -y linux-headers-${BONE[2]}"
}

new_kernel_without_headers_is_pointed_out() {
	publish_kernel 6.18.9-bone19
	says "apt install linux-headers-6.18.9-bone19" inside 'apt-get install -y linux-image-6.18.9-bone19'
	inside 'apt-get purge -y linux-image-6.18.9-bone19'
}

unfit_kernels_still_install() {
	local packages="linux-{headers,image}-{5.10.168-ti-r84,6.13.0-lean}"
	publish_kernel 5.10.168-ti-r84
	WITHOUT=CONFIG_DRM_GEM_SHMEM_HELPER publish_kernel 6.13.0-lean
	says "built without CONFIG_DRM_GEM_SHMEM_HELPER," inside "apt-get install -y $packages"
	did_not_say "Building monopanel"
	inside "apt-get purge -y $packages"
}

autoinstall_can_be_off() {
	local packages="linux-{headers,image}-$WITH_CONFIG"
	trap 'inside "apt-get purge -y linux-{headers,image}-$WITH_CONFIG; rm /etc/dkms/no-autoinstall"' EXIT
	publish_kernel $WITH_CONFIG
	says "triggers for monopanel-dkms" inside "touch /etc/dkms/no-autoinstall; apt-get install -y $packages"
	[ ! -e "$(modules_of $WITH_CONFIG)" ] || die "it was built"
}

# As for a kernel that "make install" put there
dkms_builds_outside_dpkg() {
	inside "dkms remove monopanel/$VERSION -k $TI; /etc/kernel/postinst.d/dkms $TI"
	has_modules $TI
}

bone_make_install() {
	inside "apt-get purge -y 'linux-headers-*' linux-image-${BONE[0]}"
	boot "${BONE[1]}"
	says "to /boot/uEnv.txt on a BeagleBone" make_install
	has_modules "${BONE[1]}"
	has_overlays
	inside 'dpkg -s bbb.io-headers-6.12-bone && ! dpkg -s bbb.io-headers-5.15-bone'
}

bone_make_uninstall() {
	inside "make -C $CLONE uninstall"
	nothing_is_left
}

# kernel_cases PREFIX
kernel_cases() {
	stage "$1-headers-after-package" headers_come_later
	side "$1-signature" is_signed_with_kernels_hash
	side "$1-unfit-kernels" unfit_kernels_still_install
	stage "$1-headers-before-image" headers_come_first
	stage "$1-kernel-removal" removed_kernel_leaves_nothing
}

test_bone() {
	step "Making it a BeagleBone" make_bone
	side bone-headers-without-hook headers_lack_hook
	kernel_cases bone
	side bone-6.12-lights set_up_lights black-6.12 "${BONE[0]}"
	side bone-kernel-without-headers new_kernel_without_headers_is_pointed_out
	side bone-no-autoinstall autoinstall_can_be_off
	side bone-dkms-outside-dpkg dkms_builds_outside_dpkg
	stage bone-kernel-upgrade upgrade_kernel "${BONE[1]}" bbb.io-{kernel,headers}-6.12-bone
	stage bone-purge purge_deb
	stage bone-from-clone bone_make_install
	stage bone-uninstall bone_make_uninstall
}

# This DKMS only recommends a compiler.
make_bone13() {
	inside 'cp /srv/trixie/dkms_*.deb /srv/archive; apt-get purge -y gcc'
	make_bone
}

purge_with_compiler() {
	inside 'apt-get purge -y monopanel-dkms monopanel gcc'
	nothing_is_left
}

test_dkms13() {
	step "Making it a BeagleBone with Debian 13's DKMS" make_bone13
	kernel_cases dkms13
	side dkms13-has-compiler inside 'dkms --version | grep -v 3.0.10 && gcc --version'
	stage dkms13-purge purge_with_compiler
}
