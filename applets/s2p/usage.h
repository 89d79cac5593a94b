/* The entry point of s2p, and its help. */
#ifndef APPLETS_S2P_USAGE_H
#define APPLETS_S2P_USAGE_H

#include "applets/sed/usage.h"

int s2p_main(char **argv);

// clang-format off
#define S2P_USAGE \
	"[-an] {SCRIPT | -e SCRIPT | -f FILE}...\n" \
	LONG_HELP( \
	"Print a Perl program that does what psed does with the script.\n\n" \
	HELP_SCRIPT HELP_LATE_FILES)
// clang-format on

#endif
