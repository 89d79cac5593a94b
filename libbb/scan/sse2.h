/*
 * SSE2, which every x86-64 has. Each header of vectors defines the same few operations; this one says what
 * they mean. A comparison gives a vector of true and false lanes, which may be combined with &, | and ~,
 * counted, or turned into bits.
 */
#ifndef LIBBB_SCAN_SSE2_H
#define LIBBB_SCAN_SSE2_H

#include <emmintrin.h>
#include <stddef.h>
#include <stdint.h>

typedef __m128i vector;
typedef uint64_t lane_bits;

/* SSE2 has no instruction for vector_look_up. */
#define VECTOR_LOOKS_UP 0

/* From any alignment. The first byte is the lowest lane. */
static inline vector vector_load(const void *bytes)
{
	return _mm_loadu_si128(bytes);
}

static inline vector vector_of(char byte)
{
	return _mm_set1_epi8(byte);
}

static inline vector vector_equal(vector a, vector b)
{
	return _mm_cmpeq_epi8(a, b);
}

/* Is a - low at most span, in each lane, as unsigned bytes that wrap around? */
static inline vector vector_in_range(vector a, vector low, vector span)
{
	return _mm_cmpeq_epi8(_mm_max_epu8(_mm_sub_epi8(a, low), span), span);
}

/* One bit for each true lane, in the order of the lanes. */
static inline lane_bits vector_bits(vector truth)
{
	return (unsigned)_mm_movemask_epi8(truth);
}

/* Most lines end within one such step, so the branch that ends a scan is rarely mispredicted. */
#define STEP_BYTES 64

static inline lane_bits step_equal(const char *bytes, vector wanted)
{
	lane_bits bits = 0;

#pragma GCC unroll 4
	for (size_t at = 0; at < STEP_BYTES; at += sizeof(vector))
		bits |= vector_bits(vector_equal(vector_load(bytes + at), wanted)) << at;
	return bits;
}

static inline unsigned vector_count(vector truth)
{
	vector sums = _mm_sad_epu8(truth & vector_of(1), _mm_setzero_si128());

	return _mm_cvtsi128_si32(sums) + _mm_extract_epi16(sums, 4);
}

/* The lowest and the highest true lane; there must be one. */
static inline size_t first_lane(lane_bits bits)
{
	return __builtin_ctzll(bits);
}

static inline size_t last_lane(lane_bits bits)
{
	return 63 - __builtin_clzll(bits);
}

#endif
