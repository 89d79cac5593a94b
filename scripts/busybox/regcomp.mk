# Read by kbuild.mk in a patch that was written with REGCOMP=1. Our regcomp saves bytes only where it
# keeps musl's out of the binary. The other libcs have REG_STARTEND and more, which BusyBox would use.

sedbox_is_static := $(filter y -static -static-pie,$(CONFIG_STATIC) $(CFLAGS) $(EXTRA_CFLAGS) \
	$(LDFLAGS) $(EXTRA_LDFLAGS) $(CFLAGS_busybox))
sedbox_has_other_libc := $(filter REG_STARTEND,$(shell \
	$(CC) $(CFLAGS) $(EXTRA_CFLAGS) -include regex.h -E -dM -x c /dev/null))

ifeq ($(sedbox_is_static),)
$(info sedbox: REGCOMP=1 saves nothing in a dynamic BusyBox, so regcomp is left to libc)
else ifneq ($(sedbox_has_other_libc),)
$(info sedbox: REGCOMP=1 stands in only for musl, so regcomp is left to libc)
else
sedbox_sources += scripts/busybox/regcomp.c
sedbox_entries += regcomp regexec regfree regerror
sedbox_headers += regcomp.h
endif
