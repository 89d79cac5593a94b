/* Writing a tree as a BRE for regcomp, in the few forms that every libc reads alike. */
#ifndef LIBBB_REGEX_LIBC_BRE_H
#define LIBBB_REGEX_LIBC_BRE_H

#include "libbb/regex/syntax/tree.h"

#define BEYOND_LIBC " needs CONFIG_REGEX_BUILTIN"

/* A control character that regexes hardly ever name. It gives up its place to NUL. */
enum { DISPLACED = 0x19 };

/* What each branch of the regex starts with. */
enum bre_prefix {
	BRE_ANCHORED = 1 << 0,
	BRE_AFTER_CHAR = 1 << 1, /* any one character */
};

struct bre {
	struct buffer text;
	struct buffer atoms;           /* each struct atom of the regex */
	unsigned group_count;          /* with those that only serve as brackets */
	unsigned numbers[REGEX_SPANS]; /* what each group of the tree is called here */
	bool has_line_anchors, has_text_anchors;
};

/* The byte that stands for this one in what libc sees: NUL is moved away, and a line break is \n. */
int libc_byte(const struct match_mode *mode, int byte);

/* Fill in a cleared bre, whose buffers the caller then owns. */
void bre_write(struct bre *bre, const struct tree *tree, unsigned prefix);

#endif
