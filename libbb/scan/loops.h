/* The loops over long text, written once and compiled for each kind of vector. */
#ifndef LIBBB_SCAN_LOOPS_H
#define LIBBB_SCAN_LOOPS_H

#include "libbb/scan/scan.h"

#if ENABLE_FEATURE_FAST_AVX2 && defined(__x86_64__)
#define SCAN_HAS_AVX2 1
#else
#define SCAN_HAS_AVX2 0
#endif

/* These two loops as avx2.c compiles them. */
size_t find_windows_avx2(struct text text, const struct window *windows, size_t count);
size_t count_bytes_avx2(struct text text, char byte);

static HOT_INLINE vector try_probe(const char *start, const struct probe *probe)
{
	return vector_in_range(vector_load(start + probe->offset) | vector_load(probe->fold),
	                       vector_load(probe->low), vector_load(probe->span));
}

static HOT_INLINE vector try_probes(const char *start, const struct window *window)
{
	return try_probe(start, &window->probes[0]) & try_probe(start, &window->probes[1]);
}

static HOT_INLINE bool window_passes(struct text text, size_t at, const struct window *window)
{
	if (at + window->len > text.len)
		return false;
	for (size_t i = 0; i < window->len; i++)
		if (!byte_passes(window->tests[i], text.data[at + i]))
			return false;
	return true;
}

static HOT_INLINE size_t find_windows_among(struct text text, const struct window *windows, size_t count)
{
	for (size_t at = 0; at < text.len; at += sizeof(vector)) {
		vector passed = try_probes(text.data + at, windows);

		for (size_t i = 1; i < count; i++)
			passed |= try_probes(text.data + at, &windows[i]);
		for (lane_bits hits = vector_bits(passed); hits; hits &= hits - 1)
			for (size_t i = 0; i < count; i++)
				if (window_passes(text, at + first_lane(hits), &windows[i]))
					return at + first_lane(hits);
	}
	return text.len;
}

static inline size_t find_windows(struct text text, const struct window *windows, size_t count)
{
	/* The usual cases get loops of their own, with the probes in registers. */
	if (count == 1)
		return find_windows_among(text, windows, 1);
	if (count == 2)
		return find_windows_among(text, windows, 2);
	return find_windows_among(text, windows, count);
}

static inline size_t count_bytes(struct text text, char byte)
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

#endif
