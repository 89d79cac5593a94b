/* A small allocator for static builds, where musl's would add 6 KB. Use it through alloc.h. */
#ifndef LIBBB_HEAP_H
#define LIBBB_HEAP_H

#include <stddef.h>

/* As realloc: NULL when there is no memory, with the old block intact. */
void *heap_resize(void *old, size_t size);

void heap_release(void *block);

#endif
