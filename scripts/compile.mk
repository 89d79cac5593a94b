# Compiling and linking for the configuration in $(O). Every source file is always compiled, so
# that every branch is checked; the linker drops what the configuration does not use.

include scripts/common.mk
include $(O)/config.mk

comma := ,

# The flags, if the compiler can link a program with them without complaint.
works = $(shell echo 'int main(void) { return 0; }' | $(CC) -Werror $(CFLAGS) $(LDFLAGS) $(1) \
	-x c -o $(O)/probe - >/dev/null 2>&1 && echo '$(1)'; rm -f $(O)/probe)

ifeq ($(SKIP_STRIP),y)
CODE_FLAGS := -g
else
LINK_FLAGS := -s
endif

CODE_FLAGS += -fno-pie -ffunction-sections -fdata-sections -fno-ident \
	-fno-asynchronous-unwind-tables -fno-unwind-tables -fomit-frame-pointer \
	$(call works,-flto) $(call works,-flto-partition=one) $(call works,-malign-data=abi)
LINK_FLAGS += -Wl,--gc-sections,--build-id=none,-z,noexecstack,-Map=$(O)/sedbox.map

ifeq ($(CONFIG_STATIC),y)
LINK_FLAGS += -static
else
CODE_FLAGS += $(call works,-fno-plt)
LINK_FLAGS += -no-pie
endif

ifeq ($(CONFIG_HARDENING),y)
CODE_FLAGS += -fstack-protector-strong $(call works,-fstack-clash-protection)
LINK_FLAGS += -Wl,-z,relro,-z,now
else
CODE_FLAGS += -fno-stack-protector
LINK_FLAGS += -Wl,-z,norelro $(call works,-Wl$(comma)-z$(comma)noseparate-code)
endif

# The files that run for every line. With the fast path they are compiled for speed.
HOT_SOURCES := $(addprefix applets/sed/run/,cycle.c commands.c input.c print.c select.c skip.c \
		space.c substitute.c translate.c) \
	$(addprefix libbb/,charclass.c regex.c utf8.c scan/avx2.c scan/scan.c) \
	$(addprefix libbb/regex/,backtrack.c charset.c context.c \
		fast/chain_search.c fast/dfa.c fast/fast.c)

objects_of = $(patsubst %.c,$(O)/obj/%.o,$(1))
OBJECTS := $(call objects_of,$(SOURCES))

OPTIMIZE := -Os
ifeq ($(CONFIG_FEATURE_FAST_PATH),y)
$(call objects_of,$(HOT_SOURCES)): OPTIMIZE := -O2
endif
ifeq ($(CONFIG_FEATURE_FAST_AVX2),y)
ifneq ($(findstring x86_64,$(shell $(CC) $(CFLAGS) -dumpmachine)),)
$(O)/obj/libbb/scan/avx2.o: OPTIMIZE := -O2 -mavx2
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
	$(Q)$(call update,printf %s "$$FLAGS $(VERSION)",$@)

$(O)/obj/%.o: %.c $(O)/flags scripts/compile.mk
	$(say) CC $<
	$(Q)mkdir -p $(@D)
	$(Q)$(CC) $(SOURCE_FLAGS) $(OPTIMIZE) $(CODE_FLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

LINK = $(CC) -Os $(CODE_FLAGS) $(CFLAGS) $(LINK_FLAGS) -o $@ $^ $(LDFLAGS)

$(O)/sedbox: $(OBJECTS)
	$(say) LINK $@
	$(Q)$(LINK)

-include $(OBJECTS:.o=.d)
