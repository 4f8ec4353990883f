#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# guest.sh uml|qemu PATTERN: in a test machine, run the functions uml_* or qemu_*.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../../../scripts/lib.sh"
# shellcheck source=tests/tools/check/stage.sh
. "$TOP/tests/tools/check/stage.sh"
# shellcheck source=tests/tools/check/system.sh
. "$TOP/tests/tools/check/system.sh"
# shellcheck source=tests/tools/check/binding.sh
. "$TOP/tests/tools/check/binding.sh"
# shellcheck source=tests/tools/check/bound.sh
. "$TOP/tests/tools/check/bound.sh"
# shellcheck source=tests/tools/setup/running.sh
. "$TOP/tests/tools/setup/running.sh"

[ -d "$RIG" ] || die "this rewrites /boot, and is for the machines of tests/tools/check/run.sh"

prepare_stage
for name in $(compgen -A function "$1_"); do
	# shellcheck disable=SC2053 # It is a pattern.
	[[ ${name#*_} == @($2) ]] || continue
	check "check/${name#*_}" "$name"
	clear_stage
done
