/*
 * Copying, filling and searching memory, in a fraction of the size of musl's loops. The stores are
 * volatile, or the compiler would turn each loop back into a call of the function that it is in.
 */
#include "libbb/kernel/target.h"
#include "libbb/tuning.h"

#if BARE_LIBC && MUSL_32 && !FAVOURS_SPEED && !defined(_FORTIFY_SOURCE)

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

typedef uint32_t __attribute__((may_alias)) word;

static LOADS_UNALIGNED void copy(char *to, const char *from, size_t size)
{
	enum { WORDS = 4, STRIDE = WORDS * sizeof(word) };

	const char *end = from + size;

	for (; size >= STRIDE && (uintptr_t)to % sizeof(word); size--)
		*(volatile char *)to++ = *from++;
	for (const char *last = end - size % STRIDE; from != last;) {
#pragma GCC unroll 4
		for (size_t i = 0; i < WORDS; i++)
			((volatile word *)to)[i] = ((const unaligned_word *)from)[i];
		to += STRIDE;
		from += STRIDE;
	}
	while (from != end)
		*(volatile char *)to++ = *from++;
}

CALLED_UNSEEN void *memcpy(void *to, const void *from, size_t size)
{
	copy(to, from, size);
	return to;
}

static ALWAYS_INLINE bool is_aligned(const void *address)
{
	return (uintptr_t)address % sizeof(word) == 0;
}

static ALWAYS_INLINE word word_of(int byte)
{
	return (unsigned char)byte * 0x01010101U;
}

CALLED_UNSEEN void *memset(void *to, int byte, size_t size)
{
	volatile char *next = to;

	if (!byte && is_aligned(to))
		for (; size >= sizeof(word); size -= sizeof(word), next += sizeof(word))
			*(volatile word *)next = 0;
	while (size--)
		next[size] = (char)byte;
	return to;
}

/* Only a zero byte starts a borrow, and has its high bit set by it. */
static ALWAYS_INLINE bool has_zero_byte(word bytes)
{
	return (bytes - 0x01010101) & ~bytes & 0x80808080;
}

/* An aligned word lies in one page, so it can be read even if it goes past the end. */
CALLED_UNSEEN void *memchr(const void *start, int byte, size_t size)
{
	const unsigned char *next = start;
	word wanted = word_of(byte);

	for (const unsigned char *end = next + size; next < end; next++) {
		if (is_aligned(next))
			while (!has_zero_byte(*(const word *)next ^ wanted))
				if ((next += sizeof(word)) >= end)
					return NULL;
		if (*next == (unsigned char)wanted)
			return (void *)next;
	}
	return NULL;
}

#endif
