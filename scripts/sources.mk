# Which source files the configuration takes, and which of them are hot.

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
	$(addprefix applets/sed/rules/,byte_tests.c keys.c skip.c) \
	$(addprefix applets/grep/,print.c search.c) \
	$(addprefix libbb/literal_set/,keys.c search.c) \
	$(addprefix libbb/,io/output.c io/reader.c regex/regex.c scan/avx2.c scan/scalar.c scan/vectors.c scan/words.c) \
	$(addprefix libbb/regex/,search.c strategy.c syntax/byte_set.c fast/greedy.c \
		$(addprefix engines/,backtrack.c lazy_dfa.c lazy_repeat.c memo.c paths.c references.c))
