# Tests, checks and measurements.

CHECKS := $(basename $(notdir $(sort $(wildcard testsuite/checks/*.sh))))
FUZZ_SECONDS ?= 900

run_checks = for name in $(1); do O=$(O) testsuite/checks/$$name.sh 2>&1 </dev/null || \
	echo "ERROR: $$name ended with status $$?"; done | testsuite/tally

.PHONY: deps test check $(CHECKS:%=check-%) lint fuzz format sizes costs bench compare \
	instruction-counts bench-counts

deps:
	$(Q)sh scripts/deps.sh all

# The oracle of the shortcuts: this configuration without any. PLAIN_BUILD names another.
PLAIN_TWIN := $(O)/check/plain-twin
SHORTCUTS := FAST_PATH WORD_SCAN SED_RULE_INDEX

.PHONY: plain-twin

plain-twin: configured
	$(Q)if grep -qE '^CONFIG_FEATURE_(WORD_SCAN|SED_RULE_INDEX)=y' $(O)/config.mk; then \
		$(call update,cat $(O)/.config && printf 'CONFIG_FEATURE_%s=n\n' $(SHORTCUTS),$(PLAIN_TWIN)/.config) && \
		$(MAKE) O=$(PLAIN_TWIN) all; fi

# Toybox's harness runs the .test files alone.
test: all $(if $(TOYBOX)$(PLAIN_BUILD),,plain-twin)
	$(Q)PLAIN_BUILD=$(or $(PLAIN_BUILD),$(abspath $(PLAIN_TWIN))) \
		testsuite/run-all $(O) $(if $(TOYBOX),--cases) | testsuite/tally

check:
	$(Q)$(call run_checks,$(CHECKS))

$(CHECKS:%=check-%): check-%:
	$(Q)$(call run_checks,$*)

lint: check-lint

fuzz:
	$(Q)export FUZZ_SECONDS=$(FUZZ_SECONDS); $(call run_checks,fuzz)

format:
	$(Q)find applets libbb scripts testsuite -name '*.[ch]' -exec clang-format -i {} +

sizes:
	$(Q)O=$(O) scripts/sizes.sh $(PARTS)

costs:
	$(Q)O=$(O) scripts/costs.sh write $(SYMBOLS)

instruction-counts:
	$(Q)O=$(O) MAKEFLAGS= python3 -B scripts/bench/counts.py write

BENCH_CONFIGS := defconfig small_defconfig tiny_defconfig

$(O)/check/peak: scripts/bench/peak.c
	$(Q)mkdir -p $(@D) && $(CC) -static -Os -s -o $@ $<

compare: all $(O)/check/peak
	$(if $(OTHER),,$(error compare needs OTHER=DIR, the directory of another build))
	$(Q)python3 -B scripts/bench/regressions.py $(O) $(OTHER) $(O)/check/peak $(O)/check/compare

bench-counts:
	$(Q)O=$(O) MAKEFLAGS= python3 -B scripts/bench/instructions.py --cpu mips16el armv7 aarch64 \
		--config defconfig busybox_defconfig small_defconfig BusyBox
	$(Q)O=$(O) MAKEFLAGS= python3 -B scripts/bench/instructions.py --table rules.tsv

bench: $(O)/check/peak $(if $(PARTS),,bench-counts)
	$(Q)for config in $(BENCH_CONFIGS); do $(MAKE) -s O=$(O)/check/$$config $$config all || exit; done
	$(Q)echo 'int main(void) { return 0; }' | $(CC) -static -Os -s -x c -o $(O)/check/empty -
	$(Q)python3 -B scripts/bench/bench.py $(BENCH_CONFIGS:%=$(O)/check/%) $(O)/check \
		$(O)/check/inputs $(PARTS)
