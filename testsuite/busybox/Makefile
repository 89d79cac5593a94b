# A stand-in for BusyBox's build, with what the patch counts on: the comments of */*.c, a few
# variables and functions of kbuild, its kind of flags, and a header with some of sedbox's macros.
#
#   make -f TREE/Makefile [OWN=SYMBOLS] [STATIC=1] [CROSS_COMPILE=PREFIX] [EXTRA_CFLAGS=FLAGS] [LDFLAGS=FLAGS]
#
# OWN names the symbols of the box's menu that are on, such as SED.

srctree := $(patsubst %/,%,$(dir $(abspath $(MAKEFILE_LIST))))
NM := $(CROSS_COMPILE)nm
OBJCOPY := $(CROSS_COMPILE)objcopy
STATIC := 0

CFLAGS := -Os -funsigned-char -Werror -Wall -Wshadow -Wundef -Wwrite-strings -Wunused-parameter \
	-Wmissing-prototypes -Wdeclaration-after-statement
c_flags = -std=gnu99 -D_GNU_SOURCE -include autoconf.h $(CFLAGS) $(EXTRA_CFLAGS) $(CFLAGS_$(@F))
if_changed = $(cmd_$(1))
if_changed_dep = $(cmd_$(1))

.PHONY: all FORCE

all: box

$(shell mkdir -p editors findutils && awk -v own='$(OWN)' -v static=$(STATIC) -f $(srctree)/generate.awk \
	$(sort $(wildcard $(srctree)/editors/*.c $(srctree)/findutils/*.c)))
include .config

# BusyBox runs a make for each directory.
include findutils/Kbuild
objects := $(addprefix findutils/,$(sort $(lib-y)))
lib-y :=
obj := editors
include editors/Kbuild
objects += $(addprefix editors/,$(sort $(lib-y)))

$(filter-out editors/sedbox/%,$(objects)): %.o: $(srctree)/%.c FORCE
	$(CC) $(c_flags) -c -o $@ $<

box: $(srctree)/box.c $(objects) FORCE
	$(CC) $(c_flags) -I. -DHAS_TABLES -o $@ $(filter-out FORCE,$^) $(if $(filter 1,$(STATIC)),-static) $(LDFLAGS)
