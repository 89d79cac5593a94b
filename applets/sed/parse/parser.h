/* What the files of the script parser share. Any function here may die with a script error. */
#ifndef APPLETS_SED_PARSE_PARSER_H
#define APPLETS_SED_PARSE_PARSER_H

#include "applets/sed/parse/lex.h"

/* How a character of delimited text was written. */
enum spelling {
	PLAIN,
	ESCAPED,        /* after a backslash that gave it no meaning of its own */
	DELIMITER,      /* the delimiter, after a backslash */
	NEWLINE_LETTER, /* \n, which some dialects read as n in some places */
	PRODUCED,       /* by any other escape, such as \t or \x26 */
	VALUE,          /* no character, but all of parser->value */
	DANGLING,       /* the backslash of a \c with nothing after it */
};

struct spelled_char {
	int c; /* a byte, or END at the delimiter */
	enum spelling spelling;
};

static ALWAYS_INLINE bool is_value(struct spelled_char next)
{
	return ENABLE_FEATURE_SED_ARG && next.spelling == VALUE;
}

/* delimited.c. what names the construct in messages. */

int take_delimiter(struct parser *parser, const char *what);

/* The next character before the delimiter, which is consumed when it is reached. */
struct spelled_char take_delimited(struct parser *parser, int delimiter, const char *what);

/* Append the character, or the text of the value. */
void append_spelled(const struct parser *parser, struct buffer *buffer, struct spelled_char next);

/* A regex, up to its delimiter. It is not compiled yet, because flags may follow. */
struct pattern *take_pattern(struct parser *parser, int delimiter, const char *what);

/* pattern.c */

/* If c is the I or M flag of a regex in this dialect, note it. */
bool add_pattern_flag(struct parser *parser, struct pattern *pattern, int c);
void compile_pattern(struct parser *parser, struct pattern *pattern);

/* The parts of a command, each in the file of its name. */
void parse_addresses(struct parser *parser, struct command *command);
void parse_substitution(struct parser *parser, struct command *command);
void parse_translation(struct parser *parser, struct command *command);

/* text.c: the text of a, c and i, which ends in a newline unless it is empty. */
void parse_text(struct parser *parser, struct command *command);

/* names.c */

/* Find or add the entry for the text, which is borrowed for good. The value of a new entry is zero. */
struct name *find_name(struct name **table, struct text text);

struct text take_file_name(struct parser *parser);
struct file *take_file(struct parser *parser, bool is_written);
void refuse_in_sandbox(const struct parser *parser);

/* guards.c */

/* In a run without any --arg, warn if \V{NAME} comes next. Under --must-match, refuse it. */
void check_unset_value(const struct parser *parser);

/* Once the script is parsed. Completes the settings of --must-match and --or-append. */
void check_guards(struct program *program, struct settings *settings);

/*
 * advice.c. A line to follow the message for one of the commonest mistakes. Each gives NULL if it has
 * none.
 */

/* For an error in the flags of s, which are at the front of the text. */
const char *advice_on_flags(struct text flags, int delimiter);

/* For a reference to a group that this regex lacks. */
const char *advice_on_groups(const struct pattern *pattern);

/* For a regex, as the script spells it, that may be meant as Perl's. */
const char *advice_on_perl(struct text regex);

/* Warn once if -iE or -ir seems to have been meant as two options. */
void warn_of_option_as_suffix(const struct settings *settings, struct text regex);

/* The group that Perl would read in this text after a $, as a bit: bit 0 for $&. Otherwise 0. */
unsigned perl_variable(struct text after_dollar);

/* Warn if a replacement has one of these variables, and the pattern has that group. */
void warn_of_perl_variables(const struct pattern *pattern, unsigned variables);

/* The cause, and on a line of its own the advice, if there is any. */
const char *with_advice(const char *cause, const char *advice);

#endif
