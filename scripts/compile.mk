# Compiling and linking for the configuration in $(O).

include scripts/common.mk
include $(O)/config.mk
include scripts/probe.mk
include scripts/flags.mk
include scripts/optimize.mk
include scripts/sources.mk

objects_of = $(patsubst %,$(O)/obj/%.o,$(basename $(1)))
# With the lower layers first, and in their order, the program packs better in xz.
LINKED_FIRST := $(foreach layer,base unicode text process io replace,$(filter libbb/$(layer)/%,$(SOURCES)))
OBJECTS := $(call objects_of,$(LINKED_FIRST) $(filter-out $(UNUSED) $(LINKED_FIRST),$(SOURCES)) $(ASSEMBLY))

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

.PHONY: links image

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

$(O)/obj/%.o: %.c $(O)/flags scripts/compile.mk scripts/flags.mk scripts/optimize.mk \
		scripts/sources.mk
	$(call say,CC,$<)
	$(Q)$(CC) $(SOURCE_FLAGS) $(OPTIMIZE) $(CODE_FLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

$(O)/obj/%.o: %.S $(O)/flags
	$(call say,AS,$<)
	$(Q)$(ASSEMBLE) -MMD -MP -c -o $@ $<

$(O)/obj/formats: $(SOURCES) $(HEADERS) scripts/check_formats.awk
	$(Q)awk -f scripts/check_formats.awk $(SOURCES) $(HEADERS) && : >$@

link_with = $(LINKER) -Os $(CODE_FLAGS) $(CFLAGS) $(1) -o $@ $(OBJECTS) $(LDFLAGS)

LTO_NOTICE := Link-time optimization failed with this toolchain, so the program is larger without it:
explain_lto = { echo '$(LTO_NOTICE)'; { $(call try_flags,-flto); } 2>&1 | head -n 3; } >&2

# This one always has its section table, and is the one that is installed.
$(O)/obj/sedbox: $(OBJECTS) scripts/discard.ld libbb/kernel/bare_functions.txt $(O)/obj/formats
	$(call say,LINK,$(O)/sedbox)
	$(if $(HAS_LTO),,$(Q)$(explain_lto))
	$(Q)$(call link_with,$(LINK_FLAGS))
	$(Q)sh scripts/check_elf.sh $@ $(STATIC) $(PIE)
	$(if $(BARE_LIBC),$(Q)awk -f scripts/check_libc.awk libbb/kernel/bare_functions.txt $(O)/sedbox.map)

# An image has to name its variant of ARM, which the linker works out for a section that discard.ld
# drops. So the program is linked once more with that section, and only to be read.
DESCRIBED := $(O)/obj/sedbox$(if $(filter arm%,$(MACHINE)),-with-attributes)

$(O)/obj/sedbox-with-attributes: $(O)/obj/sedbox
	$(Q)$(call link_with,$(filter-out $(DISCARD) $(MAP_FLAGS) $(CREF),$(LINK_FLAGS)))

image: all $(DESCRIBED)
	$(call say,IMAGE,$(ARCHIVE))
	$(Q)sh scripts/image.sh $(O) $(DESCRIBED) $(ARCHIVE) '$(IMAGE)'

$(O)/sedbox: $(O)/obj/sedbox
	$(Q)rm -f $@ && cp $< $@
	$(if $(TRIMS),$(Q)sh scripts/trim_elf.sh $@)

-include $(OBJECTS:.o=.d)
