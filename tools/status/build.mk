# SPDX-License-Identifier: GPL-2.0-only
status_PARTS := lib/text
status_PACKAGES = $(lib/text_PACKAGES)
