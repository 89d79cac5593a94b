# Writing the patch that adds the applets of the configuration in $(O) to BusyBox. It is made of
# source files as they are, and of those that are written into $(STAGE).

include scripts/common.mk
include $(O)/config.mk
include scripts/sources.mk

STAGE := $(O)/busybox
PATCH := $(O)/sedbox-busybox.patch

ifneq ($(filter-out 0 1,$(REPLACE)),)
$(error REPLACE must be 1 or 0, not "$(REPLACE)")
endif
REPLACES := $(filter 1,$(REPLACE))
# The applets of BusyBox that give way, and the symbols with which it chooses their names.
REPLACED := $(if $(REPLACES),$(if $(CONFIG_SED),sed) $(if $(CONFIG_GREP),grep))
FOLLOWED := $(if $(filter sed,$(REPLACED)),SED) $(if $(filter grep,$(REPLACED)),GREP EGREP FGREP)
# In every locale, each of these sorts after the applet's own file.
replacement = $(patsubst %,$(STAGE)/%_sedbox.c,$(filter $(1),$(REPLACED)))

REGCOMP := $(if $(CONFIG_FEATURE_REGCOMP),1,0)
ifneq ($(filter-out 0 1,$(REGCOMP)),)
$(error REGCOMP must be 1 or 0, not "$(REGCOMP)")
endif
for_regcomp = $(if $(filter 1,$(REGCOMP)),$(1))
ifneq ($(call for_regcomp,$(call unless,REGEX_BUILTIN,missing)),)
$(error REGCOMP=1 needs CONFIG_REGEX_BUILTIN)
endif

# BusyBox has a main, an installer and a whole libc.
LEFT_OUT := applets/main.c applets/install.c \
	$(filter-out libbb/kernel/divide.% libbb/kernel/libc.h,$(wildcard libbb/kernel/*))
TURNED_OFF := FEATURE_INSTALLER FEATURE_SMALL_HEAP FEATURE_DIRECT_SYSCALLS FEATURE_DIRECT_START
# regcomp.h turns this on again, in a BusyBox that gains by it.
TURNED_OFF += FEATURE_REGCOMP

COMPILED := $(filter-out $(UNUSED) $(LEFT_OUT),$(SOURCES)) scripts/busybox/entry.c
COPIED := $(COMPILED) $(filter-out $(LEFT_OUT),$(HEADERS) $(call files_named,*.inc)) \
	$(addprefix scripts/busybox/,entry.h kbuild.mk sections.ld) scripts/optimize.mk
GENERATED := $(addprefix $(O)/include/,usages.h perl_helpers.inc) \
	$(STAGE)/config.h $(STAGE)/files.mk $(call for_regcomp,$(STAGE)/regcomp.h)
COPIED += $(call for_regcomp,scripts/busybox/regcomp.c scripts/busybox/regcomp.mk)

all: $(PATCH)

$(STAGE):
	$(Q)mkdir -p $@

# BusyBox's three greps are one object, so sedbox has to be ready to be each of them.
$(STAGE)/symbols.h: FORCE | $(STAGE)
	$(Q){ cat $(O)/.config && echo && printf '%s\n' $(TURNED_OFF:%=CONFIG_%=n) $(FOLLOWED:%=CONFIG_%=y); } \
		>$(STAGE)/.config
	$(Q)awk -f scripts/kconfig.awk -v saved=$(STAGE)/.config -v format=header >$@

# BusyBox is given the long help, and answers --help with it. The code then needs no copy.
WITHOUT_LONG_HELP := 'undef ENABLE_FEATURE_VERBOSE_USAGE' 'define ENABLE_FEATURE_VERBOSE_USAGE 0' \
	'undef IF_FEATURE_VERBOSE_USAGE' 'define IF_FEATURE_VERBOSE_USAGE(...)'

# BusyBox's header comes first, and has some of the same names. Its word on STATIC stands. So does its
# word on the rows of the applet table that follow its symbols, and the code of a missing row drops out.
$(STAGE)/config.h: $(STAGE)/symbols.h
	$(Q)awk -F '[ (]' -v kept=' ENABLE_STATIC IF_STATIC $(FOLLOWED:%=IF_%) ' \
		'!index(kept, " " $$2 " ") { print "$(hash)undef " $$2; print }' $< >$@
ifneq ($(REPLACES),)
	$(Q)printf '$(hash)%s\n' $(WITHOUT_LONG_HELP) >>$@
endif

# The symbols that change with FEATURE_REGCOMP. Only sedbox's own applets set up what DEBUG_REGEX needs.
$(STAGE)/regcomp.h: $(STAGE)/symbols.h
	$(Q)printf 'CONFIG_%s\n' FEATURE_REGCOMP=y DEBUG_REGEX=n | cat $(STAGE)/.config - >$(STAGE)/regcomp.config
	$(Q)awk -f scripts/kconfig.awk -v saved=$(STAGE)/regcomp.config -v format=header | \
		awk -F '[ (]' 'NR == FNR { known[$$0] } !($$0 in known) { print "$(hash)undef " $$2; print }' $< - >$@

$(STAGE)/files.mk: FORCE | $(STAGE)
	$(Q){ echo 'sedbox_version := $(VERSION)' && \
		printf 'sedbox_sources += %s\n' $(COMPILED) && \
		echo 'sedbox_hot := $(if $(CONFIG_FEATURE_FAST_PATH),$(filter $(HOT_SOURCES),$(COMPILED)))' && \
		echo 'sedbox_avx2 := $(if $(CONFIG_FEATURE_FAST_AVX2),libbb/scan/avx2.c)'; } >$@

$(STAGE)/table.i: $(STAGE)/symbols.h
	$(Q)$(CC) $(subst $(O)/include/config.h,$<,$(SOURCE_FLAGS)) $(CPPFLAGS) $(CFLAGS) -E -P -o $@ applets/table.c

FROM_TABLE := awk -f scripts/busybox/applet_table.awk -f scripts/busybox/usage.awk

$(STAGE)/sedbox.c: $(STAGE)/table.i
	$(Q){ $(FROM_TABLE) -f scripts/busybox/applets.awk -v version=$(VERSION) -v replaces=$(REPLACES) \
		-v gnu_names=$(CONFIG_FEATURE_GNU_NAMES) $< && cat scripts/busybox/glue.c; } >$@

$(STAGE)/%_sedbox.c: $(STAGE)/table.i
	$(Q)$(FROM_TABLE) -f scripts/busybox/replace.awk -v name=$* $< >$@

$(PATCH): $(STAGE)/sedbox.c $(call replacement,sed grep) $(GENERATED)
	$(call say,PATCH,$@)
	$(Q){ printf 'Add sedbox $(VERSION). Written by its "make busybox-patch$(if $(REPLACES), REPLACE=1)$(call for_regcomp, REGCOMP=1)".\n\n' && \
		awk -f scripts/busybox/add_files.awk to=editors/ $(STAGE)/sedbox.c $(call replacement,sed) \
		to=findutils/ $(call replacement,grep) \
		to=editors/sedbox/generated/ $(GENERATED) to=editors/sedbox/ keeps_path=1 $(COPIED); } >$@
