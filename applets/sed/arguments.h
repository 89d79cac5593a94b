/* The command line of a sed. */
#ifndef APPLETS_SED_ARGUMENTS_H
#define APPLETS_SED_ARGUMENTS_H

#include "applets/sed/dialects.h"
#include "applets/sed/script.h"

/* Fill in the settings, which borrow from argv, and the empty script. Dies on bad usage. */
void read_arguments(enum dialect_name dialect, char **argv, struct settings *settings,
                    struct script *script);

#endif
