/*
 * sedbox's zeroed variables get a section of their own, which the linker puts after BusyBox's .bss.
 * BusyBox's variables then stay together, and other applets never touch a page of these. The large
 * buffers sort last.
 */
SECTIONS {
	.sedbox_bss 0 : { *(.bss) *(SORT_BY_NAME(.bss.*)) }
}
