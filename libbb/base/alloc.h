/* Allocation that succeeds or ends the program. Blocks are aligned to 8 bytes. */
#ifndef LIBBB_BASE_ALLOC_H
#define LIBBB_BASE_ALLOC_H

#include <stddef.h>

#include "libbb/base/text.h"

/* Resize a block, or allocate one when old is NULL. New bytes are not cleared. */
void *xrealloc(void *old, size_t size);

/* A cleared array of count elements. */
void *xcalloc(size_t count, size_t size);

/* Give back a block from this module; NULL is allowed. */
void release(void *block);

/*
 * An owner is a list of blocks that can be released together. All zeros is an empty list, and an owner that
 * has blocks must not move. A block keeps its owner when it is resized, and may still be released alone.
 * Without FEATURE_REGEX_FREE no block has an owner.
 */
struct owner {
	struct link *first;
};

extern struct owner *current_owner;

/* Give each new block to this owner from now on, or to none if it is NULL. */
static ALWAYS_INLINE void allocate_for(struct owner *owner)
{
	if (ENABLE_FEATURE_REGEX_FREE)
		current_owner = owner;
}

void take_from_owner(void *block);

/* Make a block outlive its owner. */
static ALWAYS_INLINE void disown(void *block)
{
	if (ENABLE_FEATURE_REGEX_FREE)
		take_from_owner(block);
}

void release_owned(struct owner *owner);

#endif
