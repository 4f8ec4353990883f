#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Make the files for the tests of "monopanel show --image", in the current folder. They have
# no endings, since the content must tell the format.
set -euo pipefail

convert -seed 1 -size 30x14 xc: +noise Random -colorspace gray -threshold 50% art.pbm
for format in png gif bmp pbm; do
	convert art.pbm "$format:art-$format"
done
convert art.pbm -quality 100 jpeg:art-jpeg
convert art.pbm -compress none pbm:- | sed -z 's/[ \n]*$//' >art-plain
convert art.pbm -negate -transparent white png32:art-clear

# The left half is white. The EXIF block says that the left edge is the top.
convert -size 2048x1024 xc:black -fill white -draw 'rectangle 0,0 1023,1023' jpeg:wide
{
	printf '\xff\xd8\xff\xe1\0\x22Exif\0\0MM\0\x2a\0\0\0\x08\0\x01'
	printf '\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0'
	tail -c +3 wide
} >turned

convert -size 200x200 xc:none -fill '#a80030' -draw 'rectangle 50,50 149,149' png32:logo
convert -size 256x512 gradient:gray40-gray60 -rotate 90 png:dull

for format in png jpeg gif bmp pbm; do
	convert -seed 1 -size 300x200 plasma: "$format:whole"
	head -c $(($(stat -c %s whole) * 2 / 3)) whole >"cut-$format"
done
printf 'P4\n30000 30000\n%0100d' 0 >huge
: >empty
