/* The long loops in AVX2. The Makefile gives this file, and no other, -mavx2. */
#include "libbb/scan/window.h"

#if ENABLE_FEATURE_FAST_AVX2 && defined(__AVX2__)
#define SCAN_VECTORS "libbb/scan/avx2_vectors.h"
#include "libbb/scan/loops.h"

size_t find_windows_avx2(struct text text, const struct window_set *set)
{
	return find_windows(text, set);
}

size_t count_bytes_avx2(struct text text, char byte)
{
	vector wanted = vector_of(byte);
	size_t count = 0;
	size_t at = 0;

	for (; text.len - at >= sizeof(vector); at += sizeof(vector))
		count += vector_count(vector_equal(vector_load(text.data + at), wanted));
	for (; at < text.len; at++)
		if (text.data[at] == byte)
			count++;
	return count;
}

size_t pass_text_without_nul_avx2(struct text text)
{
	enum { STRIDE = 4 * sizeof(vector) };
	size_t at = 0;

	for (; text.len - at >= STRIDE; at += STRIDE) {
		vector least = vector_load(text.data + at);

#pragma GCC unroll 3
		for (size_t i = sizeof(vector); i < STRIDE; i += sizeof(vector))
			least = _mm256_min_epu8(least, vector_load(text.data + at + i));
		if (vector_bits(vector_equal(least, vector_of(0))))
			break;
	}
	return at;
}
#endif
