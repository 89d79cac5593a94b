/* The sections of the relocatable object that need care. */
SECTIONS {
	/*
	 * On MIPS, one of these holds the value of the global pointer that the object's jump tables are
	 * relative to. Nothing refers to it, so --gc-sections would drop it.
	 */
	.reginfo 0 : { KEEP(*(.reginfo)) }
	.MIPS.options 0 : { KEEP(*(.MIPS.options)) }

	/*
	 * sedbox's zeroed variables get a section of their own, which the linker puts after BusyBox's .bss.
	 * BusyBox's variables then stay together, and other applets never touch a page of these. The large
	 * buffers sort last.
	 */
	.sedbox_bss 0 : { *(.bss) *(SORT_BY_NAME(.bss.*)) }
}
