/*
 * Searching padded text (text.h) for bytes. This is the one interface to scan/. Behind it is vectors.c, or
 * for a CPU or a build without vectors, scalar.c.
 */
#ifndef LIBBB_SCAN_SCAN_H
#define LIBBB_SCAN_SCAN_H

#include "libbb/scan/window.h"
#include "libbb/scan/words.h"

#if ENABLE_FEATURE_FAST_SIMD && defined(__SSE2__)
#define SCAN_BASELINE "libbb/scan/sse2.h"
#elif ENABLE_FEATURE_FAST_SIMD && defined(__ARM_NEON) && !defined(__ARM_BIG_ENDIAN)
#define SCAN_BASELINE "libbb/scan/neon.h"
#endif

#ifdef SCAN_BASELINE
#define SCAN_HAS_VECTORS 1
/* A file that builds the loops for another instruction set names its header first. */
#ifndef SCAN_VECTORS
#define SCAN_VECTORS SCAN_BASELINE
#endif
#include SCAN_VECTORS
#else
#define SCAN_HAS_VECTORS 0
#endif

/* How many windows are worth a scan on this CPU: at most MOST_WINDOWS. */
size_t scan_window_limit(void);

/* Make the tables of a set whose windows and offsets are filled in. */
void window_set_finish(struct window_set *set);

/* The first offset at which one of the windows fits and passes, or text.len. */
size_t scan_windows(struct text text, const struct window_set *set);

/* The offset after the last such byte, or 0. */
size_t scan_past_last(struct text text, char byte);

/*
 * Pass up to *count of the delimiters in text, and set *count to the number passed. Returns the
 * offset after the last of them, or 0.
 */
size_t scan_lines(struct text text, char delimiter, size_t *count);

/* As scan_byte for NUL, in text that is long and mostly has none. */
size_t scan_nul(struct text text);

#if SCAN_HAS_VECTORS
/* One step of scan_byte is one vector, unless the header has something better. */
#ifndef STEP_BYTES
#define STEP_BYTES sizeof(vector)

static inline lane_bits step_equal(const char *bytes, vector wanted)
{
	return vector_bits(vector_equal(vector_load(bytes), wanted));
}
#endif
#endif

/* The offset of the first such byte, or text.len. */
static ALWAYS_INLINE size_t scan_byte(struct text text, char byte)
{
#if SCAN_HAS_VECTORS
	vector wanted = vector_of(byte);

	for (size_t at = 0; at < text.len; at += STEP_BYTES) {
		lane_bits hits = step_equal(text.data + at, wanted);

		if (hits)
			return at + MIN(first_lane(hits), text.len - at);
	}
	return text.len;
#else
	return FAVOURS_SPEED ? scan_byte_in_words(text, byte) : text_find(text, byte);
#endif
}

#endif
