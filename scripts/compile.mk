# Compiling and linking for the configuration in $(O).

include scripts/common.mk
include $(O)/config.mk

comma := ,

# Whole parts that a configuration does without. Within the rest, a feature that is off is still
# compiled and checked, and the optimizer drops it.
unless = $(if $(filter y,$(foreach symbol,$(1),$(CONFIG_$(symbol)))),,$(2))
UNUSED := $(call unless,GREP,applets/grep/%) $(call unless,S2P,applets/s2p/%) \
	$(call unless,FEATURE_FAST_REGEX,libbb/regex/fast/%) \
	$(call unless,REGEX_BUILTIN,libbb/regex/%) $(if $(CONFIG_REGEX_BUILTIN),libbb/regex_libc.c)

# Those of the flags that the compiler can link a program with, without complaint.
links_with = $(shell echo 'int main(void) { return 0; }' | $(CC) -Werror $(CFLAGS) $(LDFLAGS) \
	$(1) -x c -o $(O)/probe - >/dev/null 2>&1 && echo '$(1)'; rm -f $(O)/probe)
supported = $(or $(call links_with,$(1)),$(foreach flag,$(1),$(call links_with,$(flag))))

ifeq ($(SKIP_STRIP),y)
CODE_FLAGS := -g
else
LINK_FLAGS := -s
TRIMS := $(CONFIG_STRIP_SECTIONS)
endif

CODE_FLAGS += -pipe -fno-pie -ffunction-sections -fdata-sections \
	-fno-asynchronous-unwind-tables -fno-unwind-tables -fomit-frame-pointer \
	$(call supported,-flto -flto-partition=one -malign-data=abi)
LINK_FLAGS += -Wl,--gc-sections,--build-id=none,-z,noexecstack,-Map=$(O)/sedbox.map \
	$(call supported,-Wl$(comma)-z$(comma)noseparate-code)

ASSEMBLE = $(CC) -I. -include $(O)/include/config.h $(CPPFLAGS) $(CFLAGS)
ifneq ($(filter _start,$(shell $(ASSEMBLE) -E -P libbb/kernel/start.S)),)
LINK_FLAGS += -nostartfiles
endif

# Each of these was measured to make gcc 12's code smaller.
FOR_SIZE := -Os $(call supported,-Oz -fno-inline-functions-called-once -fno-jump-tables \
	-fno-expensive-optimizations -fno-thread-jumps -fno-tree-sra -fno-early-inlining \
	-fno-tree-dominator-opts -fno-forward-propagate -fno-shrink-wrap -fipa-pta \
	-fno-tree-loop-distribute-patterns -fno-tree-loop-im -fno-tree-loop-ivcanon \
	-mgeneral-regs-only --param=logical-op-non-short-circuit=0)
FOR_SPEED := -O2 $(call supported,-fno-tree-vectorize -freorder-blocks-algorithm=simple \
	-fno-thread-jumps -fno-shrink-wrap -fno-partial-inlining -falign-loops=1 -falign-jumps=1 -falign-labels=1 -falign-functions=1)

ifeq ($(CONFIG_STATIC),y)
LINK_FLAGS += -static
else
CODE_FLAGS += $(call supported,-fno-plt)
LINK_FLAGS += -no-pie $(call supported,-Wl$(comma)--hash-style=gnu \
	-Wl$(comma)--spare-dynamic-tags=0)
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

# The files that run for every line. With the fast path they are compiled for speed.
HOT_SOURCES := $(addprefix applets/sed/run/,cycle.c commands.c input.c print.c select.c skip.c \
		space.c substitute.c translate.c) \
	$(addprefix libbb/,output.c reader.c regex.c scan/avx2.c scan/scan.c) \
	$(addprefix libbb/regex/,fast/chain_search.c fast/dfa.c fast/fast.c)

objects_of = $(patsubst %,$(O)/obj/%.o,$(basename $(1)))
OBJECTS := $(call objects_of,$(filter-out $(UNUSED),$(SOURCES)) $(wildcard libbb/kernel/*.S))

OPTIMIZE := $(FOR_SIZE)
ifeq ($(CONFIG_FEATURE_FAST_PATH),y)
$(call objects_of,$(HOT_SOURCES)): OPTIMIZE := $(FOR_SPEED)
endif
ifeq ($(CONFIG_FEATURE_FAST_AVX2),y)
ifneq ($(findstring x86_64,$(shell $(CC) $(CFLAGS) -dumpmachine)),)
$(O)/obj/libbb/scan/avx2.o: OPTIMIZE := $(FOR_SPEED) -mavx2
endif
endif

# The names in the rows of the applet table whose symbols are on.
APPLETS := $(shell awk -F '[^A-Za-z0-9_]+' 'NR == FNR { on[$$1] } \
	$$2 == "APPLET" && ("CONFIG_" $$3) in on { print $$4 }' $(O)/config.mk applets/table.c)

.PHONY: links

all: $(O)/sedbox links

links:
	$(Q)mkdir -p $(O)/bin
	$(Q)for link in $(O)/bin/*; do \
		case ' $(APPLETS) ' in *" $${link##*/} "*) ;; *) rm -f "$$link" ;; esac; done
	$(Q)for name in $(APPLETS); do \
		[ -L $(O)/bin/$$name ] || ln -s ../sedbox $(O)/bin/$$name || exit; done

# Other flags mean another build.
$(O)/flags: export FLAGS := $(CC) $(CODE_FLAGS) $(CPPFLAGS) $(CFLAGS) $(LINK_FLAGS) $(LDFLAGS)
$(O)/flags: FORCE
	$(Q)mkdir -p $(sort $(dir $(OBJECTS)))
	$(Q)$(call update,printf %s "$$FLAGS $(VERSION)",$@)

$(O)/obj/%.o: %.c $(O)/flags scripts/compile.mk
	$(call say,CC,$<)
	$(Q)$(CC) $(SOURCE_FLAGS) $(OPTIMIZE) $(CODE_FLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

$(O)/obj/%.o: %.S $(O)/flags
	$(call say,AS,$<)
	$(Q)$(ASSEMBLE) -MMD -MP -c -o $@ $<

$(O)/sedbox: $(OBJECTS)
	$(call say,LINK,$@)
	$(Q)$(CC) -Os $(CODE_FLAGS) $(CFLAGS) $(LINK_FLAGS) -o $@ $^ $(LDFLAGS)
	$(if $(TRIMS),$(Q)sh scripts/trim_elf.sh $@)

-include $(OBJECTS:.o=.d)
