# Stands in for OpenWrt's package.mk: runs the recipe's steps, and writes down its metadata
# and its scripts.

PKG_BUILD_DIR := $(WORK)/source
MAKE_FLAGS = CC="$(TARGET_CC)"

# As in OpenWrt, the steps are expanded here and again when they run.
define BuildPackage
$(eval $(Package/$(1)))
export preinst = $$(Package/$(1)/preinst)
export postinst = $$(Package/$(1)/postinst)
export prerm = $$(Package/$(1)/prerm)
package:
	mkdir -p $(PKG_BUILD_DIR)
	$(Build/Prepare)
	$(Build/Configure)
	+CFLAGS="$(TARGET_CFLAGS)" LDFLAGS="$(TARGET_LDFLAGS)" $(MAKE) -C $(PKG_BUILD_DIR) $(MAKE_FLAGS)
	$(call Package/$(1)/install,$(WORK)/root)
	printf '%s\n' $(PKG_VERSION)-r$(PKG_RELEASE) $(ALTERNATIVES) >$(WORK)/metadata
	echo 'provides $(PROVIDES), conflicts $(CONFLICTS)' >$(WORK)/relations
	for script in preinst postinst prerm; do printenv $$$$script >$(WORK)/$$$$script; done
endef
