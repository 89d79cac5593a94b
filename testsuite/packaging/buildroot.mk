# Stands in for Buildroot: runs the recipe's steps, with the variables that Buildroot gives them.
# The caller sets WORK, and the BR2_ symbols of a configuration.

BR2_EXTERNAL_SEDBOX_PATH := $(CURDIR)/packaging/buildroot
BR_BUILDING := y
INSTALL := install
TARGET_DIR := $(WORK)/root
TARGET_CC := musl-gcc
TARGET_CFLAGS := -D_LARGEFILE_SOURCE -D_LARGEFILE64_SOURCE -D_FILE_OFFSET_BITS=64 -O2 -g0 \
	$(if $(BR2_FORTIFY_SOURCE_1),-D_FORTIFY_SOURCE=1) $(if $(BR2_STATIC_LIBS),-static)
TARGET_LDFLAGS := $(if $(BR2_STATIC_LIBS),-static)
SEDBOX_DIR := $(WORK)/source
BUSYBOX_TARGET_CONFIGURE := busybox
BUSYBOX_DIR := $(WORK)/busybox
BUSYBOX_APPLETS := sed grep

qstrip = $(strip $(subst ",,$(1)))

include $(BR2_EXTERNAL_SEDBOX_PATH)/external.mk

# The steps take their directory from the name of the target.
sedbox: $(WORK)/source/installed
$(WORK)/source/installed:
	mkdir -p $(@D)
	rsync -a $(SEDBOX_OVERRIDE_SRCDIR_RSYNC_EXCLUSIONS) $(SEDBOX_SITE)/ $(@D)
	$(SEDBOX_CONFIGURE_CMDS)
	+$(SEDBOX_BUILD_CMDS)
	$(SEDBOX_INSTALL_TARGET_CMDS)

# BusyBox links the names that are free when its turn comes.
busybox:
	mkdir -p $(TARGET_DIR)/bin $(BUSYBOX_DIR)
	printf '/bin/%s\n' $(BUSYBOX_APPLETS) >$(BUSYBOX_DIR)/busybox.links
	cd $(TARGET_DIR)/bin && for name in $(BUSYBOX_APPLETS); do \
		[ -L $$name ] || ln -s busybox $$name; done

target-finalize:
	$(foreach hook,$(SEDBOX_TARGET_FINALIZE_HOOKS),$($(hook)))
