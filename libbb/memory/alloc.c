#include "libbb/memory/alloc.h"

#include <stdlib.h>
#include <string.h>

#include "libbb/memory/heap.h"
#include "libbb/process/fatal.h"

void *xrealloc(void *old, size_t size)
{
	void *block = ENABLE_FEATURE_SMALL_HEAP ? heap_resize(old, size) : realloc(old, size | 1);

	if (!block)
		die_out_of_memory();
	return block;
}

void *xcalloc(size_t count, size_t size)
{
	size_t total;

	if (__builtin_mul_overflow(count, size, &total))
		die_out_of_memory();
	return memset(xrealloc(NULL, total), 0, total);
}

void release(void *block)
{
	if (ENABLE_FEATURE_SMALL_HEAP)
		heap_release(block);
	else
		free(block);
}
