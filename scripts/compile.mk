# Compiling and linking for the configuration in $(O).

include scripts/common.mk
include $(O)/config.mk
include scripts/probe.mk
include scripts/flags.mk
include scripts/optimize.mk

# Whole parts that a configuration does without. Within the rest, a feature that is off is still
# compiled and checked, and the optimizer drops it.
unless = $(if $(filter y,$(foreach symbol,$(1),$(CONFIG_$(symbol)))),,$(2))
# An applet's directory goes by the symbol of its name. That of sed also serves the other seds and s2p.
unless_on = $(call unless,$(shell echo $(1) | tr a-z A-Z),applets/$(1)/%)
APPLET_DIRECTORIES := $(patsubst applets/%/Kconfig,%,$(wildcard applets/*/Kconfig))
UNUSED := $(foreach name,$(filter-out sed,$(APPLET_DIRECTORIES)),$(call unless_on,$(name))) \
	$(call unless,GREP,libbb/literal_set/%) \
	$(call unless,FEATURE_FAST_PATH,applets/sed/fast/%) $(call unless,FEATURE_FAST_REGEX,libbb/regex/fast/%) \
	$(if $(CONFIG_REGEX_BUILTIN),libbb/regex/libc/%)

# The files that run for every line. With the fast path they are compiled for speed.
HOT_SOURCES := $(addprefix applets/sed/run/,cycle.c commands.c input.c print.c replaced.c \
		select.c space.c substitute.c translate.c) \
	$(addprefix applets/sed/fast/,blocks.c ruled_out.c shifts.c skip.c) \
	$(addprefix applets/grep/,print.c search.c) \
	$(addprefix libbb/literal_set/,keys.c search.c) \
	$(addprefix libbb/,io/output.c io/reader.c regex/regex.c scan/avx2.c scan/scalar.c scan/vectors.c) \
	$(addprefix libbb/regex/,search.c strategy.c syntax/byte_set.c syntax/context.c fast/greedy.c \
		$(addprefix engines/,backtrack.c lazy_dfa.c memo.c paths.c references.c))

objects_of = $(patsubst %,$(O)/obj/%.o,$(basename $(1)))
OBJECTS := $(call objects_of,$(filter-out $(UNUSED),$(SOURCES)) $(ASSEMBLY))

OPTIMIZE := $(FOR_SIZE)
ifeq ($(CONFIG_FEATURE_FAST_PATH),y)
$(call objects_of,$(HOT_SOURCES)): OPTIMIZE := $(FOR_SPEED)
endif
ifeq ($(CONFIG_FEATURE_FAST_AVX2),y)
ifneq ($(filter x86_64-%,$(MACHINE)),)
$(O)/obj/libbb/scan/avx2.o: OPTIMIZE := $(FOR_SPEED) -mavx2
endif
endif

# The names in the rows of the applet table whose symbols are on.
BUILT_APPLETS := $(shell awk -F '[^A-Za-z0-9_]+' 'NR == FNR { on[$$1] } \
	$$2 == "APPLET" && ("CONFIG_" $$3) in on { print $$4 }' $(O)/config.mk applets/table.c)

.PHONY: links

all: $(O)/sedbox links

links:
	$(Q)mkdir -p $(O)/bin
	$(Q)for link in $(O)/bin/*; do \
		case ' $(BUILT_APPLETS) ' in *" $${link##*/} "*) ;; *) rm -f "$$link" ;; esac; done
	$(Q)for name in $(BUILT_APPLETS); do \
		[ -L $(O)/bin/$$name ] || ln -s ../sedbox $(O)/bin/$$name || exit; done

# Other flags mean another build.
$(O)/flags: export FLAGS := $(CC) $(CODE_FLAGS) $(CPPFLAGS) $(CFLAGS) $(LINK_FLAGS) $(LDFLAGS)
$(O)/flags: FORCE
	$(Q)mkdir -p $(sort $(dir $(OBJECTS)))
	$(Q)$(call update,printf %s "$$FLAGS $(VERSION)",$@)

$(O)/obj/%.o: %.c $(O)/flags scripts/compile.mk scripts/flags.mk scripts/optimize.mk
	$(call say,CC,$<)
	$(Q)$(CC) $(SOURCE_FLAGS) $(OPTIMIZE) $(CODE_FLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

$(O)/obj/%.o: %.S $(O)/flags
	$(call say,AS,$<)
	$(Q)$(ASSEMBLE) -MMD -MP -c -o $@ $<

$(O)/obj/formats: $(SOURCES) $(HEADERS) scripts/check_formats.awk
	$(Q)awk -f scripts/check_formats.awk $(SOURCES) $(HEADERS) && : >$@

# This one always has its section table, and is the one that is installed.
$(O)/obj/sedbox: $(OBJECTS) scripts/discard.ld libbb/kernel/bare_functions.txt $(O)/obj/formats
	$(call say,LINK,$(O)/sedbox)
	$(Q)$(CC) -Os $(CODE_FLAGS) $(CFLAGS) $(LINK_FLAGS) -o $@ $(OBJECTS) $(LDFLAGS)
	$(Q)sh scripts/check_elf.sh $@ $(STATIC) $(PIE)
	$(if $(BARE_LIBC),$(Q)awk -f scripts/check_libc.awk libbb/kernel/bare_functions.txt $(O)/sedbox.map)

$(O)/sedbox: $(O)/obj/sedbox
	$(Q)rm -f $@ && cp $< $@
	$(if $(TRIMS),$(Q)sh scripts/trim_elf.sh $@)

-include $(OBJECTS:.o=.d)
