# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Shared by the development scripts. Source it; do not run it.

set -euo pipefail
shopt -s inherit_errexit

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
BUILD=$TOP/build
CACHE=${MONOPANEL_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/monopanel}
PATH=$PATH:/usr/sbin:/sbin
export TOP BUILD CACHE

# These scripts call the kernel's make, which must not inherit ours.
unset MAKEFLAGS MAKELEVEL MFLAGS

die() {
	echo "error: $*" >&2
	exit 1
}

as_root() {
	if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# step TITLE COMMAND...: run a long command, showing the time that it has taken
# so far, and its output only if it fails.
step() {
	local title=$1 start=$SECONDS shown=$SECONDS log pid
	shift
	log=$(mktemp)
	printf '%s ...' "$title" >&2
	"$@" >"$log" 2>&1 </dev/null &
	pid=$!
	while kill -0 "$pid" 2>/dev/null; do
		sleep 0.1
		if [ -t 2 ]; then
			printf '\r%s ... %d s' "$title" $((SECONDS - start)) >&2
		elif ((SECONDS - shown >= 15)); then
			printf ' %d s ...' $((SECONDS - start)) >&2
			shown=$SECONDS
		fi
	done
	[ ! -t 2 ] || printf '\r%s ...' "$title" >&2
	if ! wait "$pid"; then
		echo " failed" >&2
		tail -n 60 "$log" >&2
		rm -f "$log"
		return 1
	fi
	echo " done in $((SECONDS - start)) s" >&2
	rm -f "$log"
}

# locked NAME COMMAND...: run COMMAND while no other script holds the lock NAME.
locked() {
	mkdir -p "$CACHE/locks"
	(
		flock 9
		"${@:2}"
	) 9>"$CACHE/locks/$1"
}

# locked_here NAME COMMAND...: the same, for what is below this checkout's build/.
locked_here() {
	locked "$1-$(cksum <<<"$TOP" | cut -d' ' -f1)" "${@:2}"
}

# when_unlocked COMMAND...: run apt-get or dpkg as root, and again for as long as another
# program holds one of their locks, as unattended-upgrades does after a boot. apt's own
# time-out would not cover the lock of its lists. The notice goes to descriptor 3.
# flock makes our own scripts take turns, so that none reads lists that another is replacing.
when_unlocked() {
	local errors status told=''
	errors=$(mktemp)
	while :; do
		status=0
		as_root env LC_ALL=C DEBIAN_FRONTEND=noninteractive flock --close /var/lib/apt "$@" \
			2>"$errors" 3>&- || status=$?
		((status)) || break
		grep -qE '^(E: Could not get lock|dpkg: error: .* locked by another process)' "$errors" || break
		[ -n "$told" ] ||
			printf '\nAnother program is using apt or dpkg. Waiting until it has finished ...\n' >&3
		told=yes
		sleep 2
	done
	cat "$errors" >&2
	rm "$errors"
	return $status
}

# apt_step TITLE COMMAND...: a step that runs apt-get or dpkg.
apt_step() {
	as_root true # Ask for the password while the terminal is still ours.
	step "$1" when_unlocked "${@:2}" 3>&2
}

# One archive that cannot be reached need not stop us, so only installing can fail.
update_apt() {
	[ -n "${apt_is_updated:-}" ] || apt_step "Updating the package lists" apt-get update || true
	apt_is_updated=yes
}

# apt_get WHAT ARGUMENT...: without recommendations, because those of dkms are the
# headers of another kernel.
apt_get() {
	update_apt
	apt_step "Installing $1" apt-get -y --no-remove --no-install-recommends "${@:2}" ||
		die "apt could not install $1; check the network and the messages above"
}

install_packages() {
	apt_get "$*" install "$@"
}

# need PACKAGE...: install those that the host lacks.
need() {
	local package missing=()
	command -v dpkg-query >/dev/null || die "this needs a Debian host"
	for package; do
		[[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *" installed"* ]] ||
			missing+=("$package")
	done
	((${#missing[@]} == 0)) || install_packages "${missing[@]}"
}

# control_field NAME: the packages that the fields of that name in debian/control list,
# without the project's own and without variables.
control_field() {
	awk -v field="$1:" '/^[^ #]/ { inside = $1 == field; $1 = "" } inside && !/^#/' \
		"$TOP/packaging/debian/control" | tr , '\n' | sed 's/^ *//' |
		grep -vE '^($|\$|monopanel)' | paste -sd,
}

# satisfy DEPENDENCIES [ARCH]: install what is missing of a list in the form of debian/control.
satisfy() {
	local arch=${2:-$(dpkg --print-architecture)}
	need dpkg-dev
	dpkg-checkbuilddeps -I -a "$arch" -d "$1" "$TOP/packaging/debian/control" 2>/dev/null ||
		apt_get "the needed packages" satisfy --host-architecture "$arch" "$1"
}

# need_build_dependencies: all that it takes to build the command for this machine.
need_build_dependencies() {
	need gcc libc6-dev
	satisfy "$(control_field Build-Depends)"
}

# sources_in DIR...: the files below them, but for what Kbuild has left there.
sources_in() {
	find "$@" -type f ! -name '.*' ! -name '*.[oa]' ! -name '*.ko' ! -name '*.mod' \
		! -name '*.mod.c' ! -name modules.order ! -name Module.symvers
}

# triplet ARCH: the GNU name of a kernel's architecture.
triplet() {
	case $1 in
	arm64) echo aarch64-linux-gnu ;;
	armhf) echo arm-linux-gnueabihf ;;
	um | amd64) echo x86_64-linux-gnu ;;
	esac
}

# need_compiler ARCH: install "$(triplet ARCH)-gcc-12" and its C library.
need_compiler() {
	if [[ $1 == um || $1 == "$(dpkg --print-architecture)" ]]; then
		need make gcc-12 libc6-dev libelf-dev
	else
		need make "gcc-12-$(triplet "$1")" "libc6-dev-$1-cross" libelf-dev
	fi
}

# mirror LABEL: the URI of the host's archive "Debian" or "Debian-Security".
mirror() {
	# shellcheck disable=SC2016 # apt expands this.
	apt-get indextargets --format '$(REPO_URI)' "Origin: Debian" "Label: $1" | sed -n 1p
}

# debian_mirror: the URI of the host's Debian archive.
debian_mirror() {
	[ -n "$(mirror Debian)" ] || update_apt
	mirror Debian | grep . || die "apt knows no Debian mirror; add one to its sources"
}

# check NAME COMMAND...: run one test and print its result line. The command's
# output is shown only if it fails.
check() {
	local name=$1 log pid
	shift
	log=$(mktemp)
	# In the background, because a condition would switch "set -e" off inside. Without the
	# parentheses, bash skips the command's EXIT trap if we are part of a pipeline.
	("$@") >"$log" 2>&1 </dev/null &
	pid=$!
	if wait "$pid"; then
		echo "ok $name"
	else
		tail -n 60 "$log" | sed 's/^/# /'
		echo "not ok $name"
	fi
	rm -f "$log"
}
