#!/bin/busybox sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Put Debian's programs in the place of busybox's, and go on with guest.sh.
set -e

mkdir -p /usr/lib/monopanel
tar -xf /data/project.tar -C /usr/lib/monopanel
find /bin -type l ! -name sh ! -name poweroff ! -name '*mount' -exec busybox rm {} +
busybox tar -xf /data/system.tar -C /

export PATH=/usr/sbin:/usr/bin:/sbin:/bin
ln -s /proc/self/fd /dev
ln -s build/tools /usr/lib/monopanel/libexec
ln -s ../lib/monopanel/tools/monopanel /usr/bin
exec bash /usr/lib/monopanel/tests/tools/check/guest.sh "$@"
