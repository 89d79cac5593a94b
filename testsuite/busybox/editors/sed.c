/* The box's own sed, which only says whose it is. */
// clang-format off
//config:config SED
//config:	bool "sed"
//applet:IF_SED(APPLET_ODDNAME(sed, sed, BB_DIR_BIN, BB_SUID_DROP, sed))
//kbuild:lib-$(CONFIG_SED) += sed.o
//usage:#define sed_trivial_usage "of the box"
//usage:#define sed_full_usage ""

// clang-format on
#include <stdio.h>

int sed_main(int argc, char **argv);

int sed_main(int argc, char **argv)
{
	(void)argc;
	(void)argv;
	return puts("the box's sed") < 0;
}
