/* s: replace matches of a regex in the pattern space. */
#ifndef APPLETS_SED_RUN_SUBSTITUTE_H
#define APPLETS_SED_RUN_SUBSTITUTE_H

#include "applets/sed/run/editor.h"

void substitute(struct editor *ed, const struct command *command);

#endif
