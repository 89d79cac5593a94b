# The ways to deliver a build.

RELEASE := sedbox-$(VERSION)
IMAGE := sedbox:latest
DIST_FILES := Makefile Kconfig Dockerfile README.md .ci .clang-format .clang-tidy .dockerignore \
	.gitignore applets configs docs libbb packaging scripts testsuite

.PHONY: install install-initramfs dist image

install: all
	$(Q)sh scripts/install.sh $(O) '$(DESTDIR)' '$(PREFIX)' '$(subst $(comma), ,$(APPLETS))' \
		$(filter-out 0,$(FORCE))

install-initramfs: all
	$(Q)sh scripts/install_initramfs.sh $(O) '$(DESTDIR)' '$(PREFIX)' $(filter-out 0,$(FORCE))

dist:
	$(call say,TAR,$(O)/$(RELEASE).tar.gz)
	$(Q)mkdir -p $(O)
	$(Q)tar --sort=name --owner=0 --group=0 --numeric-owner --exclude=__pycache__ \
		--transform='s,^,$(RELEASE)/,S' -czf $(O)/$(RELEASE).tar.gz $(DIST_FILES)

image: all
	$(Q)+$(COMPILE) image ARCHIVE=$(O)/$(RELEASE).oci.tar IMAGE='$(IMAGE)'
