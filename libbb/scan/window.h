/* What a vector scan looks for: a few tests of bytes in a row. */
#ifndef LIBBB_SCAN_WINDOW_H
#define LIBBB_SCAN_WINDOW_H

#include "libbb/base/text.h"

enum {
	WIDEST_VECTOR = 32,
	WINDOW_MAX = 12,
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

/* Tests for a few bytes in a row. Two are tried on whole vectors, the rest where those pass. */
struct window {
	size_t len;
	struct byte_test tests[WINDOW_MAX];
	struct probe probes[2];
};

static inline bool byte_passes(struct byte_test test, unsigned char byte)
{
	return (unsigned char)((byte | test.fold) - test.low) <= test.span;
}

#endif
