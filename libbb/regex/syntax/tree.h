/* The syntax tree of a regex, the same for every syntax. */
#ifndef LIBBB_REGEX_SYNTAX_TREE_H
#define LIBBB_REGEX_SYNTAX_TREE_H

#include <stdnoreturn.h>

#include "libbb/regex/source.h"
#include "libbb/regex/syntax/charset.h"
#include "libbb/regex/syntax/context.h"

enum { UNBOUNDED = 0xffff };

enum node_kind {
	NODE_ATOM,
	NODE_ASSERTION,
	NODE_BACK_REFERENCE,
	NODE_GROUP,  /* its children are branches, the alternatives */
	NODE_BRANCH, /* its children follow one another */
	NODE_REPEAT, /* its one child is an atom or a group */
};

/* Only Perl has groups that are not plain. Each branch of a look-behind has its lengths as min and max. */
enum group_kind {
	PLAIN_GROUP,
	ATOMIC_GROUP,
	LOOK_AHEAD,
	NEGATIVE_LOOK_AHEAD,
	LOOK_BEHIND,
	NEGATIVE_LOOK_BEHIND,
};

static ALWAYS_INLINE bool is_look_behind(enum group_kind kind)
{
	return kind == LOOK_BEHIND || kind == NEGATIVE_LOOK_BEHIND;
}

static ALWAYS_INLINE bool is_look_around(enum group_kind kind)
{
	return kind == LOOK_AHEAD || kind == NEGATIVE_LOOK_AHEAD || is_look_behind(kind);
}

static ALWAYS_INLINE bool is_negative(enum group_kind kind)
{
	return kind == NEGATIVE_LOOK_AHEAD || kind == NEGATIVE_LOOK_BEHIND;
}

/*
 * Only Perl has assertions that are not plain. A mark is an assertion that always holds, and sets one end
 * of the span that is reported for the match.
 */
enum assertion_kind {
	PLAIN_ASSERTION,
	END_OF_LAST_LINE, /* \Z */
	SPAN_START_MARK,  /* \K, or the end of a leading look-behind */
	SPAN_END_MARK,    /* the start of a trailing look-ahead */
};

struct node {
	struct node *child; /* the first */
	struct node *next;  /* sibling */
	struct atom atom;
	unsigned char kind;
	unsigned char group;   /* captured or referred to; 0 for a group that captures nothing */
	uint16_t contexts;     /* of an assertion */
	uint16_t inner_groups; /* of a group: a bit for each one that captures inside it */
	uint16_t min, max;     /* of a repeat */
	bool is_factored;      /* of a branch: its second piece is a group that rewrite.c has made */
	unsigned char group_kind : 3;
	unsigned char assertion_kind : 2;
	bool is_lazy : 1;      /* of a repeat */
	bool ignores_case : 1; /* of a back-reference in Perl */
};

static ALWAYS_INLINE enum group_kind group_kind_of(const struct node *node)
{
	return ENABLE_FEATURE_REGEX_PERL ? node->group_kind : PLAIN_GROUP;
}

static ALWAYS_INLINE bool is_lazy_repeat(const struct node *node)
{
	return ENABLE_FEATURE_REGEX_PERL && node->is_lazy;
}

static ALWAYS_INLINE bool is_mark(const struct node *node)
{
	return ENABLE_FEATURE_REGEX_PERL &&
	       (node->assertion_kind == SPAN_START_MARK || node->assertion_kind == SPAN_END_MARK);
}

struct tree {
	struct node *root; /* a group, and the start of the one block that holds all nodes */
	struct match_mode mode;
	unsigned group_count;
	bool has_back_references;
	bool has_wide_atoms;   /* that can take a character of several bytes */
	bool has_keep;         /* \K */
	bool may_prefer_empty; /* in Perl's order, an empty match may come before one that takes text */
};

/* May refuse the pattern. The caller owns tree->root. */
void tree_parse(struct tree *tree, const struct regex_source *source);

/* The parser and the compiler give up on a regex through the caller of regex_compile. */
#define REGEX_TOO_DEEP "regex nested too deeply" IF_FEATURE_VERBOSE_ERRORS(": the limit is 1000 groups")

/* Make refuse_regex report through this source, which is borrowed while it is compiled. */
void refuse_through(const struct regex_source *source);

noreturn void refuse_regex(const char *cause);

/*
 * rewrite.c. Turn (X+)+ into (X+){1}, and (X+)* into (X+)?. In POSIX the first iteration takes all, so
 * the groups stay the same, unless a back-reference wants the text split.
 */
void tree_flatten_repeats(struct node *node);

/* The other changes suit a DFA. They keep what a tree matches, but not what its groups capture. */

/* Factoring makes a tree at most this much deeper. */
enum { LONGEST_COMMON_PREFIX = 64 };

/* Reverse the order of the pieces in every branch. Each assertion stays as it is. */
void tree_reverse(struct node *node);

/* Turn ab*c|ab*d into ab*(c|d), down to this depth, so that a long list makes small states. */
void tree_factor_prefixes(struct node *node, unsigned depth);

#endif
