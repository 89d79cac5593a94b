/* One row for each name the binary answers to. The Makefile reads the rows too, to make the links. */
#include "applets/applets.h"
#include "usages.h" /* made by the build: the usage.h of each applet's directory */

#define APPLET(symbol, ...) IF_##symbol({ __VA_ARGS__ }, )

// clang-format off
const struct applet applets[] = {
	APPLET(PLAN9_SED, "9sed", plan9_sed_main, .usage = PLAN9_SED_USAGE)
	APPLET(BSDSED, "bsdsed", bsdsed_main, .usage = BSDSED_USAGE)
	APPLET(EGREP, "egrep", egrep_main, .usage = GREP_USAGE, .has_gnu_names = true, .handles_help = true)
	APPLET(FGREP, "fgrep", fgrep_main, .usage = GREP_USAGE, .has_gnu_names = true, .handles_help = true)
	APPLET(GREP, "grep", grep_main, .usage = GREP_USAGE, .has_gnu_names = true, .handles_help = true)
	APPLET(PSED, "psed", psed_main, .usage = PSED_USAGE)
	APPLET(S2P, "s2p", s2p_main, .usage = S2P_USAGE)
	APPLET(SED, "sed", sed_main, .usage = SED_USAGE, .has_gnu_names = true)
	{ 0 }, /* an array cannot be empty */
};
// clang-format on

const size_t applet_count = ARRAY_SIZE(applets) - 1;
