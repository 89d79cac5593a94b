/*
 * A parsed script: an array of commands with every jump resolved. The program owns all that it
 * points to, lives until exit, and also holds the little state that belongs to a single command.
 */
#ifndef APPLETS_SED_PROGRAM_H
#define APPLETS_SED_PROGRAM_H

#include "applets/sed/script.h"
#include "applets/sed/settings.h"
#include "libbb/regex/regex.h"

struct output;
struct reader;

/* The format of a message that ends in a hint. */
#define WITH_ADVICE "%s\n  hint: %s"

struct pattern {
	struct regex *regex; /* NULL if dormant, and for the empty regex: the last one used */
	struct regex_source source;
	bool has_served_s;
	bool is_dormant; /* see rules/dormant.h, which also keeps the next two, and strings */
	unsigned char group_count : 4, wakes : 4;
	bool has_matched; /* as an address, for --must-match */
	unsigned number;  /* from 0, in the order of the script */
	/* Where to report it if it is refused. */
	const struct script *script;
	size_t end;
	const char *advice;  /* a hint for when it is refused or finds nothing; or NULL */
	const char *strings; /* that every match holds, as regex/demands.h has them; NULL until studied */
};

static ALWAYS_INLINE bool is_dormant(const struct pattern *pattern)
{
	return ENABLE_FEATURE_SED_RULE_INDEX && pattern->is_dormant;
}

static ALWAYS_INLINE bool is_empty_regex(const struct pattern *pattern)
{
	return !pattern->regex && !is_dormant(pattern);
}

/* Of a pattern that is not empty. It may leave out those after the ninth. */
static ALWAYS_INLINE unsigned group_count_of(const struct pattern *pattern)
{
	return is_dormant(pattern) ? pattern->group_count : regex_group_count(pattern->regex);
}

enum address_kind {
	ADDRESS_NONE,
	ADDRESS_LINE,
	ADDRESS_LAST,
	ADDRESS_PATTERN,
	ADDRESS_STEP,     /* line~step */
	ADDRESS_COUNT,    /* +step */
	ADDRESS_MULTIPLE, /* ~step */
};

struct address {
	enum address_kind kind;
	uint64_t line; /* for ADDRESS_COUNT and ADDRESS_MULTIPLE, set each time the range opens */
	union {
		uint64_t step;
		struct pattern *pattern;
	};
};

enum range_state {
	RANGE_WAITING,
	RANGE_OPEN,
	RANGE_CLOSED, /* as waiting, except that a line number will not open it again */
};

/* Somewhere to write lines. A line that had no delimiter gets one only if more follows. */
struct stream {
	struct output *output;
	bool owes_delimiter;
	bool owes_cr; /* under -T: before that delimiter */
};

/* A file that the script writes, or reads with R. Commands that give the same name share one. */
struct file {
	const char *name;
	struct stream stream;  /* its output is NULL until the file is created */
	struct reader *reader; /* NULL until first read */
	bool is_written;
	struct file *next;
};

/* The descriptor of /dev/stdin, /dev/stdout or /dev/stderr; or -1. */
int standard_stream_named(const char *name);

enum part_kind {
	PART_TEXT,
	PART_GROUP,
	PART_CASE,
	PART_VALUE,      /* \V{\1}: the value that a group names */
	PART_JSON_VALUE, /* \V{\1:json} */
};

/* A piece of the replacement of s. */
struct part {
	enum part_kind kind;
	int value;          /* a group's number, or the letter of \L \U \E \l \u */
	struct buffer text; /* of PART_TEXT */
};

/*
 * The flags of s. A row has the name, the bit, and what --debug shows for it. Every flag has a bit, by
 * which the shortcuts tell one that they do not know.
 */
#define S_FLAG_TABLE(FLAG)                                       \
	FLAG(S_GLOBAL, 0, "g")                                   \
	FLAG(S_EVALUATE, 3, "e")                                 \
	FLAG(S_PRINT, 1, "p")                                    \
	FLAG(S_PRINT_FIRST, 4, "") /* the p came before the e */ \
	FLAG(S_WRITE, 2, "")       /* it is shown last, with its file */

#define S_FLAG_VALUE(name, bit, spelling) name = 1 << (bit),

enum s_flag { S_FLAG_TABLE(S_FLAG_VALUE) };

static ALWAYS_INLINE bool is_placeholder(const struct part *part)
{
	return part->kind == PART_VALUE || part->kind == PART_JSON_VALUE;
}

/* What an s needs to look values up by the text of a group. */
struct placeholders {
	struct settings *settings;
	struct buffer missing; /* for --must-match: the names that had no value, each with a newline */
};

struct substitution {
	struct pattern *pattern;
	struct part *parts;
	size_t part_count;
	size_t occurrence;   /* the first match to replace, from 1 */
	unsigned span_count; /* one more than the highest group in the replacement */
	unsigned flags;
	bool changes_case;
	struct placeholders *placeholders; /* if a part is a value that a group names; or NULL */
	bool has_replaced;                 /* for --must-match */
	bool satisfies_or_append;          /* the same, for --or-append */
	struct file *file;                 /* of S_WRITE */
};

static ALWAYS_INLINE bool has_placeholders(const struct substitution *s)
{
	return ENABLE_FEATURE_SED_ARG_ENV && s->placeholders;
}

/* Is any of these flags set? */
static ALWAYS_INLINE bool s_has(const struct substitution *s, unsigned flags)
{
	return s->flags & flags;
}

/* Is no flag set but these? */
static ALWAYS_INLINE bool s_has_only(const struct substitution *s, unsigned flags)
{
	return !(s->flags & ~flags);
}

struct char_pair {
	int from, to;
};

struct translation {
	struct char_pair *pairs; /* none in a build that can do with bytes alone */
	size_t pair_count;
	bool is_bytewise;         /* no pair has a character of several bytes, and bytes has it all */
	unsigned char bytes[256]; /* with is_bytewise, what each byte becomes */
};

struct command {
	char name;
	bool is_negated;
	bool has_number;   /* l, q, Q */
	bool is_immediate; /* 0r, which is 1r that does not wait for the end of the cycle */
	enum range_state range;
	bool has_run;   /* for --or-append */
	unsigned depth; /* the blocks around it */
	struct address first, last;
	union {
		struct text text; /* a c e i r, and the label of : b t T. A NUL follows it */
		size_t number;
		struct file *file;
		struct substitution *substitution;
		struct translation *translation;
	};
	size_t target;     /* b t T {: the index of the label or the }, or the number of commands */
	size_t start, end; /* in the text of the script */
};

struct program {
	struct command *commands;
	size_t count;
	struct file *files;
	unsigned pattern_count;
	bool has_empty_regex;        /* for the index of the rules */
	bool has_placeholders;       /* in some s */
	bool has_s;                  /* for --must-match */
	const struct script *script; /* borrowed */
};

/*
 * Parse the one script of this process into a program that is all zeros, or die with the place and
 * the cause. Touches no file. #n sets QUIET.
 */
void parse_script(struct program *program, const struct script *script, struct settings *settings);

static ALWAYS_INLINE bool names_values_by_input(const struct program *program)
{
	return ENABLE_FEATURE_SED_ARG_ENV && program->has_placeholders;
}

#define LOOSE_SUFFIX_ADVICE "the suffix of a backup is joined to -i, as in -i.bak"
#define NO_LAST_REGEX_MESSAGE "no previous regular expression"
#define MISSING_GROUP_MESSAGE "invalid back-reference: no such group"

/* Under POSIXLY_CORRECT, GNU sed takes a group that the regex lacks to be empty. */
static ALWAYS_INLINE bool refuses_missing_groups(const struct settings *settings)
{
	return !has(settings, POSIX_RULES) || has(settings, TRADITIONAL);
}

#endif
