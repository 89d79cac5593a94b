/*
 * Allocation. A dynamic build uses libc's. A static build uses the small heap here, in place of musl's
 * larger one.
 *
 * That heap rounds a small block up to a power of two and cuts it from a pool. A released block waits on
 * the list for its size. A large block is a mapping of its own, which the kernel grows without copying. The
 * first pool is static, so a short run asks the kernel for nothing, and pages that are never touched cost
 * no memory.
 */
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "libbb/base/alloc.h"
#include "libbb/base/fatal.h"
#include "libbb/base/text.h"

enum {
	SMALLEST_SHIFT = 4,
	LARGEST_SHIFT = 17,
	LARGEST_SMALL = 1 << LARGEST_SHIFT,
	POOL_SIZE = 4 * LARGEST_SMALL,
};

union header {
	size_t size;        /* in use: the bytes of the block, with this header */
	union header *next; /* released: the next block of this size */
	uint64_t alignment;
};

static struct {
	union header *released[LARGEST_SHIFT + 1];
	char *pool; /* NULL while first_pool is in use */
	size_t pool_used;
} heap;

static LARGE_STATIC union header first_pool[POOL_SIZE / sizeof(union header)];

static void *map(size_t size)
{
	void *pages = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	return pages == MAP_FAILED ? NULL : pages;
}

static unsigned shift_for(size_t size)
{
	unsigned shift = SMALLEST_SHIFT;

	while ((size_t)1 << shift < size)
		shift++;
	return shift;
}

static union header *cut_from_pool(size_t size)
{
	if (size > POOL_SIZE - heap.pool_used) {
		char *fresh = map(POOL_SIZE);

		if (!fresh)
			return NULL;
		heap.pool = fresh;
		heap.pool_used = 0;
	}
	char *start = (heap.pool ? heap.pool : (char *)first_pool) + heap.pool_used;

	heap.pool_used += size;
	return (union header *)start;
}

static union header *allocate(size_t size)
{
	union header *block;

	if (size > LARGEST_SMALL) {
		block = map(size);
	} else {
		unsigned shift = shift_for(size);

		size = (size_t)1 << shift;
		block = heap.released[shift];
		if (block)
			heap.released[shift] = block->next;
		else
			block = cut_from_pool(size);
	}
	if (block)
		block->size = size;
	return block;
}

static void heap_release(void *block)
{
	if (!block)
		return;
	union header *header = (union header *)block - 1;

	if (header->size > LARGEST_SMALL) {
		munmap(header, header->size);
		return;
	}
	union header **list = &heap.released[shift_for(header->size)];

	header->next = *list;
	*list = header;
}

/* As realloc: NULL when there is no memory, with the old block intact. */
static void *heap_resize(void *old, size_t size)
{
	size_t old_size = old ? ((union header *)old)[-1].size : 0;
	union header *block;

	if (size > PTRDIFF_MAX)
		return NULL;
	size += sizeof(union header);
	if (size <= old_size)
		return old;
	if (old_size > LARGEST_SMALL) {
		block = mremap((union header *)old - 1, old_size, size, MREMAP_MAYMOVE);
		/* Where that fails, as it can without an MMU or in a sandbox, the block is copied. */
		if (block != MAP_FAILED) {
			block->size = size;
			return block + 1;
		}
	}
	block = allocate(size);
	if (!block)
		return NULL;
	if (old) {
		memcpy(block + 1, old, old_size - sizeof(union header));
		heap_release(old);
	}
	return block + 1;
}

static ALWAYS_INLINE void *resize(void *old, size_t size)
{
	void *block = ENABLE_FEATURE_SMALL_HEAP ? heap_resize(old, size) : realloc(old, size | 1);

	if (!block)
		die_out_of_memory();
	return block;
}

/* Where blocks can have owners, this precedes each block. */
struct link {
	struct link *next;
	struct link **place; /* the pointer that leads to this link, or NULL if the block has no owner */
};

struct owner *current_owner;

static void *resize_with_link(void *old, size_t size)
{
	if (size > PTRDIFF_MAX)
		die_out_of_memory();
	struct link *link = resize(old ? (struct link *)old - 1 : NULL, sizeof(*link) + size);

	if (!old)
		*link = current_owner ? (struct link){ current_owner->first, &current_owner->first }
		                      : (struct link){ 0 };
	if (link->place)
		*link->place = link;
	if (link->next)
		link->next->place = &link->next;
	return link + 1;
}

void take_from_owner(void *block)
{
	struct link *link = (struct link *)block - 1;

	if (link->place)
		*link->place = link->next;
	if (link->next)
		link->next->place = link->place;
	*link = (struct link){ 0 };
}

void *xrealloc(void *old, size_t size)
{
	return ENABLE_FEATURE_REGEX_FREE ? resize_with_link(old, size) : resize(old, size);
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
	if (ENABLE_FEATURE_REGEX_FREE && block) {
		take_from_owner(block);
		block = (struct link *)block - 1;
	}
	if (ENABLE_FEATURE_SMALL_HEAP)
		heap_release(block);
	else
		free(block);
}

void release_owned(struct owner *owner)
{
	while (ENABLE_FEATURE_REGEX_FREE && owner->first)
		release(owner->first + 1);
}
