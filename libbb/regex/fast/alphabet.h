/*
 * The columns of a lazy DFA's table for characters of two bytes, such as Greek and Cyrillic letters.
 * A character gets its column when the text first has it. Characters that the program cannot tell apart
 * share a column, and that is often the column of some character of ASCII.
 */
#ifndef LIBBB_REGEX_FAST_ALPHABET_H
#define LIBBB_REGEX_FAST_ALPHABET_H

#include "libbb/regex/search.h"

enum {
	TWO_BYTE_LIMIT = 0x800, /* the first character of three bytes */
	MOST_COLUMNS = UCHAR_MAX + 1,
};

struct alphabet {
	unsigned char column_of[TWO_BYTE_LIMIT];
	/* For a character that has none. It is that of a byte beyond ASCII, which the DFA never fills. */
	unsigned char no_column;
	bool is_full;          /* a character has found no column, so no other looks for one */
	unsigned byte_columns; /* those of the classes of bytes, which come first */
	unsigned column_count;
	/* One character of each column that may be shared. */
	unsigned sample_count;
	struct sample {
		uint16_t code;
		unsigned char side, column;
	} samples[MOST_COLUMNS];
};

/* The program must be for UTF-8, and have no byte atoms. The result is one block, owned by the caller. */
struct alphabet *alphabet_new(const struct nfa *program, const unsigned char class_of[BYTE_VALUES]);

/* Give a column to a character that has none. That may add one to column_count, or set is_full. */
void alphabet_add(struct alphabet *alphabet, const struct nfa *program, int code);

/* The column of the character that these two bytes spell. If they spell none, it is no_column. */
static ALWAYS_INLINE size_t column_of_pair(const struct alphabet *alphabet, const unsigned char *pair)
{
	size_t high = (size_t)pair[0] - 0xc0;
	size_t low = (size_t)pair[1] - 0x80;

	/* An overlong form spells a code of ASCII, and those are never added. */
	return high < 0x20 && low < 0x40 ? alphabet->column_of[high << 6 | low] : alphabet->no_column;
}

#endif
