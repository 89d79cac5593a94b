/*
 * Sorting the error in errno into "not possible here", where an edit goes on, and "failed", where it
 * stops. What is not listed has failed: EIO, ENOSPC, EDQUOT, ENOMEM and ESTALE among others.
 */
#ifndef LIBBB_REPLACE_ERRORS_H
#define LIBBB_REPLACE_ERRORS_H

#include <stdbool.h>

/* The file system has no such thing. */
bool is_unsupported(void);

/* That, or the thing exists but this process cannot have it. */
bool is_impossible(void);

#endif
