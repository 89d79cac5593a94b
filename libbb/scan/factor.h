/*
 * Searching for a few bytes in a row, each one of a set, without looking at every byte. It reads backward
 * from the end of a place, as BNDM does, until what it has read is no part of the factor. The next place
 * starts after that byte. So it reads about two bytes for each length of the factor, and at most that
 * length for each byte.
 */
#ifndef LIBBB_SCAN_FACTOR_H
#define LIBBB_SCAN_FACTOR_H

#include "libbb/base/text.h"

enum { LONGEST_FACTOR = 8 };

struct factor {
	size_t len;
	unsigned char places[256]; /* for each byte, a bit for each offset at which it may stand */
};

/* The first offset at which a factor that is not empty stands, or text.len. */
static inline size_t scan_factor(struct text text, const struct factor *factor)
{
	const unsigned char *end = (const unsigned char *)text_end(text);
	size_t len = factor->len;

	for (const unsigned char *last = (const unsigned char *)text.data + len - 1; last < end;
	     last += len) {
		unsigned places = factor->places[*last];

		for (const unsigned char *first = last - (len - 1); places;
		     places = places >> 1 & factor->places[*--last])
			if (last == first)
				return (const char *)first - text.data;
	}
	return text.len;
}

#endif
