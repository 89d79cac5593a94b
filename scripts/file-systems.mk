# How -i fares on each file system. The guest runs small_defconfig and defconfig, which are static.

.PHONY: file-systems

file-systems:
	$(Q)$(MAKE) -s O=$(O)/check/small_defconfig small_defconfig all
	$(Q)$(MAKE) -s O=$(O)/check/defconfig defconfig all
	$(Q)O=$(O) testsuite/vm/file-systems/table.sh $(O)/check/small_defconfig/sedbox \
		$(O)/check/defconfig/sedbox $(FILE_SYSTEMS)
