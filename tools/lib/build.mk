# SPDX-License-Identifier: GPL-2.0-only
lib/text_PACKAGES := freetype2 zlib
