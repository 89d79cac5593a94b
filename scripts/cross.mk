# Building for other CPUs with Debian's compilers and musl, and testing the result under qemu.

CROSS_ARCHES := mips16el mipsel armv7 aarch64 s390x
CROSS_CONFIG ?= defconfig
# One of the compilers that cross_compiler.sh writes: cc, gcc or clang.
CROSS_CC ?= cc

.PHONY: $(CROSS_ARCHES:%=cross-%) $(CROSS_ARCHES:%=test-%)

# Another make may be at it already.
$(O)/tools/%/cc: scripts/cross_compiler.sh
	$(Q)mkdir -p $(@D)
	$(Q)flock $(@D)/lock sh -c '[ $@ -nt $< ] || sh $< $* $(@D)'

$(CROSS_ARCHES:%=cross-%): cross-%: $(O)/tools/%/cc
	$(Q)[ -x $(<D)/$(CROSS_CC) ] || { echo '$@: no recipe with $(CROSS_CC)' >&2; exit 1; }
	$(Q)$(MAKE) O=$(O)/$* CC=$(abspath $(<D)/$(CROSS_CC)) $(CROSS_CONFIG) all

$(CROSS_ARCHES:%=test-%): test-%: cross-%
	$(Q)EMULATOR=$(abspath $(O)/tools/$*/run) testsuite/run $(O)/$* 2>&1 </dev/null | testsuite/tally
