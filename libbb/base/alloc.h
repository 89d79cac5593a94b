/* Allocation that succeeds or ends the program. Blocks are aligned to 8 bytes. */
#ifndef LIBBB_BASE_ALLOC_H
#define LIBBB_BASE_ALLOC_H

#include <stddef.h>

/* Resize a block, or allocate one when old is NULL. New bytes are not cleared. */
void *xrealloc(void *old, size_t size);

/* A cleared array of count elements. */
void *xcalloc(size_t count, size_t size);

/* Give back a block from this module; NULL is allowed. */
void release(void *block);

#endif
