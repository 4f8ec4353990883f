#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The driver builds without the match-data helpers of I2C and SPI, which 6.1.0 lacks, and
# still tells its panels apart on both buses. The kernel is a late 6.1 with their prototypes
# hidden, so this shows nothing else about an early one.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=tests/released.sh
. "$TOP/tests/released.sh"

KERNEL=6.1-hidden-arm64

# The first release called both helpers, so it shows that the stand-in lacks them.
# stops_release BUS HELPER
stops_release() {
	local output
	! output=$("$TOP/scripts/kmake.sh" $KERNEL M="$work" \
		"drivers/gpu/drm/monopanel/monopanel_$1.o" 2>&1) || die "it compiled"
	grep "implicit declaration of function.*$2" <<<"$output" || die "$output"
}

"$TOP/scripts/kernel.sh" $KERNEL >/dev/null
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
unpack_released "$work"

check headers-lack-i2c-helper stops_release i2c i2c_get_match_data
check headers-lack-spi-helper stops_release spi spi_get_device_match_data
"$TOP/scripts/vm.sh" $KERNEL 'e2e lit:lit-pair-*'
