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

/* For a piece that would match otherwise if the text were read as bytes. */
static ALWAYS_INLINE void note_utf8(const struct regex_parser *parser)
{
	if (parser->tree->mode.utf8)
		note_need("FEATURE_UTF8", IN_POSIX);
}

/* Consume one character; there must be one. */
int regex_take_char(struct regex_parser *parser);

/* An empty set; a negated one leaves out the line breaks that the flags say it must. */
struct charset *regex_new_set(const struct regex_parser *parser, bool negated);

struct node *new_node(struct regex_parser *parser, enum node_kind kind, struct node *child);
struct node *new_assertion(struct regex_parser *parser, enum assertion contexts);
struct node *new_word_assertion(struct regex_parser *parser, enum assertion contexts);
struct node *new_set_atom(struct regex_parser *parser, const struct charset *set);
struct node *new_literal(struct regex_parser *parser, int code);

/* For the text of a named value: a group that captures nothing. */
struct node *new_value(struct regex_parser *parser, struct text value);

/* Parse what follows the [ of a bracket expression. */
struct charset *regex_parse_bracket(struct regex_parser *parser);

/* For REGEX_MUSL: the character that a backslash and c stand for, which may be c. Consumes the digits of
 * \x. */
int musl_escaped_char(struct regex_parser *parser, int c);

#endif
