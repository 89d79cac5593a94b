/* A set of bytes, and scanning padded text for its members. All zeros is the empty set. */
#ifndef LIBBB_REGEX_SYNTAX_BYTE_SET_H
#define LIBBB_REGEX_SYNTAX_BYTE_SET_H

#include "libbb/base/text.h"

enum { BYTE_VALUES = 256 };

/* The sets that a scan need not test byte by byte. */
enum shape {
	SHAPE_UNKNOWN,
	SHAPE_ONE,
	SHAPE_ALL_BUT_ONE,
	SHAPE_ALL,
};

struct byte_set {
	uint32_t bits[BYTE_VALUES / 32];
	unsigned char shape;
	char the_one;
};

static ALWAYS_INLINE bool byte_set_has(const struct byte_set *set, unsigned char byte)
{
	unsigned index = byte;

	return set->bits[index / 32] >> index % 32 & 1;
}

static ALWAYS_INLINE void byte_set_add(struct byte_set *set, unsigned char byte)
{
	unsigned index = byte;

	set->bits[index / 32] |= 1U << index % 32;
}

/* Add the members of another set. True if any was new. */
bool byte_set_merge(struct byte_set *set, const struct byte_set *other);

/* Add each byte that differs from the one below it in being a member of the other set. */
void byte_set_add_edges(struct byte_set *set, const struct byte_set *other);

/* Work out the shape of a set that will not change any more. */
void byte_set_finish(struct byte_set *set);

/* The offset of the first byte that is in the set, or of the first that is not; or text.len. */
size_t byte_set_find(const struct byte_set *set, struct text text);
size_t byte_set_span(const struct byte_set *set, struct text text);

#endif
