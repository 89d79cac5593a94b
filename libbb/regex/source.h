/* What the users of a regex and its back ends have in common: its source, flags and spans. */
#ifndef LIBBB_REGEX_SOURCE_H
#define LIBBB_REGEX_SOURCE_H

#include "libbb/base/text.h"

enum {
	REGEX_SPANS = 10, /* the match and groups 1 to 9; later groups capture nothing */
	/* A search that is asked for any spans may write this many. */
	LEAST_SPANS = ENABLE_FEATURE_REGEX_PERL ? 2 : 1,
	REGEX_MAX_DEPTH = 1000, /* of groups within groups */
	REGEX_MAX_COUNT = 32767 /* in an interval */
};

enum regex_flag {
	REGEX_EXTENDED = 1 << 0,
	REGEX_IGNORE_CASE = 1 << 1,
	REGEX_MULTILINE = 1 << 2, /* ^ and $ match at each line; . and [^x] match no line break */
	REGEX_NUL_LINES = 1 << 3, /* for REGEX_MULTILINE, NUL is the line break */
	REGEX_MUSL = 1 << 4,      /* read as musl does what GNU refuses or leaves undefined */
	REGEX_POSIX = 1 << 5,     /* allow the stray ) and the [:name:] that POSIX allows */
	REGEX_PLAN9 = 1 << 6,     /* with REGEX_EXTENDED: no intervals or classes; \ escapes in [] */
	REGEX_TOLERANT = 1 << 7,  /* a repeat with nothing to repeat, or a malformed {, is no error */
	REGEX_FIXED = 1 << 8,     /* every character stands for itself */
	REGEX_LIST = 1 << 9,      /* each line of the pattern is a regex, and any may match */
	REGEX_WHOLE_WORD = 1 << 10,
	REGEX_WHOLE_LINE = 1 << 11,
	REGEX_KEEP_TREE = 1 << 12,     /* for regex_tree */
	REGEX_VALID_ONLY = 1 << 13,    /* . and negated sets match no stray byte */
	REGEX_CHECKS_BRACES = 1 << 14, /* in spite of REGEX_TOLERANT, a{} and a{1,2,3} are errors */
	REGEX_PERL = 1 << 15,          /* with REGEX_EXTENDED: Perl's syntax, and its first match */
	REGEX_REGCOMP =
		1 << 16, /* with REGEX_MUSL: nothing of GNU's that musl reads otherwise or refuses */
	REGEX_NOT_BOL = 1 << 17,    /* ^ does not match at the start of the text */
	REGEX_NOT_EOL = 1 << 18,    /* $ does not match at its end */
	REGEX_TAKES_TEXT = 1 << 19, /* with REGEX_PERL, for regex_search_again */
};

/* The flags that only a build with FEATURE_REGEX_DIALECTS honours. */
#define REGEX_DIALECT_FLAGS                                                                              \
	(REGEX_PLAN9 | REGEX_TOLERANT | REGEX_FIXED | REGEX_LIST | REGEX_WHOLE_WORD | REGEX_WHOLE_LINE | \
	 REGEX_KEEP_TREE | REGEX_VALID_ONLY | REGEX_CHECKS_BRACES)

#define REGEX_FLAGS_BUILT                                                                            \
	((ENABLE_FEATURE_REGEX_EXTENDED ? REGEX_EXTENDED : 0) |                                      \
	 (ENABLE_FEATURE_REGEX_MODES ? REGEX_MULTILINE | REGEX_NUL_LINES : 0) | REGEX_IGNORE_CASE |  \
	 (ENABLE_BUSYBOX_DIALECT ? REGEX_MUSL : 0) |                                                 \
	 (ENABLE_FEATURE_REGCOMP ? REGEX_MUSL | REGEX_REGCOMP | REGEX_NOT_BOL | REGEX_NOT_EOL : 0) | \
	 (ENABLE_FEATURE_REGEX_DIALECTS ? REGEX_DIALECT_FLAGS : 0) | REGEX_POSIX |                   \
	 (ENABLE_FEATURE_REGEX_PERL ? REGEX_PERL | REGEX_TAKES_TEXT | REGEX_EXTENDED | REGEX_FIXED : 0))

/* Is any of these set? The code for a flag that no applet can set is left out. */
static ALWAYS_INLINE bool regex_has(unsigned flags, unsigned wanted)
{
	return flags & wanted & REGEX_FLAGS_BUILT;
}

/* The characters that are operators after a backslash, beyond POSIX's. y is another name for b. */
#define REGEX_GNU_OPERATORS "+?|wWsSbB<>`'"

#define REGEX_NO_SUCH_GROUP "back-reference to no group"

/* In the pattern, \V{NAME} is one atom: the text of that named value (named_value.h), if there is one. */
struct regex_source {
	struct text pattern;
	unsigned flags;
	const char *operators; /* some of REGEX_GNU_OPERATORS and y */
	/* Reports what is wrong with the pattern, and does not return. */
	void (*refuse)(const void *owner, const char *cause);
	const void *owner;
};

#define NO_POSITION SIZE_MAX

/* Offsets in the text. A group that took no part in the match is empty; with REGEX_REGCOMP, at NO_POSITION.
 */
struct span {
	size_t start, end;
} REGISTER_PAIR;

#endif
