/* The difference between two texts, in time and memory that are linear in their size. */
#ifndef LIBBB_DIFF_H
#define LIBBB_DIFF_H

#include "libbb/output.h"

/* Write the unified diff that "patch -p0" needs to turn the file from old into new. Both are padded. */
void write_diff(struct output *output, const char *path, struct text old, struct text new, bool has_colour);

#endif
