/* One row for each name the binary answers to. The Makefile reads the rows too, to make the links. */
#include "applets/applets.h"
#include "usages.h" /* made by the build: the usage.h of each applet's directory */

#define APPLET(symbol, name, main, usage) IF_##symbol({ name, main, usage }, )

// clang-format off
const struct applet applets[] = {
	APPLET(PLAN9_SED, "9sed", plan9_sed_main, PLAN9_SED_USAGE)
	APPLET(BSDSED, "bsdsed", bsdsed_main, BSDSED_USAGE)
	APPLET(EGREP, "egrep", egrep_main, GREP_USAGE)
	APPLET(FGREP, "fgrep", fgrep_main, GREP_USAGE)
	APPLET(GREP, "grep", grep_main, GREP_USAGE)
	APPLET(PSED, "psed", psed_main, PSED_USAGE)
	APPLET(S2P, "s2p", s2p_main, S2P_USAGE)
	APPLET(SED, "sed", sed_main, SED_USAGE)
	{ 0 }, /* an array cannot be empty */
};
// clang-format on

const size_t applet_count = ARRAY_SIZE(applets) - 1;
