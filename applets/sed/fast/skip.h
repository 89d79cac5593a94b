/* Dealing in bulk with the lines ahead that the script would not touch. */
#ifndef APPLETS_SED_FAST_SKIP_H
#define APPLETS_SED_FAST_SKIP_H

#include "applets/sed/fast/state.h"

/* Between cycles, when a scan is due. */
void skip_lines(struct editor *ed);

#endif
