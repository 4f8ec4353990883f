# SPDX-License-Identifier: GPL-2.0-only
# The C programs of the monopanel command. Each folder with C files, except lib/,
# becomes the program $(OUT)/FOLDER, and takes from lib/ what it uses.
#
# A folder that needs other libraries names them in FOLDER/build.mk:
#
#	FOLDER_PACKAGES := freetype2 libpng	# as pkg-config knows them
#	FOLDER_LIBS := -lm			# any others

OUT ?= ../build/tools
LIBEXECDIR ?= /usr/lib/monopanel/libexec
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -Wall -Wextra

PROGRAMS := $(filter-out lib,$(sort $(patsubst %/,%,$(dir $(wildcard */*.c)))))

objects = $(patsubst %.c,$(OUT)/.objects/%.o,$(wildcard $(1)/*.c))
pkg_config = $(if $($(2)_PACKAGES),$(shell $(PKG_CONFIG) $(1) $($(2)_PACKAGES)))

all: $(PROGRAMS:%=$(OUT)/%)

install: all
	install -D -t "$(DESTDIR)$(LIBEXECDIR)" $(PROGRAMS:%=$(OUT)/%)

-include $(wildcard */build.mk $(OUT)/.objects/*/*.d)

$(OUT)/.objects/%.o: %.c
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -I. -MMD -MP \
		$(call pkg_config,--cflags,$(*D)) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(OUT)/.objects/lib.a: $(call objects,lib)
	$(RM) $@
	$(AR) rcs $@ $^

.SECONDEXPANSION:
$(PROGRAMS:%=$(OUT)/%): $(OUT)/%: $$(call objects,$$*) $(OUT)/.objects/lib.a
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(call pkg_config,--libs,$*) $($*_LIBS)

.PHONY: all install
