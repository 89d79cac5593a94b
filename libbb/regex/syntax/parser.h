/* What the files of the parser share. */
#ifndef LIBBB_REGEX_SYNTAX_PARSER_H
#define LIBBB_REGEX_SYNTAX_PARSER_H

#include "libbb/process/message.h"
#include "libbb/process/needs.h"
#include "libbb/regex/syntax/tree.h"

#define REGEX_NO_SUCH_CLASS "unknown character class"
#define REGEX_BARE_CLASS "a class is written [[:space:]], not [:space:]"
#define REGEX_BAD_CODE "invalid character code"
#define REGEX_BAD_RANGE "invalid range in [ ]"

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

/* Consume the name of a POSIX class, and return the class. CLASS_COUNT means that no name comes next. */
static ALWAYS_INLINE enum char_class regex_take_class_name(struct regex_parser *parser)
{
	enum char_class class = 0;

	for (const char *name = class_name(class); !text_take(&parser->rest, name);
	     name = next_string(name))
		class ++;
	return class;
}

/* Consume one character; there must be one. */
int regex_take_char(struct regex_parser *parser);

/* The character that digits in this base stand for. Without any it is NUL. */
int regex_take_code(struct regex_parser *parser, int base, unsigned most_digits);

/* An empty set; a negated one leaves out the line breaks that the flags say it must. */
struct charset *regex_new_set(const struct regex_parser *parser, bool negated);

struct node *new_node(struct regex_parser *parser, enum node_kind kind, struct node *child);
struct node *new_assertion(struct regex_parser *parser, enum assertion contexts);
struct node *new_word_assertion(struct regex_parser *parser, enum assertion contexts);
struct node *new_set_atom(struct regex_parser *parser, const struct charset *set);
struct node *new_literal(struct regex_parser *parser, int code);
struct node *new_back_reference(struct regex_parser *parser, unsigned group);

/* Parse what follows the [ of a bracket expression. */
struct charset *regex_parse_bracket(struct regex_parser *parser);

/* For REGEX_MUSL: the character that a backslash and c stand for, which may be c. Consumes the digits of
 * \x. */
int musl_escaped_char(struct regex_parser *parser, int c);

/* For REGEX_PERL: perl.c. */

/* An item that an ERE reads otherwise; or else NULL. */
struct node *perl_parse_item(struct regex_parser *parser);

enum opening { CAPTURES, ONLY_GROUPS, ONLY_SETS_FLAGS };

/* Just after the parenthesis that opens a group, and after the one that closes it. */
enum opening perl_open_group(struct regex_parser *parser, struct node *group);
void perl_close_group(struct node *group);

/* Consume the ? or + that may follow a repeat. Returns the piece. */
struct node *perl_end_repeat(struct regex_parser *parser, struct node *repeat);

/* Once the tree is whole. */
void perl_finish(struct regex_parser *parser);

/* perl_atoms.c */

/* More flags, for the parser alone. */
enum {
	PERL_DOT_ALL = REGEX_TAKES_TEXT << 1, /* s */
	PERL_SPACED = REGEX_TAKES_TEXT << 2,  /* x */
	PERL_IN_BRACKET = REGEX_TAKES_TEXT << 3,
	PERL_IN_LOOK = REGEX_TAKES_TEXT << 4,
	PERL_AFTER_N = REGEX_TAKES_TEXT << 5, /* a brace that starts no interval would name a character */
};

/* For what PCRE2 may have, and we do not. */
noreturn void refuse_in_perl(const char *what);

/* Pass comments, \Q, \E, and under the x flag white space. False if a quoted character comes next. */
bool perl_skip_ignored(struct regex_parser *parser);

/* The same, and then consume an operator, if it comes next. */
bool perl_take(struct regex_parser *parser, const char *spelling);

/* Consume one character, or refuse the regex if it has ended. */
int perl_take_char(struct regex_parser *parser);

/* A dot, a bracket or an escape; or else NULL. */
struct node *perl_parse_atom(struct regex_parser *parser);

#endif
