/* Which lines a diff is to remove and add. */
#ifndef LIBBB_DIFF_ALIGN_H
#define LIBBB_DIFF_ALIGN_H

#include "libbb/diff/lines.h"

/* Set is_changed so that the other lines of the two sides are the same, in order. */
void mark_changes(struct lines sides[SIDES]);

#endif
