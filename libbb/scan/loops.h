/* The loops over long text, written once and compiled for each kind of vector. */
#ifndef LIBBB_SCAN_LOOPS_H
#define LIBBB_SCAN_LOOPS_H

#include "libbb/scan/scan.h"

#if ENABLE_FEATURE_FAST_AVX2 && defined(__x86_64__)
#define SCAN_HAS_AVX2 1
#else
#define SCAN_HAS_AVX2 0
#endif

/* These are in avx2.c. find_windows_avx2 is the loops of this file, compiled for AVX2. */
size_t find_windows_avx2(struct text text, const struct window_set *set);
size_t count_bytes_avx2(struct text text, char byte);

/* The length of a prefix of the text that holds no NUL. It may stop a little before the first NUL. */
size_t pass_text_without_nul_avx2(struct text text);

/* An exact probe tests for a single byte value, which takes a third of the work. */
static HOT_INLINE vector try_probe(const char *start, const struct probe *probe, bool is_exact)
{
	vector bytes = vector_load(start + probe->offset);

	if (is_exact)
		return vector_equal(bytes, vector_load(probe->low));
	return vector_in_range(bytes | vector_load(probe->fold), vector_load(probe->low),
	                       vector_load(probe->span));
}

static HOT_INLINE vector try_probes(const char *start, const struct window *window, bool is_exact)
{
	return try_probe(start, &window->probes[0], is_exact) &
	       try_probe(start, &window->probes[1], is_exact);
}

static HOT_INLINE size_t find_windows_among(struct text text, const struct window *windows, size_t count,
                                            bool is_exact)
{
	for (size_t at = 0; at < text.len; at += sizeof(vector)) {
		vector passed = try_probes(text.data + at, windows, is_exact);

		for (size_t i = 1; i < count; i++)
			passed |= try_probes(text.data + at, &windows[i], is_exact);
		for (lane_bits hits = vector_bits(passed); __builtin_expect(hits != 0, false);
		     hits &= hits - 1)
			for (size_t i = 0; i < count; i++)
				if (window_passes(text, at + first_lane(hits), &windows[i]))
					return at + first_lane(hits);
	}
	return text.len;
}

#if VECTOR_LOOKS_UP
union buckets {
	vector whole;
	unsigned char lanes[sizeof(vector)];
};

static HOT_INLINE vector try_group(const char *start, const struct window_set *set, size_t group)
{
	const struct bucket_probe *probes = set->groups[group];
	vector buckets = vector_of(-1);

#pragma GCC unroll 4
	for (size_t i = 0; i < BUCKET_PROBES; i++)
		buckets &= vector_look_up(vector_load(start + set->offsets[i]), vector_load(probes[i].low),
		                          vector_load(probes[i].high));
	return buckets;
}

/* These buckets of a group have passed at this offset. Does one of their windows pass in full? */
static HOT_INLINE bool group_passes(struct text text, size_t at, const struct window_set *set, size_t group,
                                    unsigned buckets)
{
	size_t first = group * GROUP_OF_WINDOWS;
	size_t end = MIN(first + GROUP_OF_WINDOWS, set->count);

	for (; buckets; buckets &= buckets - 1)
		for (size_t i = first + __builtin_ctz(buckets); i < end; i += BUCKETS_OF_WINDOWS)
			if (window_passes(text, at, &set->windows[i]))
				return true;
	return false;
}

static HOT_INLINE size_t find_many_windows(struct text text, const struct window_set *set)
{
	size_t groups = (set->count - 1) / GROUP_OF_WINDOWS + 1;
	union buckets passed[ARRAY_SIZE(set->groups)];

	for (size_t at = 0; at < text.len; at += sizeof(vector)) {
		vector any = passed[0].whole = try_group(text.data + at, set, 0);

		for (size_t group = 1; group < groups; group++)
			any |= passed[group].whole = try_group(text.data + at, set, group);
		for (lane_bits hits = vector_bits(~vector_equal(any, vector_of(0))); hits; hits &= hits - 1)
			for (size_t group = 0, lane = first_lane(hits); group < groups; group++)
				if (group_passes(text, at + lane, set, group, passed[group].lanes[lane]))
					return at + lane;
	}
	return text.len;
}
#else
static HOT_INLINE size_t find_many_windows(struct text text, const struct window_set *set)
{
	return find_windows_among(text, set->windows, set->count, false);
}
#endif

static HOT_INLINE lane_bits try_every_test(const char *start, const struct window *window)
{
	vector passed = vector_of(-1);

	for (size_t i = 0; i < window->len; i++) {
		struct byte_test test = window->tests[i];

		passed &= vector_in_range(vector_load(start + i) | vector_of((char)test.fold),
		                          vector_of((char)test.low), vector_of((char)test.span));
	}
	return vector_bits(passed);
}

/* Does a probe pass in any lane? The set must have at most FEW_WINDOWS. */
static HOT_INLINE bool probes_pass(const char *start, const struct window_set *set, size_t count)
{
#if VECTOR_LOOKS_UP
	if (count > 2)
		return vector_bits(~vector_equal(try_group(start, set, 0), vector_of(0)));
#endif
	vector passed = try_probes(start, set->windows, false);

	for (size_t i = 1; i < count; i++)
		passed |= try_probes(start, &set->windows[i], false);
	return vector_bits(passed);
}

/* The probes still come first, since they pass nowhere in text of another alphabet. */
static HOT_INLINE size_t find_dense_among(struct text text, const struct window_set *set, size_t count)
{
	size_t first = text.len;

	for (size_t at = 0; at < first; at += sizeof(vector)) {
		if (!probes_pass(text.data + at, set, count))
			continue;
		for (const struct window *window = set->windows; window < set->windows + count; window++) {
			lane_bits hits = try_every_test(text.data + at, window);

			if (hits && at + first_lane(hits) + window->len <= text.len)
				first = MIN(first, at + first_lane(hits));
		}
	}
	return first;
}

/* Not inlined, so that the other loops have no registers to save for it. */
static __attribute__((noinline)) size_t find_dense_windows(struct text text, const struct window_set *set)
{
	if (set->count == 1)
		return find_dense_among(text, set, 1);
	return set->count == 2 ? find_dense_among(text, set, 2) : find_dense_among(text, set, set->count);
}

static inline size_t find_windows(struct text text, const struct window_set *set)
{
	const struct window *first = set->windows;

	/* The usual cases get loops of their own, with the probes in registers. */
	if (set->count == 1 && is_one_byte(first->tests[first->probes[0].offset]) &&
	    is_one_byte(first->tests[first->probes[1].offset]))
		return find_windows_among(text, first, 1, true);
	if (set->is_dense)
		return find_dense_windows(text, set);
	if (set->count == 1)
		return find_windows_among(text, first, 1, false);
	/* This loop is left out of the SSE2 code in a build where that is only the fallback for AVX2. */
	if (set->count == 2 && (VECTOR_LOOKS_UP || !SCAN_HAS_AVX2))
		return find_windows_among(text, first, 2, false);
	return find_many_windows(text, set);
}

#endif
