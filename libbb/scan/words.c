#include "libbb/scan/words.h"

/*
 * On a text as short as a line, memchr would spend half of its time on the unaligned bytes at the two ends.
 */
LOADS_UNALIGNED size_t scan_byte_in_words(struct text text, char byte)
{
	aligned_word wanted = LOW_BITS * (unsigned char)byte;

	for (const char *next = text.data, *end = next + text.len; next < end;
	     next += sizeof(aligned_word)) {
		aligned_word differences = *(const unaligned_word *)next ^ wanted;

		if (HAS_ZERO_BYTE(differences)) {
			while (*next != byte)
				next++;
			return MIN(next, end) - text.data;
		}
	}
	return text.len;
}
