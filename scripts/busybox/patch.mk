# Writing the patch that adds the applets of the configuration in $(O) to BusyBox. It is made of
# source files as they are, and of those that are written into $(STAGE).

include scripts/common.mk
include $(O)/config.mk
include scripts/sources.mk

STAGE := $(O)/busybox
PATCH := $(O)/sedbox-busybox.patch

# BusyBox has a main, an installer and a whole libc.
LEFT_OUT := applets/main.c applets/install.c \
	$(filter-out libbb/kernel/divide.% libbb/kernel/libc.h,$(wildcard libbb/kernel/*))
TURNED_OFF := FEATURE_INSTALLER FEATURE_SMALL_HEAP FEATURE_DIRECT_SYSCALLS FEATURE_DIRECT_START

COMPILED := $(filter-out $(UNUSED) $(LEFT_OUT),$(SOURCES)) scripts/busybox/entry.c
COPIED := $(COMPILED) $(filter-out $(LEFT_OUT),$(HEADERS) $(call files_named,*.inc)) \
	$(addprefix scripts/busybox/,entry.h kbuild.mk variables.ld) scripts/optimize.mk
GENERATED := $(addprefix $(O)/include/,usages.h perl_helpers.inc) \
	$(STAGE)/config.h $(STAGE)/files.mk

all: $(PATCH)

$(STAGE):
	$(Q)mkdir -p $@

# BusyBox's header comes first, and has some of the same names. Its word on STATIC stands.
$(STAGE)/config.h: FORCE | $(STAGE)
	$(Q){ cat $(O)/.config && echo && printf 'CONFIG_%s=n\n' $(TURNED_OFF); } >$(STAGE)/.config
	$(Q)awk -f scripts/kconfig.awk -v saved=$(STAGE)/.config -v format=header >$(STAGE)/symbols.h
	$(Q)awk -F '[ (]' '$$2 !~ /^(ENABLE|IF)_STATIC$$/ { print "$(hash)undef " $$2; print }' \
		$(STAGE)/symbols.h >$@

$(STAGE)/files.mk: FORCE | $(STAGE)
	$(Q){ echo 'sedbox_version := $(VERSION)' && \
		printf 'sedbox_sources += %s\n' $(COMPILED) && \
		echo 'sedbox_hot := $(if $(CONFIG_FEATURE_FAST_PATH),$(filter $(HOT_SOURCES),$(COMPILED)))' && \
		echo 'sedbox_avx2 := $(if $(CONFIG_FEATURE_FAST_AVX2),libbb/scan/avx2.c)'; } >$@

$(STAGE)/table.i: FORCE | $(STAGE)
	$(Q)$(CC) $(SOURCE_FLAGS) $(CPPFLAGS) $(CFLAGS) -E -P -o $@ applets/table.c

$(STAGE)/sedbox.c: $(STAGE)/table.i
	$(Q){ awk -v version=$(VERSION) -v gnu_names=$(CONFIG_FEATURE_GNU_NAMES) \
		-f scripts/busybox/applet_table.awk -f scripts/busybox/applets.awk $< && \
		cat scripts/busybox/glue.c; } >$@

$(PATCH): $(STAGE)/sedbox.c $(GENERATED)
	$(call say,PATCH,$@)
	$(Q){ printf 'Add sedbox $(VERSION). Written by its "make busybox-patch".\n\n' && \
		awk -f scripts/busybox/add_files.awk to=editors/ $(STAGE)/sedbox.c \
		to=editors/sedbox/generated/ $(GENERATED) to=editors/sedbox/ keeps_path=1 $(COPIED); } >$@
