/* What can be told from the program before any input is read. */
#ifndef APPLETS_SED_FAST_START_H
#define APPLETS_SED_FAST_START_H

#include "applets/sed/fast/state.h"

struct shortcuts *shortcuts_new(const struct editor *ed);

#endif
