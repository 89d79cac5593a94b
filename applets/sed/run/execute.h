/* e, and the e flag of s: run shell commands. */
#ifndef APPLETS_SED_RUN_EXECUTE_H
#define APPLETS_SED_RUN_EXECUTE_H

#include "applets/sed/run/editor.h"

void execute(struct editor *ed, const struct command *command);

/* Replace the pattern space with what it prints when it is run. */
void execute_pattern(struct editor *ed);

#endif
