/* The cycle: read a line, run the script, print. */
#ifndef APPLETS_SED_RUN_CYCLE_H
#define APPLETS_SED_RUN_CYCLE_H

#include "applets/sed/run/editor.h"

/* Run the program over the input. All else in the editor is zero. Returns the status. */
int run_editor(struct editor *ed);

#endif
