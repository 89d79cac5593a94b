/* Which lines a command applies to. */
#ifndef APPLETS_SED_RUN_SELECT_H
#define APPLETS_SED_RUN_SELECT_H

#include "applets/sed/run/editor.h"

/* Do the command's addresses select the current line, leaving aside its ! */
bool addresses_select(struct editor *ed, struct command *command);

#endif
