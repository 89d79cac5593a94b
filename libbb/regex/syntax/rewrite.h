/* Changes to a tree that suit a DFA. They keep what it matches, but not what its groups capture. */
#ifndef LIBBB_REGEX_SYNTAX_REWRITE_H
#define LIBBB_REGEX_SYNTAX_REWRITE_H

#include "libbb/regex/syntax/tree.h"

/* Factoring makes a tree at most this much deeper. */
enum { LONGEST_COMMON_PREFIX = 64 };

/* Put its pieces in the opposite order. Each assertion stays as it is. */
void tree_reverse(struct node *node);

/* Turn ab*c|ab*d into ab*(c|d), down to this depth, so that a long list makes small states. */
void tree_factor_prefixes(struct node *node, unsigned depth);

#endif
