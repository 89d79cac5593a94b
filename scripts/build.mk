# Building: settle the configuration, then hand over to compile.mk, which depends on it.

ifeq ($(origin CC),default)
ifneq ($(CROSS_COMPILE),)
CC := $(CROSS_COMPILE)gcc
# Without the redirection, make 4.2 would look for a program named "command".
else ifneq ($(shell command -v musl-gcc 2>/dev/null),)
CC := musl-gcc
else
CC := cc
NOTICE := musl-gcc is missing, so this builds with cc and its libc; "make deps" installs it.
endif
endif

COMPILE = $(MAKE) -f scripts/compile.mk O='$(O)' CC='$(CC)' VERSION=$(VERSION)

.PHONY: configured busybox-patch

# In "make tiny_defconfig all", the configuration comes first even under -j.
$(O)/.config: | $(filter $(SHIPPED_CONFIGS) $(TOOL_CONFIGS) menuconfig,$(MAKECMDGOALS))

configured: $(O)/include/config.h $(O)/config.mk $(O)/include/perl_helpers.inc \
	$(O)/include/long_help.inc

$(O)/include/usages.h: FORCE
	$(Q)$(call update,printf '$(hash)include "%s"\n' $(sort $(wildcard applets/*/usage.h)),$@)

# The applet table, in which each row has its long help as a further string.
$(O)/include/table.i: $(O)/include/config.h $(O)/include/usages.h applets/table.c applets/applets.h \
		$(wildcard applets/*/usage.h)
	$(Q)$(CC) $(SOURCE_FLAGS) $(CPPFLAGS) $(CFLAGS) -DSHOWS_LONG_HELP -E -P -o $@ applets/table.c

$(O)/include/long_help.inc: $(O)/include/table.i scripts/applet_table.awk scripts/long_help.awk \
		scripts/pack_text.awk
	$(Q)awk -f scripts/applet_table.awk -f scripts/long_help.awk $< >$(@:.inc=.txt)
	$(Q)awk -f scripts/pack_text.awk $(@:.inc=.txt) >$@

$(O)/include/perl_helpers.inc: applets/s2p/helpers.pl scripts/pack_text.awk
	$(Q)mkdir -p $(@D)
	$(Q)awk -f scripts/pack_text.awk $< >$@

all: configured
	$(if $(NOTICE),@echo '$(NOTICE)' >&2)
	$(Q)+$(COMPILE) all

busybox-patch: configured
	$(Q)+$(MAKE) -f scripts/busybox/patch.mk O='$(O)' CC='$(CC)' VERSION=$(VERSION)
