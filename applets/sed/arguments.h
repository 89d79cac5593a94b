/* The command line of a sed, and the defaults of each dialect. */
#ifndef APPLETS_SED_ARGUMENTS_H
#define APPLETS_SED_ARGUMENTS_H

#include "applets/sed/script.h"
#include "applets/sed/settings.h"

enum dialect_name {
	DIALECT_GNU, /* with BusyBox's rules too, if in_busybox_dialect */
	DIALECT_PSED,
	DIALECT_BSD,
	DIALECT_PLAN9,
};

struct dialect {
	trait_set traits;
	const char *options; /* its short options, spelled as options.h has them */
	unsigned list_width;
};

/* The row of a dialect. Sets the settings to its defaults, and to what the environment says. */
const struct dialect *start_dialect(enum dialect_name name, struct settings *settings);

/* Fill in the settings, which borrow from argv, and the empty script. Dies on bad usage. */
void read_arguments(enum dialect_name dialect, char **argv, struct settings *settings,
                    struct script *script);

#endif
