/* The operations of sse2.h in NEON, on little-endian ARM. */
#ifndef LIBBB_SCAN_NEON_H
#define LIBBB_SCAN_NEON_H

#include <arm_neon.h>
#include <stddef.h>

typedef uint8x16_t vector;
typedef uint64_t lane_bits;

static inline vector vector_load(const void *bytes)
{
	return vld1q_u8(bytes);
}

static inline vector vector_of(char byte)
{
	return vdupq_n_u8((uint8_t)byte);
}

static inline vector vector_equal(vector a, vector b)
{
	return vceqq_u8(a, b);
}

static inline vector vector_in_range(vector a, vector low, vector span)
{
	return vcleq_u8(vsubq_u8(a, low), span);
}

#ifdef __aarch64__
#define VECTOR_LOOKS_UP 1

static inline vector vector_look_up(vector a, vector low, vector high)
{
	return vqtbl1q_u8(low, a & vector_of(0xf)) & vqtbl1q_u8(high, vshrq_n_u8(a, 4));
}
#else
#define VECTOR_LOOKS_UP 0
#endif

/* NEON cannot gather one bit a lane. A narrowing shift keeps four, and the mask one of those. */
static inline lane_bits vector_bits(vector truth)
{
	uint8x8_t nibbles = vshrn_n_u16(vreinterpretq_u16_u8(truth), 4);

	return vget_lane_u64(vreinterpret_u64_u8(nibbles), 0) & 0x1111111111111111;
}

static inline unsigned vector_count(vector truth)
{
	return __builtin_popcountll(vector_bits(truth));
}

static inline size_t first_lane(lane_bits bits)
{
	return __builtin_ctzll(bits) / 4;
}

static inline size_t last_lane(lane_bits bits)
{
	return (63 - __builtin_clzll(bits)) / 4;
}

#endif
