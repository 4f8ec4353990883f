# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Boards for the tests of one feature each

on fb-1bpp gme12864 i2c bare "bpp=1" 'monopanel,fbdev-bpp = <1>; monopanel,fbdev-name = "Solomon SSD1307";'
on fb-8bpp zjy040 spi4 pump "bpp=8" 'monopanel,fbdev-bpp = <8>; monopanel,fbdev-name = "fb_ssd1306";'
on fb-odd ssd1306 spi4 pump "width=90 first=19 height=33 rotate=270"

on tone zjy040 spi4 pump "" "monopanel,threshold = <40>; monopanel,dither;"
on too-fast zp12 spi4 ext

# Buses whose prices the node fixes, and slow ones that the driver must measure
on priced-sh1106-i2c sh1106 i2c pump "" "monopanel,transfer-overhead-us = <0>;"
on priced-zjy040-i2c zjy040 i2c pump "" "monopanel,transfer-overhead-us = <0>;"
on priced-zjy040-spi4 zjy040 spi4 pump "" "monopanel,transfer-overhead-us = <10>;"
bridge="rig,overhead-us = <1000>;"
on priced-bridge zjy040 i2c pump "" "monopanel,transfer-overhead-us = <0>;" "$bridge"
on slow-i2c zjy040 i2c pump "" "" "$bridge"
on slow-sh1106 sh1106 i2c pump "" "" "$bridge"
on slow-smbus zjy040 i2c pump "" "" "$bridge rig,smbus-block;"
on slow-spi4 zjy040 spi4 pump "" "" "rig,overhead-us = <100>;"
on slow-spi3 zjy040 spi3 pump "" "" "rig,overhead-us = <100>;"
on slow-lcd pcog12864p spi4 vdd "" "" "rig,overhead-us = <100>;"

several lcd-and-oled "glass=pcog12864p bus=spi4 dc=24 reset=25 led=18" "glass=gme12864 bus=i2c"

# Every width that the manual names, lying and standing, for the console
for size in 96x16 72x40 64x48 64x32 128x32; do
	on text-$size ssd1306 spi4 bare "width=${size%x*} height=${size#*x}"
	on text-$size-90 ssd1306 spi4 bare "width=${size%x*} height=${size#*x} rotate=90"
done
on text-102x64 uc1701 spi4 vdd "width=102 first=30 rotate=180"
on text-84x48 pcd8544 spi4 vdd
on text-192x64 uc1609 spi4 vdd
on text-132x64 ssd1305 spi4 fixed width=132
on text-80x128 sh1107 spi4 bare "width=80 rotate=270"
on text-128x128 sh1107 spi4 bare
