# SPDX-License-Identifier: GPL-2.0-only
show_PARTS := lib/text
show_PACKAGES = $(lib/text_PACKAGES) gdk-pixbuf-2.0 libqrencode
show_LIBS := -lm
