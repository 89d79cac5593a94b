/*
 * Copying and filling memory, in a tenth of the size of musl's unrolled loops. The stores are
 * volatile, or the compiler would turn each loop back into a call of the function that it is in.
 */
#include "libbb/kernel/target.h"
#include "libbb/tuning.h"

#if ENABLE_FEATURE_SMALL_HEAP && !FAVOURS_SPEED && STATIC_MUSL_32 && !defined(_FORTIFY_SOURCE)

#include <string.h>

CALLED_UNSEEN void *memcpy(void *to, const void *from, size_t size)
{
	volatile char *next = to;

	for (const char *byte = from, *end = byte + size; byte != end; byte++)
		*next++ = *byte;
	return to;
}

CALLED_UNSEEN void *memset(void *to, int byte, size_t size)
{
	while (size--)
		((volatile char *)to)[size] = (char)byte;
	return to;
}

#endif
