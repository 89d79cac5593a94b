/* The operations of sse2.h in AVX2. Only avx2.c is compiled for it. */
#ifndef LIBBB_SCAN_AVX2_VECTORS_H
#define LIBBB_SCAN_AVX2_VECTORS_H

#include <immintrin.h>
#include <stddef.h>

typedef __m256i vector;
typedef unsigned lane_bits;

static inline vector vector_load(const void *bytes)
{
	return _mm256_loadu_si256(bytes);
}

static inline vector vector_of(char byte)
{
	return _mm256_set1_epi8(byte);
}

static inline vector vector_equal(vector a, vector b)
{
	return _mm256_cmpeq_epi8(a, b);
}

static inline vector vector_in_range(vector a, vector low, vector span)
{
	return _mm256_cmpeq_epi8(_mm256_max_epu8(_mm256_sub_epi8(a, low), span), span);
}

#define VECTOR_LOOKS_UP 1

/*
 * Look up the low four bits of each lane in one table of 16 bytes, and the high four in the other. The
 * result has the bits that both entries have.
 */
static inline vector vector_look_up(vector a, vector low, vector high)
{
	return _mm256_shuffle_epi8(low, a & vector_of(0xf)) &
	       _mm256_shuffle_epi8(high, _mm256_srli_epi16(a, 4) & vector_of(0xf));
}

static inline lane_bits vector_bits(vector truth)
{
	return _mm256_movemask_epi8(truth);
}

static inline unsigned vector_count(vector truth)
{
	return __builtin_popcount(vector_bits(truth));
}

static inline size_t first_lane(lane_bits bits)
{
	return __builtin_ctz(bits);
}

#endif
