/* -i --dry-run: the edit goes into memory, and is printed as a diff. */
#ifndef APPLETS_SED_RUN_PREVIEW_H
#define APPLETS_SED_RUN_PREVIEW_H

#include "applets/sed/run/editor.h"

/* Once, before any input. Says what the script would do that a preview does not. */
void prepare_previews(struct editor *ed);

/* The reader has just opened ed->replacement.original, and is given all of its text at once. */
void begin_preview(struct editor *ed);

/* Before the reader is closed. False if the file would stay as it is. */
bool finish_preview(struct editor *ed);

#endif
