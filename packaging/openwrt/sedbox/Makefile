include $(TOPDIR)/rules.mk

# The source is the tree that holds this feed, without what was built in it.
SEDBOX_TOP:=$(realpath $(CURDIR)/../../..)
SEDBOX_FILES:=$(addprefix $(SEDBOX_TOP)/,Makefile Kconfig applets configs libbb scripts)

ifdef CONFIG_SEDBOX_CUSTOM
  SEDBOX_CUSTOM:=$(call qstrip,$(CONFIG_SEDBOX_CUSTOM_FILE))
  SEDBOX_CONFIG:=$(if $(filter /%,$(SEDBOX_CUSTOM)),,$(TOPDIR)/)$(SEDBOX_CUSTOM)
else
  SEDBOX_CONFIG:=$(SEDBOX_TOP)/configs/$(or $(call qstrip,$(CONFIG_SEDBOX_SHIPPED)),busybox_defconfig)
endif

# These follow the configuration, and a symbol's last line counts. libc is on the flash anyway, so
# every configuration shares it.
SEDBOX_SETTINGS:=STATIC=n $(if $(CONFIG_SEDBOX_AS_GNU),\
	$(addsuffix =y,SED GREP EGREP FGREP FEATURE_GNU_NAMES FEATURE_REGEX_PERL FEATURE_SED_RULE_INDEX))
SEDBOX_PRINT_CONFIG:={ cat $(SEDBOX_CONFIG) && printf '\nCONFIG_%s\n' $(SEDBOX_SETTINGS); }

# The names that BusyBox also has are alternatives, if the configuration has their applets.
SEDBOX_SYMBOLS:=$(if $(wildcard $(SEDBOX_CONFIG)),$(shell cd $(SEDBOX_TOP) && \
	$(SEDBOX_PRINT_CONFIG) | awk -f scripts/kconfig.awk -v saved=/dev/stdin -v format=make))
sedbox_name=$(if $(filter CONFIG_$(1)=y,$(SEDBOX_SYMBOLS)),$(2))
SEDBOX_SHARED_NAMES:=sed grep egrep fgrep
SEDBOX_NAMES:=$(strip $(call sedbox_name,SED,sed) $(call sedbox_name,GREP,grep) \
	$(call sedbox_name,EGREP,egrep) $(call sedbox_name,FGREP,fgrep))

PKG_NAME:=sedbox
PKG_VERSION:=$(shell awk '$$1 == "VERSION" { print $$3 }' $(SEDBOX_TOP)/Makefile)
# opkg keeps the old alternatives if it reinstalls a version, so each set of them has its own.
PKG_RELEASE:=2$(if $(CONFIG_USE_APK),,$(subst $(space),,$(SEDBOX_NAMES:%=.%)))

PKG_BUILD_PARALLEL:=1
PKG_FILE_DEPENDS:=$(SEDBOX_FILES) $(wildcard $(SEDBOX_CONFIG))
PKG_CONFIG_DEPENDS:=CONFIG_SEDBOX_SHIPPED CONFIG_SEDBOX_CUSTOM_FILE CONFIG_SEDBOX_AS_GNU

include $(INCLUDE_DIR)/package.mk

define Package/sedbox
  SECTION:=utils
  CATEGORY:=Utilities
  TITLE:=Small GNU-compatible sed with a safe -i
  MENU:=1
  ALTERNATIVES:=$(SEDBOX_NAMES:%=200:/bin/%:/usr/bin/sedbox)
  PROVIDES:=$(if $(CONFIG_SEDBOX_AS_GNU),sed grep)
  # Only opkg is told of these. For apk, PROVIDES keeps GNU's packages out.
  CONFLICTS:=$(if $(CONFIG_SEDBOX_AS_GNU),sed grep)
endef

define Package/sedbox/description
  A small sed that runs scripts written for BusyBox or GNU sed, and whose -i
  syncs the new file before it replaces the old. It takes over /bin/sed.
endef

define Package/sedbox/config
  source "$(SOURCE)/Config.in"
endef

# sedbox chooses between size and speed for each file, and a later -O would undo that.
TARGET_CFLAGS:=$(filter-out -O%,$(TARGET_CFLAGS))
MAKE_FLAGS += SKIP_STRIP=y

define Build/Prepare
	$(CP) $(SEDBOX_FILES) $(PKG_BUILD_DIR)/
endef

define Build/Configure
	$(INSTALL_DIR) $(PKG_BUILD_DIR)/build
	$(SEDBOX_PRINT_CONFIG) >$(PKG_BUILD_DIR)/build/.config
endef

# apk runs this around every transaction, whichever package it is about.
define sedbox_commit_hook
	$(INSTALL_DIR) $(1)
	{ echo '#!/bin/sh' && cat ./links.sh && \
		echo '[ "$$$$1" != post-commit ] || after_apk_commit $(SEDBOX_NAMES)'; } >$(1)/sedbox
	chmod 0755 $(1)/sedbox
endef

# adblock-lean takes sed-gnu only if it is no link, so the one binary is there.
define sedbox_as_gnu
	$(INSTALL_DIR) $(1)/usr/libexec
	mv $(1)/usr/bin/sedbox $(1)/usr/libexec/sed-gnu
	ln -s ../libexec/sed-gnu $(1)/usr/bin/sedbox
	for name in grep egrep fgrep; do ln -s sed-gnu $(1)/usr/libexec/$$$$name-gnu || exit; done
endef

# The package manager links the alternatives. Every other applet gets its link here.
define Package/sedbox/install
	$(INSTALL_DIR) $(1)/usr/bin
	$(INSTALL_BIN) $(PKG_BUILD_DIR)/build/sedbox $(1)/usr/bin/
	$(CP) $(PKG_BUILD_DIR)/build/bin $(1)/usr/
	rm -f $(addprefix $(1)/usr/bin/,$(SEDBOX_SHARED_NAMES))
	find $(1)/usr/bin -type l -exec ln -sfn sedbox {} ';'
	$(if $(CONFIG_SEDBOX_AS_GNU),$(call sedbox_as_gnu,$(1)))
	$(if $(CONFIG_USE_APK),$(call sedbox_commit_hook,$(1)/lib/apk/commit_hooks.d))
endef

SEDBOX_FUNCTIONS:=$(file <$(CURDIR)/links.sh)

define Package/sedbox/preinst
#!/bin/sh
$(SEDBOX_FUNCTIONS)
before_install $(filter-out $(SEDBOX_NAMES),$(SEDBOX_SHARED_NAMES))
endef

define Package/sedbox/postinst
#!/bin/sh
$(SEDBOX_FUNCTIONS)
after_install $(SEDBOX_NAMES)
endef

# opkg names the action, and also runs this for an upgrade. apk does neither.
define Package/sedbox/prerm
#!/bin/sh
$(SEDBOX_FUNCTIONS)
case $$2 in
remove) before_opkg_removal $(SEDBOX_NAMES) ;;
'') before_apk_removal $(SEDBOX_NAMES) ;;
esac
endef

$(eval $(call BuildPackage,sedbox))
