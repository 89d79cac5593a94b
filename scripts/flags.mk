# The flags for the configuration, as far as the toolchain knows them.

comma := ,

# Those of the flags that the compiler can link a program with, without complaint.
links_with = $(shell echo 'int main(void) { return 0; }' | \
	$(CC) -Werror $(CFLAGS) $(filter-out -Wl% -no-pie,$(1)) -x c -c -o $(O)/probe.o - >/dev/null 2>&1 && \
	$(CC) -Werror $(CFLAGS) $(LDFLAGS) $(if $(CONFIG_STATIC),-static) $(1) -o $(O)/probe $(O)/probe.o \
	>/dev/null 2>&1 && echo '$(1)'; rm -f $(O)/probe $(O)/probe.o)
supported = $(or $(call links_with,$(1)),$(foreach flag,$(1),$(call links_with,$(flag))))

ifeq ($(SKIP_STRIP),y)
CODE_FLAGS := -g
else
LINK_FLAGS := -s
TRIMS := $(CONFIG_STRIP_SECTIONS)
endif

CODE_FLAGS += -pipe -fno-pie -fno-asynchronous-unwind-tables -fno-unwind-tables -fomit-frame-pointer \
	$(call supported,-flto -flto-partition=one -malign-data=abi -fno-ident)
# Without link-time optimization, it is left to the linker to drop what is not used.
ifeq ($(filter -flto,$(CODE_FLAGS)),)
CODE_FLAGS += -ffunction-sections -fdata-sections
endif
LINK_FLAGS += -Wl,--gc-sections,--build-id=none,-z,noexecstack,-Map=$(O)/sedbox.map \
	$(call supported,-Wl$(comma)-z$(comma)noseparate-code -Wl$(comma)--sort-section=name \
	-Wl$(comma)--no-ld-generated-unwind-info)

ASSEMBLE = $(CC) -fno-pie -I. -include $(O)/include/config.h $(CPPFLAGS) $(CFLAGS)
ifneq ($(filter _start,$(shell $(ASSEMBLE) -E -P libbb/kernel/start.S)),)
LINK_FLAGS += -nostartfiles
endif

ifeq ($(CONFIG_STATIC),y)
LINK_FLAGS += -static $(call supported,-no-pie)
else
CODE_FLAGS += $(call supported,-fno-plt)
LINK_FLAGS += -no-pie $(call supported,-Wl$(comma)--spare-dynamic-tags=0)
# That the linker takes this does not show that the loader does: musl crashes on it on MIPS.
ifneq ($(filter x86_64-%,$(shell $(CC) $(CFLAGS) -dumpmachine)),)
LINK_FLAGS += -Wl,--hash-style=gnu
endif
endif

ifeq ($(CONFIG_HARDENING),y)
CODE_FLAGS += -fstack-protector-strong $(call supported,-fstack-clash-protection)
else
CODE_FLAGS += -fno-stack-protector
endif

# Only a loader makes relocations read-only. Without that, the data need not start a page.
ifeq ($(CONFIG_HARDENING)$(CONFIG_STATIC:y=static),y)
LINK_FLAGS += -Wl,-z,relro,-z,now
else
LINK_FLAGS += -Wl,-z,norelro,-z,common-page-size=16
endif
