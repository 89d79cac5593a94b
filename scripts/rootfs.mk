# The smallest configuration that runs the scripts of a root file system.

.PHONY: rootfs_config

# In "make rootfs_config all", the configuration comes first even under -j.
$(O)/.config: | $(filter rootfs_config,$(MAKECMDGOALS))

# The version is checked here, since an older Python cannot even compile the program.
rootfs_config:
	$(Q)python3 -c 'import sys; sys.exit(0 if sys.version_info >= (3, 10) else\
	"rootfs_config: needs Python 3.10 or later, and python3 is %d.%d" % sys.version_info[:2])'
	$(Q)python3 -B scripts/rootfs/rootfs_config.py --output='$(O)' --rootfs="$$ROOTFS" \
		--applets="$$APPLETS" --with="$$WITH" --without="$$WITHOUT" \
		--accept="$$ACCEPT" $(if $(filter-out 0 n no,$(UPDATE)),--update) \
		$(if $(filter-out 0 n no,$(STRICT)),--strict) $(if $(filter 1,$(V)),--verbose)
