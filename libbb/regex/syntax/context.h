/*
 * Anchors and word boundaries. A position in the text has one of 16 contexts, by the kind of
 * character on each side. A set of contexts is 16 bits, and every assertion is such a set.
 */
#ifndef LIBBB_REGEX_SYNTAX_CONTEXT_H
#define LIBBB_REGEX_SYNTAX_CONTEXT_H

#include "libbb/text/charclass.h"

enum side {
	SIDE_EDGE, /* the start or the end of the text */
	SIDE_LINE_BREAK,
	SIDE_WORD,
	SIDE_OTHER,
	SIDE_COUNT
};

#define CONTEXT(before, after) (1U << ((before)*SIDE_COUNT + (after)))
#define PRECEDED_BY(side) (0x000f << (side)*SIDE_COUNT)
#define FOLLOWED_BY(side) (0x1111 << (side))

enum assertion {
	ANYWHERE = 0xffff,
	AT_TEXT_START = PRECEDED_BY(SIDE_EDGE),
	AT_TEXT_END = FOLLOWED_BY(SIDE_EDGE),
	AT_LINE_START = AT_TEXT_START | PRECEDED_BY(SIDE_LINE_BREAK),
	AT_LINE_END = AT_TEXT_END | FOLLOWED_BY(SIDE_LINE_BREAK),
	AT_PERL_LINE_START = AT_LINE_START & ~CONTEXT(SIDE_LINE_BREAK, SIDE_EDGE),
	NOT_AFTER_WORD = ANYWHERE & ~PRECEDED_BY(SIDE_WORD),
	NOT_BEFORE_WORD = ANYWHERE & ~FOLLOWED_BY(SIDE_WORD),
	AT_WORD_START = NOT_AFTER_WORD & ~NOT_BEFORE_WORD,
	AT_WORD_END = NOT_BEFORE_WORD & ~NOT_AFTER_WORD,
	AT_WORD_BOUNDARY = AT_WORD_START | AT_WORD_END,
	NOT_AT_WORD_BOUNDARY = ANYWHERE & ~AT_WORD_BOUNDARY,
};

/* How one regex reads text. */
struct match_mode {
	bool utf8;
	/* The pattern spells a stray byte. An atom that does takes that byte, even out of a character. */
	bool has_byte_atoms;
	bool ignore_case;
	bool sees_words; /* otherwise no character is SIDE_WORD, which saves looking */
	char line_break;
	bool is_perl; /* words are ASCII, and each atom and back-reference says if it ignores case */
	IF_FEATURE_REGCOMP(bool marks_unset_groups;) /* see struct span */
	uint16_t lead; /* characters that a match takes before where a search starts */
};

static ALWAYS_INLINE bool is_perl(const struct match_mode *mode)
{
	return ENABLE_FEATURE_REGEX_PERL && mode->is_perl;
}

static ALWAYS_INLINE bool marks_unset_groups(const struct match_mode *mode)
{
	(void)mode;
	return false IF_FEATURE_REGCOMP(|| mode->marks_unset_groups);
}

static ALWAYS_INLINE bool has_byte_atoms(const struct match_mode *mode)
{
	return ENABLE_FEATURE_UTF8 && mode->has_byte_atoms;
}

#endif
