# The flags for the configuration. The user's come after them on each command line, and so win.

# Some build systems put flags into CC. A specs file there is how the compiler finds its libc.
USER_FLAGS := $(filter-out -specs=% --specs=%,$(CC)) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)

# How to link is said by the user's flags, or else by the configuration.
PIE_FLAGS := -fpie -fPIE -pie -static-pie
PIE_CHOICE := $(lastword $(if $(CONFIG_PIE),-pie) \
	$(filter $(PIE_FLAGS) -fno-pie -fno-PIE -no-pie,$(USER_FLAGS)))
PIE := $(if $(filter $(PIE_FLAGS),$(PIE_CHOICE)),pie)
STATIC := $(if $(CONFIG_STATIC)$(filter -static -static-pie,$(USER_FLAGS)),static)

# Beside -static-pie, either of these makes the compiler choose the wrong start files.
ifeq ($(STATIC) $(PIE),static pie)
override CFLAGS := $(filter-out -static -pie,$(CFLAGS))
override LDFLAGS := $(filter-out -static -pie,$(LDFLAGS))
endif

# With link-time optimization, gcc's regular stack protector guards no function.
ifeq ($(lastword $(filter -fstack-protector% -fno-stack-protector,$(USER_FLAGS))),-fstack-protector)
override CFLAGS += -fstack-protector-strong
endif

# A distribution names some of its hardening, and leaves the rest to a specs file or to the defaults
# of its compiler. So at any sign of it, the flags that trade such defaults for size are left out.
HARDENED := $(strip $(filter y,$(TOOLCHAIN_HARDENING)) \
	$(filter -fstack-protector% -fstack-clash-protection -fcf-protection% -fhardened \
		-mbranch-protection=% -specs=% --specs=%,$(filter-out %=none,$(USER_FLAGS))) \
	$(findstring _FORTIFY_SOURCE=,$(USER_FLAGS)) \
	$(filter relro now -zrelro -znow,$(subst $(comma), ,$(USER_FLAGS))))

# That the linker takes a flag does not show that the kernel or the loader takes the result. Flags
# that change the layout or the way of calling are kept to CPUs that the tests run on, with an MMU.
MACHINE := $(shell $(CC) $(CFLAGS) -dumpmachine)
IS_TESTED := $(and $(findstring -linux,$(MACHINE)), \
	$(filter x86_64-% aarch64-% arm-% armv7% mips-% mipsel-% s390x-%,$(MACHINE)))
PACKS := $(if $(HARDENED),,$(IS_TESTED))

# Set with :=, so that what is added to them is worked out once, and not for each file.
CODE_FLAGS :=
LINK_FLAGS :=
MODEL_FLAGS :=

ifeq ($(SKIP_STRIP),y)
CODE_FLAGS += -g
else
LINK_FLAGS += -s
TRIMS := $(CONFIG_STRIP_SECTIONS)
endif

CODE_FLAGS += -pipe -fno-asynchronous-unwind-tables -fno-unwind-tables -fomit-frame-pointer \
	$(call supported,-flto -flto-partition=one -malign-data=abi -fno-ident)
# Without link-time optimization, it is left to the linker to drop what is not used.
HAS_LTO := $(filter -flto,$(CODE_FLAGS))
ifeq ($(HAS_LTO),)
CODE_FLAGS += -ffunction-sections -fdata-sections
endif
MAP_FLAGS := -Wl,-Map=$(O)/sedbox.map
LINK_FLAGS += -Wl,--gc-sections,-z,noexecstack $(MAP_FLAGS)
ifneq ($(IS_TESTED),)
LINK_FLAGS += $(call supported,-Wl$(comma)--sort-section=name -Wl$(comma)--no-ld-generated-unwind-info)
endif

# MODEL_FLAGS are those that the assembly has to know of, too.
ifneq ($(PACKS),)
MODEL_FLAGS += $(call supported,-fcf-protection=none)
LINK_FLAGS += -Wl,--build-id=none $(call supported,-Wl$(comma)-z$(comma)noseparate-code)
ifneq ($(SKIP_STRIP),y)
DISCARD := $(call supported,-Wl$(comma)-T$(comma)scripts/discard.ld)
LINK_FLAGS += $(DISCARD)
endif
endif

