# SPDX-License-Identifier: GPL-2.0-only
run_LIBS := -pthread
