/* What each command does. The longer ones have files of their own. */
#ifndef APPLETS_SED_RUN_COMMANDS_H
#define APPLETS_SED_RUN_COMMANDS_H

#include "applets/sed/run/editor.h"
#include "applets/sed/run/flow.h"

/* Run the commands once over the pattern space. */
enum flow run_script(struct editor *ed);

#endif
