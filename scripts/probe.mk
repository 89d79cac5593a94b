# Asking the toolchain what it knows. The answers are kept for each compiler and set of flags.

space := $() $()

ANSWERS := $(O)/obj/answers-$(firstword $(shell mkdir -p $(O)/obj; { $(CC) --version; \
	echo $(CC) $(CFLAGS) $(LDFLAGS) $(CONFIG_STATIC); cat scripts/probe.mk; } 2>&1 | cksum)).mk
include $(wildcard $(ANSWERS))

# Succeeds if the compiler can link a program with these flags, without complaint. Its frame is
# large because gcc takes -fstack-clash-protection for MIPS16, and fails only on such a function.
try_flags = echo 'int main(void) { volatile char frame[65536]; frame[0] = 0; return frame[0]; }' | \
	$(CC) -Werror $(CFLAGS) $(filter-out -Wl% -no-pie,$(1)) -x c -c -o $(O)/obj/probe.o - && \
	$(CC) -Werror $(CFLAGS) $(LDFLAGS) $(if $(CONFIG_STATIC),-static) $(1) -o $(O)/obj/probe \
	$(O)/obj/probe.o
links_with = $(shell { $(call try_flags,$(1)); } >/dev/null 2>&1 && echo '$(1)')
ask = $(strip $(or $(call links_with,$(1)),$(foreach flag,$(1),$(call links_with,$(flag)))))

# A toolchain that links nothing at all may yet be mended, so what it says is not kept.
keep = $(2)$(shell { [ -n '$(2)' ] || { $(call try_flags,); } >/dev/null 2>&1; } && \
	echo '$(1) := $(2)' >>$(ANSWERS))
recall = $(if $(filter undefined,$(origin $(1))),$(call keep,$(1),$(call ask,$(2))),$($(1)))

# Those of the flags that the toolchain knows.
supported = $(call recall,answer$(subst =,~,$(subst $(space),,$(1))),$(1))
