#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Check that every link in the README and the manual leads to a file and a heading that
# exist, that some link leads to each page, and that the code names only pages that exist.

set -euo pipefail
cd "$(dirname "$0")/.."

status=0
declare -A linked

complain() {
	echo "$*"
	status=1
}

# links FILE: the targets of its links and images, except those on the web.
links() {
	tr '\n' ' ' <"$1" | grep -oP '<\K[^<> ]+(?=>`_)|image:: \K\S+|\]\(\K[^) ]+' | grep -v ://
}

# anchors PAGE: the names by which links reach its headings.
anchors() {
	awk '/^(===+|---+|~~~+)$/ { print tolower(above) } { above = $0 }' "$1" |
		sed -E 's/[^a-z0-9]+/-/g; s/^-|-$//g'
}

for page in README.md Documentation/*.rst; do
	while IFS='#' read -r file anchor; do
		target=$(realpath -m --relative-to=. "$(dirname "$page")/${file:-${page##*/}}")
		[ "$target" = "$page" ] || linked[$target]=yes
		if [ ! -e "$target" ]; then
			complain "$page links to $file, which does not exist."
		elif [ -n "$anchor" ] && ! grep -qxF -- "$anchor" <(anchors "$target"); then
			complain "$page links to #$anchor, but $target has no such heading."
		fi
	done < <(links "$page")
done

for page in Documentation/*.rst; do
	[ -n "${linked[$page]:-}" ] || complain "No other page links to $page."
done

while IFS=: read -r file page; do
	[ -e "Documentation/$page" ] || complain "$file names $page, which does not exist."
done < <(grep -rIoE '[a-z-]+\.rst\b' Makefile drivers dt-bindings packaging scripts tests tools)

exit $status
