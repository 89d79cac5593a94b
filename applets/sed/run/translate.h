/* y: change characters of the pattern space one for one. */
#ifndef APPLETS_SED_RUN_TRANSLATE_H
#define APPLETS_SED_RUN_TRANSLATE_H

#include "applets/sed/run/editor.h"

void translate(struct editor *ed, const struct command *command);

#endif
