# The configuration: $(O)/.config, and the header and make fragment made from it.

SHIPPED_CONFIGS := $(notdir $(wildcard configs/*defconfig))
TOOL_CONFIGS := oldconfig olddefconfig allnoconfig randconfig

settle = awk -f scripts/kconfig.awk -v saved=$(1) -v format=$(2)

# The Kconfig tools write in the current directory, and find the sources through srctree.
run_kconfig = command -v $(1) >/dev/null || \
	{ echo "$(1) is missing: run make deps, or install kconfig-frontends-nox" >&2; exit 1; }; \
	mkdir -p $(O) && cd $(O) && srctree=$(CURDIR) $(1) $(2) $(CURDIR)/Kconfig

.PHONY: $(SHIPPED_CONFIGS) $(TOOL_CONFIGS) menuconfig

$(SHIPPED_CONFIGS):
	$(call say,CONFIG,$(O)/.config)
	$(Q)$(call update,$(call settle,configs/$@,config),$(O)/.config)

$(TOOL_CONFIGS):
	$(Q)$(call run_kconfig,kconfig-conf,--$@)

menuconfig:
	$(Q)$(call run_kconfig,kconfig-mconf)

$(O)/.config:
	$(Q)[ -f $@ ] || $(MAKE) defconfig

# Made on every run, because a .config that was copied in may be older than they are.
$(O)/include/config.h: $(O)/.config FORCE
	$(Q)$(call update,$(call settle,$<,header),$@)

$(O)/config.mk: $(O)/.config FORCE
	$(Q)$(call update,$(call settle,$<,make),$@)
