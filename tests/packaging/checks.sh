# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # run.sh sets work and root.
# What a user does in a root, and what must be true afterwards.

# says TEXT COMMAND...: the command succeeds and prints TEXT.
says() {
	"${@:2}" 2>&1 | tee "$work/output"
	said "$1"
}

said() {
	grep -qF -- "$1" "$work/output" || die "it did not say: $1"
}

did_not_say() {
	! grep -F -- "$1" "$work/output" || die "it said: $1"
}

# refuses TEXT COMMAND...: the command fails, prints TEXT and installs nothing.
refuses() {
	! "${@:2}" >"$work/output" 2>&1 || die "it succeeded"
	cat "$work/output"
	said "$1"
	nothing_is_left
}

make_install() {
	inside "make -C $CLONE install"
}

# install_deb [FILE]: a package in $work, by default the one under test
install_deb() {
	as_root cp "$work/${1:-monopanel.deb}" "$root/srv/package.deb"
	inside 'apt-get install -y --no-install-recommends /srv/package.deb'
}

purge_deb() {
	inside 'apt-get purge -y monopanel-dkms'
	nothing_is_left
}

modules_of() {
	echo "$root/usr/lib/modules/$1/updates/dkms"
}

has_serial_modules() {
	inside "dkms status -k $1 | grep '^monopanel/.*: installed$'
		modprobe -S $1 -D i2c:zjy040 | grep /monopanel-i2c.ko
		modprobe -S $1 -D spi:zjy040 | grep /monopanel-spi.ko"
}

has_modules() {
	has_serial_modules "$1"
	inside "modprobe -S $1 -D of:NdisplayTCmonopanel,generic-uc1701 | grep /monopanel-parallel.ko"
}

# remember: this is the state that nothing_is_left expects.
remember() {
	state >"$root.state"
}

# has_overlays DIRECTORY PATTERN...: these overlays of $WORK are in place and no
# others, and no other file of the boot loader's has changed.
has_overlays() {
	local file
	diff <(
		{
			grep '^[0-9a-f]' "$root.state"
			for file in "${@:2}"; do
				compgen -G "$WORK/$file" | xargs md5sum | sed "s,  .*/,  $1/,"
			done
		} | sort -u
	) <(state | grep '^[0-9a-f]' | sort)
	inside "dpkg -L monopanel-dkms" >"$work/owned"
	! grep ^/boot "$work/owned" || die "dpkg cannot own files on a FAT partition"
}

nothing_is_left() {
	state | diff "$root.state" -
	inside '! dpkg -s monopanel-dkms && ! grep -rl monopanel /lib/modules'
}
