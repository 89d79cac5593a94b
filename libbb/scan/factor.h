/*
 * Searching for a factor without looking at every byte. A factor is a few bytes in a row, each from a set
 * of its own. As BNDM does, the search reads backward from the end of a candidate position until the bytes
 * read cannot be part of the factor. The next candidate starts after the byte that failed. So it reads
 * about two bytes each time that it advances by the length of the factor.
 *
 * Text that repeats the end of the factor would be read many times over, as a run of zeros would in a
 * search for 1000. So when the search has read more bytes than it can skip, it looks forward for a byte of
 * the factor that the candidate lacked.
 */
#ifndef LIBBB_SCAN_FACTOR_H
#define LIBBB_SCAN_FACTOR_H

#include "libbb/scan/words.h"

enum { LONGEST_FACTOR = 8 };

struct factor {
	size_t len;
	char only_bytes[LONGEST_FACTOR]; /* for each offset, the byte if no other may stand there; or NUL */
	unsigned char places[256];       /* for each byte, a bit for each offset at which it may stand */
};

static ALWAYS_INLINE bool may_stand_at(const struct factor *factor, unsigned char byte, size_t offset)
{
	return factor->places[byte] >> offset & 1;
}

/*
 * Find the first offset at which the failed candidate differs from the factor. Returns how many candidates,
 * from next on, would fail at that same offset.
 */
static inline size_t places_lacking_same_byte(const struct factor *factor, const unsigned char *failed,
                                              const unsigned char *next, const unsigned char *end)
{
	size_t offset = 0;

	while (may_stand_at(factor, failed[offset], offset))
		offset++;
	const unsigned char *from = MIN(next + offset, end);
	const unsigned char *at = from;

	if (factor->only_bytes[offset])
		return scan_byte_in_words((struct text){ (const char *)from, end - from },
		                          factor->only_bytes[offset]);
	while (at < end && !may_stand_at(factor, *at, offset))
		at++;
	return at - from;
}

/* The first offset in padded text at which a factor that is not empty stands, or text.len. */
static inline size_t scan_factor(struct text text, const struct factor *factor)
{
	const unsigned char *end = (const unsigned char *)text_end(text);
	size_t len = factor->len;

	for (const unsigned char *last = (const unsigned char *)text.data + len - 1; last < end;
	     last += len) {
		unsigned places = factor->places[*last];

		if (!places)
			continue;
		const unsigned char *first = last - (len - 1);

		for (; places; places = places >> 1 & factor->places[*--last])
			if (last == first)
				return (const char *)first - text.data;
		if (last < first + len / 2)
			last += places_lacking_same_byte(factor, first, last + 1, end);
	}
	return text.len;
}

#endif
