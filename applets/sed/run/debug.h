/* --debug: the program in a standard form, then each step, on standard output as in GNU sed. */
#ifndef APPLETS_SED_RUN_DEBUG_H
#define APPLETS_SED_RUN_DEBUG_H

#include "applets/sed/run/editor.h"
#include "applets/sed/run/flow.h"

void debug_program(const struct editor *ed);
void debug_cycle_start(const struct editor *ed);
void debug_command(const struct command *command);
void debug_result(const struct editor *ed, const struct command *command, enum flow flow);
void debug_match(const struct editor *ed, struct regex *regex);
void debug_cycle_end(void);

#endif
