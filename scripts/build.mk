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
	$(O)/include/usages.h

$(O)/include/usages.h: FORCE
	$(Q)$(call update,printf '$(hash)include "%s"\n' $(sort $(wildcard applets/*/usage.h)),$@)

$(O)/include/perl_helpers.inc: applets/s2p/helpers.pl scripts/c_string.awk
	$(Q)mkdir -p $(@D)
	$(Q)awk -f scripts/c_string.awk $< >$@

all: configured
	$(if $(NOTICE),@echo '$(NOTICE)' >&2)
	$(Q)+$(COMPILE) all

busybox-patch: configured
	$(Q)+$(MAKE) -f scripts/busybox/patch.mk O='$(O)' CC='$(CC)' VERSION=$(VERSION)
