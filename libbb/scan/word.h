/*
 * A machine word as a vector of bytes, for any CPU. Each header in this directory defines the same
 * few operations; this one says what they mean. A comparison gives a vector of true and false
 * lanes, which may be combined with & and |, counted, or turned into bits.
 */
#ifndef LIBBB_SCAN_WORD_H
#define LIBBB_SCAN_WORD_H

#include "libbb/base/text.h"

typedef unsigned long vector;
typedef unsigned long lane_bits;

#define LOW_BITS ((vector)-1 / 0xff)
#define HIGH_BITS (LOW_BITS << 7)

/* From any alignment. The first byte is the lowest lane, in either byte order. */
static inline vector vector_load(const void *bytes)
{
	vector lanes;

	memcpy(&lanes, bytes, sizeof(lanes));
	if (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__)
		return sizeof(lanes) == 8 ? __builtin_bswap64(lanes) : __builtin_bswap32(lanes);
	return lanes;
}

/* The byte in every lane. */
static inline vector vector_of(char byte)
{
	return LOW_BITS * (unsigned char)byte;
}

/* Here a true lane is one with its high bit set. No carry may cross into the next lane. */
static inline vector vector_equal(vector a, vector b)
{
	vector differs = a ^ b;

	return ~(((differs & ~HIGH_BITS) + ~HIGH_BITS) | differs) & HIGH_BITS;
}

/* Is a - low at most span, in each lane, as unsigned bytes that wrap around? */
static inline vector vector_in_range(vector a, vector low, vector span)
{
	vector offset = ((a | HIGH_BITS) - (low & ~HIGH_BITS)) ^ ((a ^ ~low) & HIGH_BITS);
	vector low_seven_fit = (span | HIGH_BITS) - (offset & ~HIGH_BITS);

	return ((~offset & span) | (~(offset ^ span) & low_seven_fit)) & HIGH_BITS;
}

/* One bit for each true lane, in the order of the lanes. */
static inline lane_bits vector_bits(vector truth)
{
	return truth;
}

static inline unsigned vector_count(vector truth)
{
	return (truth >> 7) * LOW_BITS >> (sizeof(vector) - 1) * 8;
}

/* The lowest and the highest true lane; there must be one. */
static inline size_t first_lane(lane_bits bits)
{
	return __builtin_ctzl(bits) / 8;
}

static inline size_t last_lane(lane_bits bits)
{
	return sizeof(vector) - 1 - __builtin_clzl(bits) / 8;
}

#endif
