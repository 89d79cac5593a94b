/* What the files of the parser share. */
#ifndef LIBBB_REGEX_SYNTAX_PARSER_H
#define LIBBB_REGEX_SYNTAX_PARSER_H

#include "libbb/process/message.h"
#include "libbb/process/needs.h"
#include "libbb/regex/syntax/tree.h"

struct regex_parser {
	struct text rest;
	unsigned flags;
	const char *operators;
	struct tree *tree;
	struct node *unused_node;
	unsigned depth;
	unsigned closed_groups; /* a bit for each group that a back-reference may name here */
};

static ALWAYS_INLINE void refuse_regex_if(const char *cause)
{
	if (cause)
		refuse_regex(cause);
}

/* Consume one character; there must be one. */
int regex_take_char(struct regex_parser *parser);

/* An empty set; a negated one leaves out the line breaks that the flags say it must. */
struct charset *regex_new_set(const struct regex_parser *parser, bool negated);

/* Parse what follows the [ of a bracket expression. */
struct charset *regex_parse_bracket(struct regex_parser *parser);

/* For REGEX_MUSL: the character that a backslash and c stand for, which may be c. Consumes the digits of
 * \x. */
int musl_escaped_char(struct regex_parser *parser, int c);

#endif