DRY_RUN := -\#\#\#
ifeq ($(STATIC) $(PIE),static pie)
MODEL_FLAGS += -fPIE
LINK_FLAGS += -static-pie
# The specs of musl-gcc do not know that flag, and would link a dynamic program in silence.
ifeq ($(findstring rcrt1.o,$(shell $(CC) $(CFLAGS) $(LDFLAGS) -static-pie $(DRY_RUN) -x c - 2>&1)),)
LINK_FLAGS += -static -nostartfiles -l:rcrt1.o -Wl,-pie,--no-dynamic-linker,-z,text
endif
else ifneq ($(PIE),)
MODEL_FLAGS += -fPIE
LINK_FLAGS += -pie
else
# The specs of musl-gcc name a loader even for a static program, and lld and mold take them at their word.
LINK_FLAGS += $(if $(STATIC),-static $(call supported,-Wl$(comma)--no-dynamic-linker))
ifneq ($(PIE_CHOICE)$(PACKS),)
MODEL_FLAGS += -fno-pie $(if $(PACKS),-DAT_FIXED_ADDRESS)
LINK_FLAGS += $(if $(STATIC),$(call supported,-no-pie),-no-pie)
endif
endif
# At a fixed address, MIPS code can call libc through a PLT, and need not keep a global pointer.
ifneq ($(and $(filter mips%,$(MACHINE)),$(filter -DAT_FIXED_ADDRESS,$(MODEL_FLAGS))),)
MODEL_FLAGS += $(call supported,-mplt)
endif
CODE_FLAGS += $(MODEL_FLAGS)

# The MIPS ABI returns every struct through memory, and registers take less code. libc and libgcc keep
# to the ABI, so this is safe only because sedbox calls none of their functions that return a struct,
# such as div. testsuite/checks/layers.sh looks for such calls.
ifneq ($(and $(IS_TESTED),$(filter mips%,$(MACHINE))),)
CODE_FLAGS += $(call supported,-freg-struct-return)
endif

# Position-independent MIPS16 functions overwrite $3 as they work out _gp_disp. gcc 12 does not count
# that among the registers that they use, and lets their callers keep a value there.
ifneq ($(filter mips%,$(MACHINE)),)
ifneq ($(findstring _gp_disp,$(shell echo 'extern int n; int f(void) { return n; }' | \
	$(CC) $(MODEL_FLAGS) $(CFLAGS) -fno-lto -S -o - -x c -)),)
CODE_FLAGS += $(call supported,-fno-ipa-ra)
endif
endif

# An assembly file with nothing in it for this target is left out. It would lack the note that says
# "built with branch protection", and so take that from the whole program.
ASSEMBLE = $(CC) $(MODEL_FLAGS) -I. -include $(O)/include/config.h $(CPPFLAGS) $(CFLAGS)
defines = $(if $(filter $(1),$(shell $(ASSEMBLE) -E -P $(2))),$(2))
OWN_START := $(call defines,_start,libbb/kernel/start.S)
ASSEMBLY := $(call defines,enter_kernel,libbb/kernel/calls.S) $(OWN_START) \
	$(call defines,memchr,libbb/kernel/memory.S) $(call defines,syscall,libbb/kernel/syscall.S)
LINK_FLAGS += $(if $(OWN_START),-nostartfiles)
SOURCE_FLAGS += -include libbb/kernel/unsupported.h

# Whether a condition of libbb/kernel/target.h holds.
holds = $(filter yes,$(shell printf '$(hash)if $(1)\nyes\n$(hash)endif\n' | \
	$(ASSEMBLE) -include libbb/kernel/target.h -E -P -x c -))
BARE_LIBC := $(call holds,BARE_LIBC)
CREF := $(if $(BARE_LIBC),$(call supported,-Wl$(comma)--cref))
LINK_FLAGS += $(CREF)

ifneq ($(if $(STATIC),,$(IS_TESTED)),)
CODE_FLAGS += $(call supported,-fno-plt)
LINK_FLAGS += $(call supported,-Wl$(comma)--spare-dynamic-tags=0)
# One hash table is enough. Every loader reads the older kind. GNU's is smaller on x86-64, but uClibc's
# loader may be built without it.
ifneq ($(and $(filter x86_64-%,$(MACHINE)),$(call holds,IS_MUSL)),)
LINK_FLAGS += -Wl,--hash-style=gnu
else ifneq ($(and $(PACKS),$(filter arm%,$(MACHINE))),)
LINK_FLAGS += -Wl,--hash-style=sysv
endif
endif

ifeq ($(CONFIG_HARDENING),y)
CODE_FLAGS += $(if $(filter -fstack-protector% -fno-stack-protector,$(CC)),,-fstack-protector-strong) \
	$(call supported,-fstack-clash-protection)
# musl keeps the canary in a variable too, which takes fewer bytes to read than the thread's block.
ifneq ($(and $(BARE_LIBC),$(filter x86_64-%,$(MACHINE))),)
CODE_FLAGS += $(call supported,-mstack-protector-guard=global)
endif
else ifeq ($(HARDENED),)
CODE_FLAGS += -fno-stack-protector
endif

# Only a loader makes relocations read-only. Without that, the data need not start a page.
ifeq ($(CONFIG_HARDENING)$(STATIC),y)
LINK_FLAGS += -Wl,-z,relro,-z,now
else ifneq ($(PACKS),)
LINK_FLAGS += -Wl,-z,norelro,-z,common-page-size=16
endif
