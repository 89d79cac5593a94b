# A stand-in for BusyBox's build, with what the patch counts on: the comments of editors/*.c, a few
# variables and functions of kbuild, its kind of flags, and a header with some of sedbox's macros.
#
#   make -f TREE/Makefile [OWN=SYMBOLS] [STATIC=1] [EXTRA_CFLAGS=FLAGS] [LDFLAGS=FLAGS]
#
# OWN names the applets that the box has itself.

srctree := $(patsubst %/,%,$(dir $(abspath $(MAKEFILE_LIST))))
obj := editors
NM := nm
OBJCOPY := objcopy
STATIC := 0
CONFIG_SEDBOX := y

CFLAGS := -Os -funsigned-char -Werror -Wall -Wshadow -Wundef -Wwrite-strings -Wunused-parameter \
	-Wmissing-prototypes -Wdeclaration-after-statement
c_flags = -std=gnu99 -D_GNU_SOURCE -include autoconf.h $(CFLAGS) $(EXTRA_CFLAGS) $(CFLAGS_$(@F))
if_changed = $(cmd_$(1))
if_changed_dep = $(cmd_$(1))

.PHONY: all FORCE

all: box

$(shell mkdir -p $(obj) && awk -v own='$(OWN)' -v static=$(STATIC) -f $(srctree)/generate.awk \
	$(srctree)/editors/*.c)
include Kbuild

$(obj)/%.o: $(srctree)/editors/%.c
	$(CC) $(c_flags) -c -o $@ $<

box: $(srctree)/box.c $(addprefix $(obj)/,$(lib-y))
	$(CC) $(c_flags) -I. -DHAS_TABLES -o $@ $^ $(if $(filter 1,$(STATIC)),-static) $(LDFLAGS)
