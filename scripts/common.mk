# What the top Makefile and compile.mk share.

MAKEFLAGS += --no-builtin-rules --no-print-directory
.DELETE_ON_ERROR:
.PHONY: all FORCE

all:

ifeq ($(V),1)
Q :=
else
Q := @
say = $(if $(findstring s,$(firstword -$(MAKEFLAGS))),,$(info $()  $(1)	$(2)))
endif

comma := ,

# Write a command's output to a file, but leave the file's time alone if that changes nothing.
update = mkdir -p $(dir $(2)) && new=$$($(1)) && \
	{ [ -f $(2) ] && [ "$$new" = "$$(cat $(2))" ] || printf '%s\n' "$$new" >$(2); }

SOURCES := $(sort $(wildcard applets/*.c applets/*/*.c applets/*/*/*.c \
	libbb/*.c libbb/*/*.c libbb/*/*/*.c))

SOURCE_FLAGS = -std=c11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DSEDBOX_VERSION=\"$(VERSION)\" \
	-I. -I$(O)/include -include $(O)/include/config.h \
	-Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes
