/* What the files of s2p share. */
#ifndef APPLETS_S2P_S2P_H
#define APPLETS_S2P_S2P_H

#include "applets/sed/program.h"

/* Perl in the making. */
struct perl {
	struct buffer code;
	/* The formats that code was made from: the Perl without the script's own text. */
	struct buffer *uses;
	unsigned indent;
};

struct translator {
	struct script script;
	struct settings settings;
	struct program program;
	struct buffer uses;
	struct perl setup; /* what runs once, before the cycle */
	struct perl cycle;
	bool has_empty_regex, has_tests;
	unsigned regex_count;
};

/* perl.c */

/* Append code. The names of helpers and variables have to be in the format itself. */
PRINTF_LIKE(2) void emit(struct perl *perl, const char *format, ...);

/* Append code that may have several lines, and that is no format. */
void emit_lines(struct perl *perl, const char *code);

/* Where a literal character stands, as the characters that need a backslash there. */
#define IN_STRING "\\\"$@"
#define IN_REPLACEMENT "\\\"$@/[{"
#define IN_REGEX "\\$@/^.|?*+()[]{}"
#define IN_LIST "\\$@/^-[]"

void emit_char(struct perl *perl, int code, const char *specials);

/* As characters if utf8, and otherwise as bytes. */
void emit_chars(struct perl *perl, struct text text, bool utf8, const char *specials);

/* A Perl string of these bytes. */
void emit_string(struct perl *perl, struct text bytes);

/* regex.c */

/* Is Perl's first match the POSIX one? Can the regex match the empty string? */
bool perl_agrees(const struct pattern *pattern);
bool may_match_empty(const struct pattern *pattern);

/* The pattern between slashes, and then its flags. */
void emit_regex_body(struct perl *perl, const struct pattern *pattern);
void emit_regex_flags(struct perl *perl);

/* A value for the helpers search and substitute. */
void emit_regex_value(struct translator *translator, const struct pattern *pattern);

/* An expression that is true if the pattern space matches. */
void emit_regex_test(struct translator *translator, const struct pattern *pattern);

/* commands.c: fill in the cycle and its setup. */
void translate_commands(struct translator *translator);

/* helpers.c: append the variables and the subroutines that uses names, and those that they do. */
void collect_helpers(struct buffer *uses, struct buffer *variables, struct buffer *subroutines);

#endif
