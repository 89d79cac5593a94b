/* l: print the pattern space so that every byte can be seen, in the manner of the dialect. */
#ifndef APPLETS_SED_RUN_LIST_H
#define APPLETS_SED_RUN_LIST_H

#include "applets/sed/run/editor.h"

/* A width of 0 never folds. */
void list(struct editor *ed, uint64_t width);

#endif
