#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# deb.sh [OUTDIR]: build the DKMS package, by default in build/, and print its
# path. This needs cpp and dtc, and no root.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=packaging/dkms.conf
. "$TOP/packaging/dkms.conf"

command -v dpkg-deb >/dev/null || die "dpkg-deb is missing; build the package on Debian"

umask 022
out=$(realpath -m "${1:-$BUILD}")
deb=$out/monopanel-dkms_${PACKAGE_VERSION}_all.deb
root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT

# put MODE DIRECTORY FILE...
put() {
	install -D -m "$1" -t "$root$2" "${@:3}"
}

# put_sources DIRECTORY: all of the driver, but for what a build has left in it.
put_sources() {
	put 644 "$1" Kbuild packaging/dkms.conf
	sed 's,^/,,; s,/$,,' .gitignore |
		tar -c --exclude-from=- --exclude-backups --mode=u=rwX,go=rX drivers/gpu/drm/monopanel |
		tar -x -C "$root$1"
}

# put_command: in the repository's layout, so that it runs alike from both.
put_command() {
	local lib=/usr/lib/monopanel
	tar -c --exclude-backups --mode=u=rwX,go=rX packaging/{*.sh,dkms.conf} \
		tools/{Makefile,monopanel,*/} | tar -x -C "$root$lib"
	install -d "$root"/usr/{bin,share/man/man1}
	ln -s "..${lib#/usr}/tools/monopanel" "$root/usr/bin"
	gzip -9n <tools/monopanel.1 >"$root/usr/share/man/man1/monopanel.1.gz"
	install -D -m 644 tools/completion.bash "$root/usr/share/bash-completion/completions/monopanel"
	put 644 /usr/lib/systemd/system packaging/monopanel-saver.service
}

add_files() {
	put_sources "/usr/src/monopanel-$PACKAGE_VERSION"
	put 755 /usr/lib/monopanel packaging/udev/{forget-brightness,panel-names}
	put_command
	put 644 /usr/lib/systemd/system/systemd-backlight@.service.d packaging/udev/monopanel.conf
	put 644 /usr/lib/udev/rules.d packaging/udev/60-monopanel.rules
	put 644 /usr/share/monopanel packaging/udev/72-monopanel-no-*.rules
	put 644 /usr/share/doc/monopanel-dkms packaging/debian/copyright Documentation/*.{rst,svg}
	put 644 /usr/share/doc/monopanel-dkms/card Documentation/card/*
	put 644 /usr/share/doc/monopanel-dkms/examples Documentation/examples/*
	scripts/overlays.sh "$root/usr/share/monopanel/overlays"
}

add_control() {
	local size
	size=$(du -sk --apparent-size "$root" | cut -f1)
	put 644 /DEBIAN packaging/debian/{control,triggers}
	put 755 /DEBIAN packaging/debian/{postinst,prerm,postrm}
	sed -i "s/@VERSION@/$PACKAGE_VERSION/; s/@SIZE@/$size/" "$root"/DEBIAN/*
	(cd "$root" && find usr -type f -exec md5sum {} + | sort -k2 >DEBIAN/md5sums)
}

cd "$TOP"
chmod 755 "$root"
add_files
add_control
mkdir -p "$out"
dpkg-deb --root-owner-group -Zxz --build "$root" "$deb" >/dev/null
echo "$deb"
