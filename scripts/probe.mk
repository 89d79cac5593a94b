# Asking the toolchain what it knows. The answers are kept for each compiler and set of flags.

space := $() $()

ANSWERS := $(O)/obj/answers-$(firstword $(shell mkdir -p $(O)/obj; { $(CC) --version; \
	echo $(CC) $(CFLAGS) $(LDFLAGS) $(CONFIG_STATIC); cat scripts/probe.mk; } 2>&1 | cksum)).mk
include $(wildcard $(ANSWERS))

# If gcc finds a jobserver in MAKEFLAGS, it hands link-time optimization to the first make on PATH, which
# may be too old to understand that jobserver. The link is a single job, and so needs none.
LINKER = MAKEFLAGS= $(CC)

# Succeeds if the compiler can link a program with these flags, without complaint. Its frame is
# large because gcc takes -fstack-clash-protection for MIPS16, and fails only on such a function.
try_flags = echo 'int main(void) { volatile char frame[65536]; frame[0] = 0; return frame[0]; }' | \
	$(CC) -Werror $(CFLAGS) $(filter-out -Wl% -no-pie,$(1)) -x c -c -o $(O)/obj/probe.o - && \
	$(LINKER) -Werror $(CFLAGS) $(LDFLAGS) $(if $(CONFIG_STATIC),-static) $(1) -o $(O)/obj/probe \
	$(O)/obj/probe.o
links_with = $(shell { $(call try_flags,$(1)); } >/dev/null 2>&1 && echo '$(1)')
ask = $(strip $(or $(call links_with,$(1)),$(foreach flag,$(1),$(call links_with,$(flag)))))

# Whether these refusals will last. A toolchain that links nothing at all may yet be mended. So may
# link-time optimization, which depends on plugins and on other programs.
will_last = $(if $(1),$(if $(filter -flto,$(1)),,$(call links_with,-w)),yes)

# keep NAME,FLAGS,ANSWER: gives the answer.
keep = $(3)$(if $(call will_last,$(filter-out $(3),$(2))),$(shell echo '$(1) := $(3)' >>$(ANSWERS)))
recall = $(if $(filter undefined,$(origin $(1))),$(call keep,$(1),$(2),$(call ask,$(2))),$($(1)))

# Those of the flags that the toolchain knows.
supported = $(call recall,answer$(subst =,~,$(subst $(space),,$(1))),$(1))
