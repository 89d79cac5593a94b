include $(TOPDIR)/rules.mk

# The source is the tree that holds this feed, without what was built in it.
SEDBOX_TOP:=$(realpath $(CURDIR)/../../..)
SEDBOX_FILES:=$(addprefix $(SEDBOX_TOP)/,Makefile Kconfig applets configs libbb scripts)

ifdef CONFIG_SEDBOX_CUSTOM
  SEDBOX_CUSTOM:=$(call qstrip,$(CONFIG_SEDBOX_CUSTOM_FILE))
  SEDBOX_CONFIG:=$(if $(filter /%,$(SEDBOX_CUSTOM)),,$(TOPDIR)/)$(SEDBOX_CUSTOM)
else
  SEDBOX_CONFIG:=$(SEDBOX_TOP)/configs/$(or $(call qstrip,$(CONFIG_SEDBOX_SHIPPED)),router_defconfig)
endif

PKG_NAME:=sedbox
PKG_VERSION:=$(shell awk '$$1 == "VERSION" { print $$3 }' $(SEDBOX_TOP)/Makefile)
PKG_RELEASE:=1

PKG_BUILD_PARALLEL:=1
PKG_FILE_DEPENDS:=$(SEDBOX_FILES) $(wildcard $(SEDBOX_CONFIG))
PKG_CONFIG_DEPENDS:=CONFIG_SEDBOX_SHIPPED CONFIG_SEDBOX_CUSTOM_FILE

include $(INCLUDE_DIR)/package.mk

# The names that BusyBox also has are alternatives, if the configuration has their applets.
SEDBOX_SYMBOLS:=$(if $(wildcard $(SEDBOX_CONFIG)),$(shell cd $(SEDBOX_TOP) && \
	awk -f scripts/kconfig.awk -v saved=$(SEDBOX_CONFIG) -v format=make))
sedbox_alternative=$(if $(filter CONFIG_$(1)=y,$(SEDBOX_SYMBOLS)),200:/bin/$(2):/usr/bin/sedbox)

define Package/sedbox
  SECTION:=utils
  CATEGORY:=Utilities
  TITLE:=Small GNU-compatible sed with a safe -i
  MENU:=1
  ALTERNATIVES:=$(strip \
	$(call sedbox_alternative,SED,sed) \
	$(call sedbox_alternative,GREP,grep) \
	$(call sedbox_alternative,EGREP,egrep) \
	$(call sedbox_alternative,FGREP,fgrep))
endef

define Package/sedbox/description
  A small sed that runs scripts written for GNU sed, and whose -i never loses
  a file. It takes the place of the sed in BusyBox.
endef

define Package/sedbox/config
  source "$(SOURCE)/Config.in"
endef

MAKE_FLAGS += SKIP_STRIP=y

define Build/Prepare
	$(CP) $(SEDBOX_FILES) $(PKG_BUILD_DIR)/
endef

# libc is on the flash anyway, so every configuration shares it. A symbol's last line counts.
define Build/Configure
	$(INSTALL_DIR) $(PKG_BUILD_DIR)/build
	$(INSTALL_DATA) $(SEDBOX_CONFIG) $(PKG_BUILD_DIR)/build/.config
	printf '\nCONFIG_STATIC=n\n' >>$(PKG_BUILD_DIR)/build/.config
endef

# The package manager links the alternatives. Every other applet gets its link here.
define Package/sedbox/install
	$(INSTALL_DIR) $(1)/usr/bin
	$(INSTALL_BIN) $(PKG_BUILD_DIR)/build/sedbox $(1)/usr/bin/
	$(CP) $(PKG_BUILD_DIR)/build/bin $(1)/usr/
	rm -f $(addprefix $(1)/usr/bin/,sed grep egrep fgrep)
	find $(1)/usr/bin -type l -exec ln -sfn sedbox {} ';'
endef

$(eval $(call BuildPackage,sedbox))
