#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# systemd-guest.sh STEP [ARGUMENT]: one step of test_systemd.c, in the system that systemd runs.
# /opt/i2c-client draws /opt/frames by itself, and fails while the driver has the panel.

set -euo pipefail
export PATH=/usr/sbin:/usr/bin LC_ALL=C

UNITS=/etc/systemd/system
DRAW='/opt/i2c-client write /opt/frames'

fail() {
	echo "$*"
	exit 1
}

# expect UNIT PROPERTY VALUE
expect() {
	local value
	value=$(systemctl show --value --property="$2" "$1")
	[ "$value" = "$3" ] || fail "$2 of $1 is '$value', not '$3'"
}

# says STATUS TEXT COMMAND...
says() {
	local status=0 output
	output=$("${@:3}" 2>&1) || status=$?
	[[ $status == "$1" && $output == *"$2"* ]] || fail "'${*:3}' gave $status: $output"
}

# unit NAME: write its file from standard input.
unit() {
	mkdir -p "$(dirname "$UNITS/$1")"
	cat >"$UNITS/$1"
}

boot() {
	systemctl is-system-running --wait || fail "$(systemctl --failed)"
	! journalctl -b -p warning | grep monopanel || fail "systemd finds fault with the units"
}

runs_without_root() {
	local pid
	pid=$(systemctl show --value --property=MainPID "$1")
	grep -q '^Uid:.[1-9]' "/proc/$pid/status" || fail "$1 runs as root"
	expect "$1" NRestarts 0
}

kill_saver() {
	systemctl kill --signal=KILL monopanel-saver
}

# The fan must start after one wait, however many commands there are, and stop at once.
without_panel() {
	local began
	unit fan.service <<-EOF
		[Service]
		ExecStartPre=/bin/true
		ExecStartPre=/bin/true
		ExecStart=/bin/sh -c "touch /run/fan; exec sleep infinity"
		ExecStop=/bin/rm /run/fan
		TimeoutStopSec=3
	EOF

	says 0 "when it next starts" monopanel run --service fan
	began=$SECONDS
	systemctl start fan
	until [ -e /run/fan ]; do
		((SECONDS - began < 15)) || fail "the fan has not started"
		sleep 1
	done
	systemctl stop fan
	[ ! -e /run/fan ] || fail "ExecStop has not run"
}

# The manual's unit, which starts when the panel appears
splash() {
	local panel
	panel=$(realpath /sys/bus/i2c/drivers/monopanel-i2c/*-003c)
	expect dev-monopanel-card.device ActiveState active
	systemctl stop monopanel-status
	{ echo P1 128 64 && tr '\0\377' 10 </opt/frames; } >/opt/splash.png
	unit splash.service <<-EOF
		[Unit]
		DefaultDependencies=no
		After=dev-monopanel-fb.device
		[Service]
		Type=oneshot
		ExecStart=/usr/bin/monopanel show --image /opt/splash.png
		[Install]
		WantedBy=dev-monopanel-fb.device
	EOF
	echo "${panel##*/}" >"$panel/driver/unbind"
	systemctl enable --quiet splash
	sleep 1
	echo "${panel##*/}" >/sys/bus/i2c/drivers_probe
}

refusals() {
	printf '[Service]\nExecStart=@/bin/sleep nap 1\n' | unit named.service
	ln -s /dev/null $UNITS/masked.service
	says 2 "There is no service 'nothing.service'" monopanel run --service nothing
	says 2 "Name one service" monopanel run --service getty@.service
	says 2 "is masked" monopanel run --service masked
	says 2 "is not a service" monopanel run --service basic.target
	says 1 "systemctl edit --full" monopanel run --service named
	says 4 "Put sudo" setpriv --reuid=1000 /usr/lib/monopanel/libexec/run --service fan
	says 0 "nothing was changed" monopanel run --service nothing --remove
	! ls -d $UNITS/{nothing,masked,named}.service.d 2>/dev/null || fail "a refusal has left files"
}

# It has failed so often that systemd has given up.
failed_unit() {
	printf '[Unit]\nStartLimitBurst=1\nStartLimitIntervalSec=1h\n[Service]\nRestart=always\nExecStart=%s' \
		"$DRAW forever" | unit stats.service
	systemctl start stats
	sleep 2
	expect stats ActiveState failed
	says 0 "now runs through" monopanel run --service stats.service
	sleep 2
	expect stats SubState running
	says 0 "no longer" monopanel run --service stats --remove
	sleep 2
	expect stats ActiveState failed
	[ ! -e $UNITS/stats.service.d ] || fail "the drop-in's folder is left"
}

# Each command notes its arguments, and these must be the same with monopanel as without.
awkward_unit() {
	chmod 666 /dev/i2c-*
	install -m 666 /dev/null /opt/noted
	printf '#!/bin/sh\nprintf "<%%s>" "$@" >>/opt/noted; echo >>/opt/noted\n' >/opt/note
	chmod 755 /opt/note
	sed '1s/^/\xef\xbb\xbf/; s/$/\r/' <<-'EOF' | unit case@.service
		[Service]
		User=user
		SupplementaryGroups=video
		Type=oneshot
		RemainAfterExit=yes
		Environment="WORDS=two words"
		# /opt/old.py was here \
		ExecStartPre = -/bin/false
		ExecStartPre=+/bin/sh -c 'id -u >>/opt/noted ; /opt/note "a ; b"'
		ExecStartPre=/opt/note one ; -/opt/missing ; /opt/note \; ";" back\\
		ExecStartPre="-/opt/note" "one \
		  word"
		ExecStart=/opt/note overridden
		ExecStartPost=/opt/note %i 100%% $WORDS ${WORDS} \
		# a comment between
		    "it's" --help \
		    'é'
		ExecStartPost=:/opt/note $WORDS
		ExecStop=/opt/note stop
		;ExecStop=/opt/note never
	EOF
	printf '[Service]\nExecStart=\nExecStart=-%s' "$DRAW 0" | unit case@.service.d/override.conf
	systemctl start case@left
	systemctl stop case@left
	cp /opt/noted /opt/expected
	: >/opt/noted

	monopanel run --service case@left --controller sh1106 >/dev/null
	monopanel run --service case@left --controller=ssd1306 >/dev/null
	systemctl start case@left
	systemctl stop case@left
	diff /opt/expected /opt/noted
	grep -q '^<left><100%><two><words><two words>' /opt/noted
}

# The override is newer than what systemd has loaded.
draws_when_stopped() {
	printf '[Service]\nExecStart=/bin/sleep infinity\n' | unit goodbye.service
	systemctl start goodbye
	printf '[Service]\nExecStop=%s\n' "$DRAW 0" | unit goodbye.service.d/override.conf
	monopanel run --service goodbye >/dev/null
	systemctl stop goodbye
	expect goodbye Result success
}

# Without a PID file, systemd has to guess which process is the daemon.
forking_unit() {
	printf '[Service]\nType=forking\nExecStart=/bin/sh -c "%s &"\n' "$DRAW forever" | unit daemon.service
	monopanel run --service daemon >/dev/null
	systemctl start daemon
	sleep 2
	expect daemon SubState running
	systemctl stop daemon
	expect daemon Result success
}

removal() {
	/var/lib/dpkg/info/monopanel.prerm remove
	expect monopanel-saver ActiveState inactive
	! ls $UNITS/*/zz-monopanel-run.conf 2>/dev/null || fail "drop-ins are left"
	[ -e $UNITS/goodbye.service.d/override.conf ] || fail "the user's own drop-in is gone"
}

"$@"
