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

/*
 * Note that the script needs UTF-8, because a piece would match differently if the text were read as
 * bytes.
 */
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

/* Consume digits in this base, and return the character with that code. No digits stand for NUL. */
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

/*
 * Returns the character that a backslash and c stand for under REGEX_MUSL, which may be c itself. It
 * consumes the digits after \x.
 */
int musl_escaped_char(struct regex_parser *parser, int c);

/* For REGEX_PERL: perl.c. */

/* Parse the next item if Perl reads it differently from an ERE. Otherwise return NULL. */
struct node *perl_parse_item(struct regex_parser *parser);

enum opening { CAPTURES, ONLY_GROUPS, ONLY_SETS_FLAGS };

/* The parser calls these just after the ( of a group, and just after its ). */
enum opening perl_open_group(struct regex_parser *parser, struct node *group);
void perl_close_group(struct node *group);

/* Consume the ? or + that may follow a repeat. Returns the piece. */
struct node *perl_end_repeat(struct regex_parser *parser, struct node *repeat);

/* The parser calls this when the tree is complete. */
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

/* Refuse a construct that PCRE2 may accept but this parser does not. */
noreturn void refuse_in_perl(const char *what);

/*
 * Skip comments, \Q and \E, and white space under the x flag. Returns false if a quoted character comes
 * next.
 */
bool perl_skip_ignored(struct regex_parser *parser);

/* Skip as perl_skip_ignored does, and then consume the operator if it comes next. */
bool perl_take(struct regex_parser *parser, const char *spelling);

/* Consume one character, or refuse the regex if it has ended. */
int perl_take_char(struct regex_parser *parser);

/* Parse a dot, a bracket or an escape. Returns NULL if something else comes next. */
struct node *perl_parse_atom(struct regex_parser *parser);

#endif
