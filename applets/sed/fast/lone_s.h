/* A script that is one plain s, run without the cycle. */
#ifndef APPLETS_SED_FAST_LONE_S_H
#define APPLETS_SED_FAST_LONE_S_H

#include "applets/sed/fast/state.h"

bool is_lone_s(const struct editor *ed);

/* Between cycles: edit the lines that come before skipping is due again. */
void run_lone_s(struct editor *ed);

#endif
