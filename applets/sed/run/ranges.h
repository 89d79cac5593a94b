/* The state of the ranges at the start of the input, and under -s of each file. */
#ifndef APPLETS_SED_RUN_RANGES_H
#define APPLETS_SED_RUN_RANGES_H

#include "applets/sed/program.h"

void reset_ranges(struct program *program);

#endif
