/* What the files of the script parser share. Any function here may die with a script error. */
#ifndef APPLETS_SED_PARSE_PARSER_H
#define APPLETS_SED_PARSE_PARSER_H

#include "applets/sed/program.h"
#include "libbb/process/message.h"
#include "libbb/process/named_value.h"
#include "libbb/process/needs.h"
#include "libbb/regex/source.h"

#define EXTRA_CHARACTERS_MESSAGE "extra characters after command"

enum { END = -1 };

/* An entry in a table of labels or of files. An empty table is NULL. */
struct name {
	struct name *children[4];
	struct text text;
	union {
		size_t label; /* one more than the index of its command */
		struct file *file;
	};
};

struct parser {
	struct text rest;
	struct settings settings; /* a copy, whose traits are handed back at the end */
	struct program program;   /* handed over at the end */
	struct buffer commands;
	size_t open_block; /* one more than the index of the innermost open {, or 0 */
	unsigned depth;
	struct name *labels, *files;
	struct regex *last_regex;        /* in the text so far */
	size_t first_empty_regex;        /* its position, or 0; for the dialects that refuse a lone one */
	const struct named_value *value; /* the latest \V{NAME} since the addresses or the regex of s */
	const char *advice;              /* for an error just now, or NULL */
};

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

/* lex.c */

/* The offset of the next character in the script. */
size_t position(const struct parser *parser);

noreturn void fail(const struct parser *parser, const char *cause);

/* For a fault in the character that comes next. */
noreturn void fail_at_next(struct parser *parser, const char *cause);

/* Refuse a \V{NAME} that comes next, and one that has been taken. */
void refuse_value_at_next(const struct parser *parser);
void refuse_taken_value(const struct parser *parser);

static ALWAYS_INLINE bool is_value(struct spelled_char next)
{
	return ENABLE_FEATURE_SED_ARG && next.spelling == VALUE;
}

static ALWAYS_INLINE void fail_if(const struct parser *parser, const char *cause)
{
	if (cause)
		fail(parser, cause);
}

/* The next byte or END, without and with consuming it. */
int peek(const struct parser *parser);
int take(struct parser *parser);

bool next_is_one_of(const struct parser *parser, const char *list);

/* Consume the next byte if it is c. */
bool take_if(struct parser *parser, int c);

/* Skip blanks, and return what peek then would. */
int skip_blanks_in_line(struct parser *parser);

/* The same, but under BusyBox's rules a backslash that ends its line is a blank too. */
int skip_blanks(struct parser *parser);

/* Consume such a backslash and its newline, if they come next. */
bool take_continuation(struct parser *parser);

uint64_t take_number(struct parser *parser);

/* A copy of the text up to one of the stop characters or the end, with a NUL after it. */
struct text take_until(struct parser *parser, const char *stops);

/* Does nothing but the end of a command come next, after blanks? */
bool command_ends(struct parser *parser);

/* Insist on that, or under BusyBox's rules on the start of another command. */
void end_command(struct parser *parser);

/* Does a newline or the end of the script come next? */
bool line_ends(const struct parser *parser);

/*
 * For what runs to the end of a line, and has been taken from start on. In a script file, a CR in it
 * may be data or a line end, and a wrong guess must not change the result in silence.
 */
void check_cr_since(const struct parser *parser, size_t start);

static ALWAYS_INLINE bool allows_extensions(const struct parser *parser)
{
	return !has(&parser->settings, NO_EXTENSIONS);
}

/* Is what GNU sed refuses accepted, where BusyBox runs it and its meaning is plain? */
static ALWAYS_INLINE bool tolerates(const struct parser *parser)
{
	return has(&parser->settings, BUSYBOX_RULES);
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

/* The entry for text, which is borrowed for good; a new one is zero. */
struct name *find_name(struct name **table, struct text text);

struct text take_file_name(struct parser *parser);
struct file *take_file(struct parser *parser, bool is_written);
void refuse_in_sandbox(const struct parser *parser);

/*
 * advice.c. A line to follow the message for one of the commonest mistakes. Each gives NULL if it has
 * none.
 */

/* For an error in the flags of s, which are at the front of the text. */
const char *advice_on_flags(struct text flags, int delimiter);

/* For a reference to a group that this regex lacks. */
const char *advice_on_groups(const struct regex_source *source);

/* The cause, and on a line of its own the advice, if there is any. */
const char *with_advice(const char *cause, const char *advice);

#endif
