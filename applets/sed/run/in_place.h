/* -i: while a file is read, the output is its replacement. */
#ifndef APPLETS_SED_RUN_IN_PLACE_H
#define APPLETS_SED_RUN_IN_PLACE_H

#include "applets/sed/run/editor.h"

/* Start to replace the reader's file; false, with a complaint, if it is not one to edit. */
bool begin_in_place(struct editor *ed);
void commit_in_place(struct editor *ed);

/* Once, after the last file. */
void end_in_place(struct editor *ed);

#endif
