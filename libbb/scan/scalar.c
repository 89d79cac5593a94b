/*
 * The scans for a CPU without vectors. Skipping most bytes takes fewer instructions than testing a word of
 * them at once, so windows are searched for as a factor (factor.h).
 */
#include "libbb/scan/scan.h"

#if !SCAN_HAS_VECTORS

static ALWAYS_INLINE bool is_aligned(const char *address)
{
	return (uintptr_t)address % sizeof(aligned_word) == 0;
}

size_t scan_window_limit(void)
{
	return FEW_WINDOWS;
}

COLD void window_set_finish(struct window_set *set)
{
	struct factor *factor = &set->factor;

	factor->len = LONGEST_FACTOR;
	for (size_t i = 0; i < set->count; i++)
		factor->len = MIN(factor->len, set->windows[i].len);
	for (size_t i = 0; i < set->count; i++) {
		for (size_t offset = 0; offset < factor->len; offset++) {
			struct byte_test test = set->windows[i].tests[offset];

			if (set->count == 1 && is_one_byte(test))
				factor->only_bytes[offset] = (char)test.low;
			for (unsigned byte = test.low; byte <= test.low + test.span; byte++) {
				factor->places[byte] |= 1 << offset;
				factor->places[byte & ~test.fold] |= 1 << offset;
			}
		}
	}
}

/* The first offset, starting from at, where a window may pass or where too little text is left for one. */
static HOT_INLINE size_t next_candidate(struct text text, size_t at, const struct window_set *set)
{
	enum { SHORTEST_FACTOR = 4 };
	const struct window *window = set->windows;
	size_t rarest = window->probes[0].offset;

	if (set->count > 1 || window->len >= SHORTEST_FACTOR || !is_one_byte(window->tests[rarest]))
		return at + scan_factor(text_slice(text, at, text.len), &set->factor);
	return at + scan_byte(text_slice(text, at + rarest, text.len), (char)window->tests[rarest].low);
}

size_t scan_windows(struct text text, const struct window_set *set)
{
	for (size_t at = 0; at + set->factor.len <= text.len; at++) {
		at = next_candidate(text, at, set);
		for (size_t i = 0; i < set->count; i++)
			if (window_passes(text, at, &set->windows[i]))
				return at;
	}
	return text.len;
}

size_t scan_past_last(struct text text, char byte)
{
	const char *end = text_end(text);
	aligned_word wanted = LOW_BITS * (unsigned char)byte;

	while (!is_aligned(end) && end != text.data && end[-1] != byte)
		end--;
	if (is_aligned(end))
		while ((size_t)(end - text.data) >= sizeof(aligned_word) &&
		       !HAS_ZERO_BYTE(((const aligned_word *)end)[-1] ^ wanted))
			end -= sizeof(aligned_word);
	while (end != text.data && end[-1] != byte)
		end--;
	return end - text.data;
}

size_t scan_lines(struct text text, char delimiter, size_t *count)
{
	size_t most = *count;
	size_t lines = 0;
	size_t passed = 0;

	for (size_t end; lines < most && (end = passed + scan_byte(text_slice(text, passed, text.len),
	                                                           delimiter)) < text.len;
	     lines++)
		passed = end + 1;
	*count = lines;
	return passed;
}

/*
 * While the bytes are ASCII, none has its high bit set after a subtraction unless one is NUL. It is not
 * inlined, because its caller is compiled for size.
 */
__attribute__((noinline)) size_t scan_nul(struct text text)
{
	enum { WORDS = 16, STRIDE = WORDS * sizeof(aligned_word) };
	size_t head = MIN(-(uintptr_t)text.data % sizeof(aligned_word), text.len);
	size_t at = scan_byte(text_slice(text, 0, head), '\0');

	for (; at >= head && text.len - at >= STRIDE; at += STRIDE) {
		const aligned_word *words = (const aligned_word *)(text.data + at);
		aligned_word borrows = 0;

#pragma GCC unroll 16
		for (size_t i = 0; i < WORDS; i++)
			borrows |= words[i] - LOW_BITS;
		if (borrows & HIGH_BITS)
			break;
	}
	return at + scan_byte(text_slice(text, at, text.len), '\0');
}

#endif
