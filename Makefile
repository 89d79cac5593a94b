# sedbox. "make help" lists the targets.

# The only place that sets the version. The OpenWrt recipe and the tests read this line.
VERSION := 0.5.0

# Only the command line can change this; a variable O in the environment does not.
O := build
PREFIX ?= /usr/local

include scripts/common.mk
include scripts/config.mk
include scripts/build.mk
include scripts/rootfs.mk
include scripts/install.mk
include scripts/cross.mk
include scripts/checks.mk
include scripts/file-systems.mk
include scripts/unicode.mk

define HELP
Configure (into O=DIR, by default build):
  defconfig small_defconfig tiny_defconfig router_defconfig busybox_defconfig
  lean_defconfig
  menuconfig oldconfig olddefconfig allnoconfig randconfig
  rootfs_config  the smallest config that runs the scripts under ROOTFS=PATH;
                 APPLETS=sed,grep, WITH=SYMBOLS and WITHOUT=SYMBOLS change it;
                 STRICT=1 fails unless every call is served; V=1 lists more;
                 ACCEPT=FILE lets known doubts pass, and UPDATE=1 writes that file
Build (with CC, CROSS_COMPILE, CFLAGS, LDFLAGS, SKIP_STRIP=y, V=1):
  all            DIR/sedbox, and a link for each applet in DIR/bin
  install        into DESTDIR and PREFIX; FORCE=1 replaces another sed or grep;
                 APPLETS=sed,psed installs only those links and pages
  install-initramfs  the binary in PREFIX/lib/sedbox, and hooks for initramfs-tools, dracut and
                 mkinitcpio, under DESTDIR; FORCE=1 takes a config too small for dracut's scripts
  dist           DIR/sedbox-$(VERSION).tar.gz
  image          DIR/sedbox-$(VERSION).oci.tar; IMAGE=NAME:TAG names it
  busybox-patch  DIR/sedbox-busybox.patch, which adds this config's applets to BusyBox;
                 with REPLACE=1, BusyBox's own SED, GREP, EGREP and FGREP give sedbox's;
                 with REGCOMP=1, a static BusyBox uses sedbox's regex engine in place of musl's
  cross-ARCH     DIR/ARCH/sedbox, for $(CROSS_ARCHES)
  deps           install the packages that the targets below need
  unicode-data   rewrite $(UNICODE_DATA) from the answers of musl-gcc's libc
  costs          rewrite the cost in each prompt of the menu; SYMBOLS=NAMES picks some
  clean distclean
Check:
  test           the test suite on this config; TOYBOX=DIR uses Toybox's harness;
                 BUSYBOX=PATH also compares with that BusyBox, built on musl;
                 V=1 lists each test, and the reasons for skipping
  test-ARCH      the .test files on what cross-ARCH builds, under qemu
  check          every check; check-NAME runs one of: $(CHECKS)
  file-systems   the table of -i on each file system, in a VM; FILE_SYSTEMS=ROWS picks some
  compare        random commands that this build refuses, answers differently, or needs twice the
                 time or memory for, beside the build in OTHER=DIR; SEED, COUNT, BUDGET=SECONDS
  instruction-counts  rewrite the table that check-instructions holds the speed to
  bench-counts   the part of bench that counts instructions on the CPUs of routers
  lint format fuzz sizes bench
endef

.PHONY: help clean distclean

help:
	$(info $(HELP))@:

clean:
	rm -rf $(addprefix $(O)/,obj bin include sedbox sedbox.map flags config.mk tools check \
		rootfs file-systems busybox sedbox-busybox.patch $(CROSS_ARCHES) \
		$(RELEASE).tar.gz $(RELEASE).oci.tar)

distclean: clean
	rm -f $(O)/.config $(O)/.config.old
