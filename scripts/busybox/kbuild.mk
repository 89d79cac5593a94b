# Read by BusyBox's make, in its directory "editors". The sources become one relocatable object,
# so that their names never meet BusyBox's.

# editors/sedbox.c sets this if one of its applets is on.
ifeq ($(sedbox-y),y)

sedbox_top := $(srctree)/editors/sedbox
include $(sedbox_top)/generated/files.mk

# The names that stay global, and the headers that hold the configuration.
sedbox_entries := sedbox_run
sedbox_headers := config.h
-include $(sedbox_top)/scripts/busybox/regcomp.mk

lib-y += sedbox.o sedbox/all.o
CFLAGS_sedbox.o := -iquote $(sedbox_top)

# What optimize.mk asks for.
sedbox_takes = $(shell $(CC) -Werror $(1) -S -x c -o /dev/null /dev/null >/dev/null 2>&1 && echo $(1))
supported = $(or $(call sedbox_takes,$(1)),$(foreach flag,$(1),$(call sedbox_takes,$(flag))))
MACHINE := $(shell $(CC) -dumpmachine)
CODE_FLAGS :=
include $(sedbox_top)/scripts/optimize.mk

# gcc 12 overlooks a register that position-independent MIPS16 functions overwrite.
ifneq ($(filter mips%,$(MACHINE)),)
CODE_FLAGS += $(call supported,-fno-ipa-ra)
endif

# This takes less code than the ABI's way. No function that sedbox shares with libc or BusyBox returns
# a struct.
ifneq ($(filter mips-% mipsel-%,$(MACHINE)),)
CODE_FLAGS += $(call supported,-freg-struct-return)
endif

# If gcc finds a jobserver in MAKEFLAGS, it runs the first make on PATH, which may be too old for it.
sedbox_linker = MAKEFLAGS= $(CC)

# Told that it links a shared object, gcc makes each hidden name local and drops what is not used,
# yet keeps the code model that it was given. Other compilers go without link-time optimization.
sedbox_whole := -flto -flto-partition=one -flinker-output=dyn
sedbox_link_lto := $(shell echo 'int n;' | \
	$(sedbox_linker) $(sedbox_whole) -w -nostdlib -r -x c -o $(obj)/.sedbox-probe.o - >/dev/null 2>&1 && \
	echo $(sedbox_whole); rm -f $(obj)/.sedbox-probe.o)

# sedbox counts on inlining and on the length of a literal being known, and is written in C11.
sedbox_unwanted := -finline-limit=0 -fno-builtin-strlen -fno-guess-branch-probability -flto% \
	-Wdeclaration-after-statement -Wwrite-strings -Wundef
sedbox_code_flags = $(CODE_FLAGS) -fvisibility=hidden -ffunction-sections -fdata-sections
sedbox_source_flags = -std=c11 -D_FILE_OFFSET_BITS=64 -DSEDBOX_VERSION='"$(sedbox_version)"' \
	-iquote $(sedbox_top) -iquote $(sedbox_top)/generated $(sedbox_headers:%=-include $(sedbox_top)/generated/%)

sedbox_objects_of = $(patsubst %.c,$(obj)/sedbox/%.o,$(1))
sedbox_objects := $(call sedbox_objects_of,$(sedbox_sources))
targets += $(sedbox_sources:%.c=sedbox/%.o)

sedbox_optimize := $(FOR_SIZE)
$(call sedbox_objects_of,$(sedbox_hot)): sedbox_optimize := $(FOR_SPEED)
ifneq ($(filter x86_64-%,$(MACHINE)),)
$(call sedbox_objects_of,$(sedbox_avx2)): sedbox_optimize := $(FOR_SPEED) -mavx2
endif

quiet_cmd_sedbox_cc = CC      $@
cmd_sedbox_cc = $(CC) $(filter-out $(sedbox_unwanted),$(c_flags)) $(sedbox_source_flags) \
	$(sedbox_optimize) $(sedbox_code_flags) $(filter -flto,$(sedbox_link_lto)) -c -o $@ $<

$(sedbox_objects): $(obj)/%.o: $(srctree)/editors/%.c FORCE
	@mkdir -p $(@D)
	$(call if_changed_dep,sedbox_cc)

quiet_cmd_sedbox_link = LD      $@
cmd_sedbox_link = $(sedbox_linker) $(filter-out $(sedbox_unwanted),$(CFLAGS) $(EXTRA_CFLAGS)) -Os \
	$(sedbox_code_flags) $(sedbox_link_lto) -nostdlib -r -Wl,--gc-sections $(sedbox_entries:%=-u %) \
	-Wl,-T,$(sedbox_top)/scripts/busybox/sections.ld -o $@ $(sedbox_objects)

targets += sedbox/linked.o
$(obj)/sedbox/linked.o: $(sedbox_objects) $(sedbox_top)/scripts/busybox/sections.ld FORCE
	$(call if_changed,sedbox_link)

# Without link-time optimization, names are still global here. They get a prefix, and are then made
# local, but on MIPS, where code refers to a local symbol in another way.
$(obj)/sedbox/all.o: $(obj)/sedbox/linked.o
	$(if $(sedbox_link_lto),,@echo "gcc's link-time optimization is not available, so sedbox is larger." >&2)
	$(Q)$(NM) -g --defined-only $< >$@.names
	$(Q)$(OBJCOPY) \
		$$(awk '!index(" $(sedbox_entries) ", " " $$3 " ") && $$3 !~ /^_/ { \
			print "--redefine-sym", $$3 "=sedbox." $$3 }' $@.names) \
		$(if $(filter mips%,$(MACHINE)),,--wildcard --localize-symbol='sedbox.*') $< $@
	$(Q)rm $@.names

endif
