/* The scans on the vectors that every CPU of the target has, and the choice of AVX2 at run time. */
#include "libbb/scan/scan.h"

#if SCAN_HAS_VECTORS
#include "libbb/scan/loops.h"

#if SCAN_HAS_AVX2
#include <cpuid.h>

/* -mavx2 lets the compiler use all of these too, and a virtual machine can hide any of them. */
#define IMPLIED_BY_AVX2 \
	(bit_SSE3 | bit_SSSE3 | bit_SSE4_1 | bit_SSE4_2 | bit_POPCNT | bit_OSXSAVE | bit_AVX)

static COLD bool ask_for_avx2(void)
{
	enum { HIGHEST_LEAF = 0, FEATURES = 1, EXTENDED_FEATURES = 7, SAVES_SSE_AND_AVX = 6 };
	unsigned eax, ebx, ecx, edx;

	/* Asked for a leaf that it lacks, a CPU answers with another. */
	__cpuid(HIGHEST_LEAF, eax, ebx, ecx, edx);
	if (eax < EXTENDED_FEATURES)
		return false;
	__cpuid(FEATURES, eax, ebx, ecx, edx);
	if (~ecx & IMPLIED_BY_AVX2)
		return false;
	__asm__("xgetbv" : "=a"(eax), "=d"(edx) : "c"(0));
	if ((eax & SAVES_SSE_AND_AVX) != SAVES_SSE_AND_AVX)
		return false;
	__cpuid_count(EXTENDED_FEATURES, 0, eax, ebx, ecx, edx);
	return ebx & bit_AVX2;
}

/* Asked on first use: in a virtual machine cpuid is slow enough to show in the start-up time. */
static HOT_INLINE bool cpu_has_avx2(void)
{
	static enum { UNKNOWN, ABSENT, PRESENT } avx2;

	if (avx2 == UNKNOWN)
		avx2 = ask_for_avx2() ? PRESENT : ABSENT;
	return avx2 == PRESENT;
}
#else
#define cpu_has_avx2() false
#endif

size_t scan_window_limit(void)
{
	return VECTOR_LOOKS_UP || cpu_has_avx2() ? MOST_WINDOWS : FEW_WINDOWS;
}

static void fill_probe(struct probe *probe, const struct window *window)
{
	memset(probe->fold, window->tests[probe->offset].fold, WIDEST_VECTOR);
	memset(probe->low, window->tests[probe->offset].low, WIDEST_VECTOR);
	memset(probe->span, window->tests[probe->offset].span, WIDEST_VECTOR);
}

/* Past the end of a window, every byte passes. */
static void add_to_bucket(struct bucket_probe *probe, size_t bucket, const struct window *window,
                          size_t offset)
{
	struct byte_test test =
		offset < window->len ? window->tests[offset] : (struct byte_test){ 0, 0, UINT8_MAX };

	for (unsigned byte = test.low; byte <= test.low + test.span; byte++) {
		for (size_t table = 0; table < WIDEST_VECTOR; table += 16) {
			probe->low[table + byte % 16] |= 1 << bucket;
			probe->high[table + byte / 16] |= 1 << bucket;
			probe->high[table + (byte & ~test.fold) / 16] |= 1 << bucket;
		}
	}
}

COLD void window_set_finish(struct window_set *set)
{
	for (size_t i = 0; i < set->count; i++) {
		struct window *window = &set->windows[i];

		fill_probe(&window->probes[0], window);
		fill_probe(&window->probes[1], window);
		for (size_t probe = 0; probe < BUCKET_PROBES && set->count > 2; probe++)
			add_to_bucket(&set->groups[i / GROUP_OF_WINDOWS][probe], i % BUCKETS_OF_WINDOWS,
			              window, set->offsets[probe]);
	}
}

/* Not inlined, so that the choice below has no registers to save. */
static __attribute__((noinline)) size_t find_windows_baseline(struct text text,
                                                              const struct window_set *set)
{
	return find_windows(text, set);
}

size_t scan_windows(struct text text, const struct window_set *set)
{
	const struct window *first = set->windows;

	/* A single byte is often near, and then one step costs less than setting up the loop. */
	if (set->count == 1 && first->len == 1 && is_one_byte(first->tests[0]) && text.len) {
		lane_bits hits = step_equal(text.data, vector_of((char)first->tests[0].low));

		if (hits || text.len <= STEP_BYTES)
			return hits ? MIN(first_lane(hits), text.len) : text.len;
	}
	if (cpu_has_avx2())
		return find_windows_avx2(text, set);
	return find_windows_baseline(text, set);
}

size_t scan_past_last(struct text text, char byte)
{
	vector wanted = vector_of(byte);
	size_t end = text.len;

	for (; end >= sizeof(vector); end -= sizeof(vector)) {
		size_t at = end - sizeof(vector);
		lane_bits hits = vector_bits(vector_equal(vector_load(text.data + at), wanted));

		if (hits)
			return at + last_lane(hits) + 1;
	}
	while (end && text.data[end - 1] != byte)
		end--;
	return end;
}

size_t scan_lines(struct text text, char delimiter, size_t *count)
{
	enum { CHUNK = 1024, FEW_LINES = 16 };
	size_t left = *count;
	size_t at = 0;

	/*
	 * Whole chunks are counted for as long as they do not hold the last delimiter wanted. The if stands
	 * apart because clang -O0 keeps the call in a loop that never runs, and then cannot link.
	 */
	if (cpu_has_avx2()) {
		while (left > FEW_LINES && at < text.len) {
			struct text chunk = text_slice(text, at, MIN(at + CHUNK, text.len));
			size_t found = count_bytes_avx2(chunk, delimiter);

			if (found >= left)
				break;
			left -= found;
			at += chunk.len;
		}
	}
	for (; text.len - at >= sizeof(vector); at += sizeof(vector)) {
		size_t found =
			vector_count(vector_equal(vector_load(text.data + at), vector_of(delimiter)));

		if (found >= left)
			break;
		left -= found;
	}
	for (; left && at < text.len; left--, at++) {
		at += scan_byte(text_slice(text, at, text.len), delimiter);
		if (at == text.len)
			break;
	}
	*count -= left;
	return scan_past_last(text_slice(text, 0, at), delimiter);
}

size_t scan_nul(struct text text)
{
	size_t at = cpu_has_avx2() ? pass_text_without_nul_avx2(text) : 0;

	return at + scan_byte(text_slice(text, at, text.len), '\0');
}

#endif
