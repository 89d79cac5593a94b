/*
 * The keys of a text: a copy in which all characters that might match one another, when case is
 * ignored, are the same. A key can be longer or shorter than its character, so offsets can differ.
 */
#ifndef LIBBB_LITERAL_SET_KEYS_H
#define LIBBB_LITERAL_SET_KEYS_H

#include "libbb/text/buffer.h"

/* All zeros is ready for keys_make. The source is borrowed until the next call of that. */
struct keys {
	struct buffer copy;
	struct text source;
	bool is_shifted;           /* some offsets differ */
	size_t in_copy, in_source; /* one place, as an offset in each */
};

static ALWAYS_INLINE bool are_shifted(const struct keys *keys)
{
	return ENABLE_FEATURE_UTF8 && keys->is_shifted;
}

/* Returns the copy, and puts the place at its start. */
struct text keys_make(struct keys *keys, struct text source, bool utf8);

/* Where is_shifted: move the place forward until it reaches either offset. */
void keys_advance(struct keys *keys, size_t in_copy, size_t in_source);

#endif
