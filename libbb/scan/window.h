/* What a scan looks for: a few tests of bytes in a row. */
#ifndef LIBBB_SCAN_WINDOW_H
#define LIBBB_SCAN_WINDOW_H

#include "libbb/scan/factor.h"

enum {
	WIDEST_VECTOR = 32,
	WINDOW_MAX = 12,
	MOST_WINDOWS = 64,
	FEW_WINDOWS = 8,
	BUCKETS_OF_WINDOWS = 8,
	BUCKET_PROBES = 4,
	GROUP_OF_WINDOWS = 2 * BUCKETS_OF_WINDOWS,
};

/* Passes the bytes b for which (b | fold) is from low to low + span. */
struct byte_test {
	unsigned char fold, low, span;
};

/* One byte_test of a window, with each field repeated across a vector. */
struct probe {
	size_t offset;
	unsigned char fold[WIDEST_VECTOR], low[WIDEST_VECTOR], span[WIDEST_VECTOR];
};

/*
 * A window tests a few bytes in a row. Two of its tests are tried first, and the rest only where those two
 * pass.
 */
struct window {
	size_t len;
	struct byte_test tests[WINDOW_MAX];
	struct probe probes[2]; /* at the tests that pass least often */
};

/*
 * The tests of a group of windows at one offset, in the form of the Teddy algorithm. The windows are
 * divided among eight buckets, each of which has one bit. The low and the high four bits of a byte each
 * index a table of such bits. The byte passes for the buckets that are set in both entries. Each table of
 * 16 is repeated across a vector.
 */
struct bucket_probe {
	unsigned char low[WIDEST_VECTOR], high[WIDEST_VECTOR];
};

/* The caller fills in the windows, the probes' offsets and is_dense, and then calls window_set_finish. */
struct window_set {
	size_t count;
	size_t offsets[BUCKET_PROBES]; /* where the windows pass least often together */
	struct bucket_probe groups[MOST_WINDOWS / GROUP_OF_WINDOWS][BUCKET_PROBES];
	struct factor factor; /* the starts of all windows, laid over one another */
	/* There are at most FEW_WINDOWS, and their probes pass so often that vectors try every test. */
	bool is_dense;
	struct window windows[];
};

static inline bool byte_passes(struct byte_test test, unsigned char byte)
{
	return (unsigned char)((byte | test.fold) - test.low) <= test.span;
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

static HOT_INLINE bool is_one_byte(struct byte_test test)
{
	return !test.fold && !test.span;
}

#endif
