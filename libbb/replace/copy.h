/* Getting bytes from one file into another. */
#ifndef LIBBB_REPLACE_COPY_H
#define LIBBB_REPLACE_COPY_H

#include <stdbool.h>
#include <sys/types.h>

enum { TO_THE_END = -1 };

/* Write the bytes of from, between two offsets, at the position of to. False sets errno. */
bool copy_range(int from, off_t start, off_t end, int to);

#endif
