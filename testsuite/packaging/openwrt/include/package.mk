# Stands in for OpenWrt's package.mk: runs the recipe's steps, and writes down its metadata.

PKG_BUILD_DIR := $(WORK)/source
MAKE_FLAGS = CC="$(TARGET_CC)"

# As in OpenWrt, the steps are expanded here and again when they run.
define BuildPackage
$(eval $(Package/$(1)))
package:
	mkdir -p $(PKG_BUILD_DIR)
	$(Build/Prepare)
	$(Build/Configure)
	+CFLAGS="$(TARGET_CFLAGS)" LDFLAGS="$(TARGET_LDFLAGS)" $(MAKE) -C $(PKG_BUILD_DIR) $(MAKE_FLAGS)
	$(call Package/$(1)/install,$(WORK)/root)
	printf '%s\n' $(PKG_VERSION) $(ALTERNATIVES) >$(WORK)/metadata
endef
