/* Division of 64-bit numbers. On a 32-bit CPU, the compiler's own takes up to 2 KB. */
#ifndef LIBBB_KERNEL_DIVIDE_H
#define LIBBB_KERNEL_DIVIDE_H

#include "libbb/base/text.h"

uint64_t divide_by_shifting(uint64_t *number, uint64_t divisor);

/* Replace the number by the quotient, and return the remainder. The divisor is not 0. */
static ALWAYS_INLINE uint64_t divide(uint64_t *number, uint64_t divisor)
{
	if (SIZE_MAX < UINT64_MAX && !FAVOURS_SPEED)
		return divide_by_shifting(number, divisor);
	uint64_t rest = *number % divisor;

	*number /= divisor;
	return rest;
}

static ALWAYS_INLINE uint64_t remainder_of(uint64_t number, uint64_t divisor)
{
	return divide(&number, divisor);
}

#endif
