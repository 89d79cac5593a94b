/* The box's own grep, which only says whose it is. */
// clang-format off
//config:config GREP
//config:	bool "grep"
//applet:IF_GREP(APPLET_ODDNAME(grep, grep, BB_DIR_BIN, BB_SUID_DROP, grep))
//kbuild:lib-$(CONFIG_GREP) += grep.o
//usage:#define grep_trivial_usage "of the box"
//usage:#define grep_full_usage ""

//config:config EGREP
//config:	bool "egrep"
//applet:IF_EGREP(APPLET_ODDNAME(egrep, grep, BB_DIR_BIN, BB_SUID_DROP, egrep))
//kbuild:lib-$(CONFIG_EGREP) += grep.o
//usage:#define egrep_trivial_usage "of the box"
//usage:#define egrep_full_usage ""

//config:config FGREP
//config:	bool "fgrep"
//applet:IF_FGREP(APPLET_ODDNAME(fgrep, grep, BB_DIR_BIN, BB_SUID_DROP, fgrep))
//kbuild:lib-$(CONFIG_FGREP) += grep.o
//usage:#define fgrep_trivial_usage "of the box"
//usage:#define fgrep_full_usage ""

// clang-format on
#include <stdio.h>

int grep_main(int argc, char **argv);

int grep_main(int argc, char **argv)
{
	(void)argc;
	(void)argv;
	return puts("the box's grep") < 0;
}
