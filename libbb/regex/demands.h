/*
 * What a text has to hold for a regex to match in it. A caller with many regexes can use this to rule most
 * of them out at once. It is found from the syntax alone, without compiling the regex.
 */
#ifndef LIBBB_REGEX_DEMANDS_H
#define LIBBB_REGEX_DEMANDS_H

#include "libbb/regex/source.h"
#include "libbb/regex/syntax/byte_set.h"
#include "libbb/text/buffer.h"

enum byte_place { ANY_BYTE, FIRST_BYTE, LAST_BYTE, BYTE_PLACES };

/* The text has a byte of the set at that place. */
struct byte_demand {
	enum byte_place place;
	struct byte_set set;
};

/* Start with all zeros. The caller owns the buffers, and may use the struct again for another regex. */
struct demands {
	/*
	 * Plain strings of two bytes or more that every match holds, as loose_byte gives them. Each ends in
	 * a NUL, and an empty one follows the last.
	 */
	struct buffer strings;
	struct buffer
		bytes;  /* of struct byte_demand; those on the first and the last byte may repeat others */
	bool is_exact;  /* a text that meets the demands on bytes is sure to match */
	bool is_simple; /* regex_compile cannot refuse it, and regex_may_run_away is as for plain text */
	unsigned group_count;
};

/* A byte with its case ignored, cheaply. Some other pairs of bytes become equal too. It is never 0. */
static ALWAYS_INLINE unsigned char loose_byte(char byte)
{
	return byte | ('a' - 'A');
}

/* May refuse the source, as regex_compile does. It must not have REGEX_PERL. */
void find_demands(struct demands *demands, const struct regex_source *source, bool wants_bytes);

#endif
