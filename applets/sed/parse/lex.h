/* The state of the script parser, and taking characters from the script. Any function here may die. */
#ifndef APPLETS_SED_PARSE_LEX_H
#define APPLETS_SED_PARSE_LEX_H

#include "applets/sed/program.h"
#include "libbb/process/message.h"
#include "libbb/process/named_value.h"
#include "libbb/process/needs.h"
#include "libbb/regex/source.h"

#define MAKES_VALUES_LATE (ENABLE_FEATURE_SED_ARG_ENV || ENABLE_FEATURE_SED_ARG_JSON)
#define UNSET_VALUE_MESSAGE "%s is not set, and has no --if here"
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
	struct settings settings;        /* a copy, whose changes are handed back at the end */
	struct settings *final_settings; /* where they go */
	struct program program;          /* handed over at the end */
	struct buffer commands;
	size_t open_block; /* one more than the index of the innermost open {, or 0 */
	unsigned depth;
	struct name *labels, *files;
	struct regex *last_regex;        /* in the text so far */
	size_t first_empty_regex;        /* its position, or 0; for the dialects that refuse a lone one */
	const struct named_value *value; /* the latest \V{NAME} since the addresses or the regex of s */
	bool is_in_perl_regex;           /* escapes are copied as they are, for the regex parser to read */
	const char *advice;              /* a hint to add to a script error at this point, or NULL */
};

/* The offset of the next character in the script. */
size_t position(const struct parser *parser);

noreturn void fail(const struct parser *parser, const char *cause);

/* For a fault in the character that comes next. */
noreturn void fail_at_next(struct parser *parser, const char *cause);

/* Consume a \V{NAME} that has a value, if one comes next. */
const struct named_value *take_value(struct parser *parser);

/* Refuse a \V{NAME} that comes next, and one that has been taken. */
void refuse_value_at_next(const struct parser *parser);
void refuse_taken_value(const struct parser *parser);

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

/* A number that counts things in memory. One that is too large becomes SIZE_MAX. */
static ALWAYS_INLINE size_t take_count(struct parser *parser)
{
	uint64_t number = take_number(parser);

	return MIN(number, SIZE_MAX);
}

/* A copy of the text up to one of the stop characters or the end, with a NUL after it. */
struct text take_until(struct parser *parser, const char *stops);

/* Does nothing but the end of a command come next, after blanks? */
bool command_ends(struct parser *parser);

/* Fail unless the command ends here. Under BusyBox's rules, another command may follow directly. */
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

#endif
