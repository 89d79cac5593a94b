/* s/REGEX/REPLACEMENT/FLAGS */
#include "applets/sed/parse/parser.h"
#include "applets/sed/values.h"
#include "libbb/base/alloc.h"
#include "libbb/text/utf8.h"

#define WHAT "s command"

static struct part *add_part(struct buffer *parts, enum part_kind kind, int value)
{
	struct part *part = buffer_push(parts, sizeof(*part));

	part->kind = kind;
	part->value = value;
	return part;
}

static ALWAYS_INLINE bool advises_on_perl(const struct parser *parser)
{
	return ENABLE_FEATURE_SED_ADVICE && ENABLE_FEATURE_REGEX_PERL &&
	       has(&parser->settings, PERL_REGEXES);
}

/* Consume \V{\1} or \V{\1:json}, if one comes next in a run that has values, and add its part. */
static bool take_placeholder(struct parser *parser, struct substitution *s, struct buffer *parts)
{
	struct text rest = parser->rest;

	if (!ENABLE_FEATURE_SED_ARG_ENV || !text_take(&rest, "\\V{\\") || !rest.len ||
	    !is_digit(*rest.data) || !misplaced_value(parser->rest) ||
	    take_named_value(&(struct text){ parser->rest.data, parser->rest.len }))
		return false;
	int group = *rest.data - '0';

	rest = text_slice(rest, 1, rest.len);
	bool as_json = text_take(&rest, JSON_SUFFIX);

	if (!text_take(&rest, "}"))
		return false;
	parser->rest = rest;
	note_need("FEATURE_SED_ARG_ENV", BEYOND_POSIX);
	if (as_json)
		fail_if(parser, MISSING(FEATURE_SED_ARG_JSON, BEYOND_POSIX));
	add_part(parts, as_json ? PART_JSON_VALUE : PART_VALUE, group);
	s->span_count = MAX(s->span_count, group + 1U);
	if (!s->placeholders)
		s->placeholders = xcalloc(1, sizeof(*s->placeholders));
	s->placeholders->settings = parser->final_settings;
	parser->program.has_placeholders = true;
	return true;
}

/* Returns the bits of perl_variable, for a warning. */
static unsigned parse_replacement(struct parser *parser, struct substitution *s, int delimiter)
{
	unsigned variables = 0;
	struct buffer parts = { 0 };
	struct part *text = NULL; /* the last part, if that is text */
	struct spelled_char next;

	s->span_count = 1;
	for (;;) {
		while (take_placeholder(parser, s, &parts))
			text = NULL;
		if ((next = take_delimited(parser, delimiter, WHAT)).c == END)
			break;
		bool is_escaped = next.spelling == ESCAPED;

		if (advises_on_perl(parser) && next.c == '$' && next.spelling == PLAIN &&
		    peek(parser) != delimiter)
			variables |= perl_variable(parser->rest);
		if (is_escaped ? is_digit(next.c) : next.c == '&' && next.spelling == PLAIN) {
			int group = is_escaped ? next.c - '0' : 0;

			add_part(&parts, PART_GROUP, group);
			s->span_count = MAX(s->span_count, group + 1U);
			text = NULL;
		} else if (is_escaped && is_one_of(next.c, "LUElu") && allows_extensions(parser)) {
			fail_if(parser, MISSING(FEATURE_SED_CASE_CONVERSION, BEYOND_POSIX));
			add_part(&parts, PART_CASE, next.c);
			s->changes_case = true;
			text = NULL;
		} else {
			if (next.spelling == NEWLINE_LETTER && has(&parser->settings, PSED_RULES))
				next.c = 'n';
			if (!text)
				text = add_part(&parts, PART_TEXT, 0);
			append_spelled(parser, &text->text, next);
		}
	}
	s->parts = (struct part *)parts.data;
	s->part_count = parts.len / sizeof(struct part);
	return variables;
}

static void set_flag(struct parser *parser, struct substitution *s, enum s_flag flag)
{
	int c = take(parser);

	if (s_has(s, flag) && !tolerates(parser))
		fail(parser, xformat("s has the %c flag twice", c));
	s->flags |= flag;
}

static void parse_occurrence(struct parser *parser, struct substitution *s)
{
	size_t earlier = s->occurrence;

	s->occurrence = take_count(parser);
	if (earlier && !(tolerates(parser) && earlier == s->occurrence))
		fail(parser, "conflicting flags" IF_FEATURE_VERBOSE_ERRORS(": s has two numbers"));
	if (!s->occurrence)
		fail(parser, "s counts matches from 1, not 0");
	if (has(&parser->settings, PSED_RULES) && s->occurrence > 9)
		fail(parser, "conflicting flags: the number is one digit");
}

/* False when the flags have ended. */
static bool parse_flag(struct parser *parser, struct substitution *s)
{
	int c = skip_blanks(parser);

	if (c == 'g') {
		set_flag(parser, s, S_GLOBAL);
	} else if (c == 'p') {
		set_flag(parser, s, S_PRINT);
	} else if (is_digit(c) && !has(&parser->settings, PLAN9_RULES)) {
		parse_occurrence(parser, s);
	} else if (take_if(parser, 'w')) {
		fail_if(parser, MISSING(FEATURE_SED_FILES, IN_POSIX));
		s->flags |= S_WRITE;
		s->file = take_file(parser, true);
	} else if (allows_extensions(parser) && take_if(parser, 'e')) {
		fail_if(parser, MISSING(FEATURE_SED_EXEC, BEYOND_POSIX));
		refuse_in_sandbox(parser);
		if (s_has(s, S_PRINT) && !s_has(s, S_EVALUATE))
			s->flags |= S_PRINT_FIRST;
		s->flags |= S_EVALUATE;
	} else if (command_ends(parser)) {
		return false;
	} else if (!add_pattern_flag(parser, s->pattern, c)) {
		fail_at_next(parser, xformat("unknown flag of s: %c", c));
	}
	return true;
}

static void parse_flags(struct parser *parser, struct substitution *s, int delimiter)
{
	if (ENABLE_FEATURE_SED_ADVICE)
		parser->advice = advice_on_flags(parser->rest, delimiter);
	while (parse_flag(parser, s))
		continue;
	if (ENABLE_FEATURE_SED_ADVICE)
		parser->advice = NULL;
	/* The shell would read the value as its script. */
	if (s_has(s, S_EVALUATE))
		refuse_taken_value(parser);
	if (has_placeholders(s) && s_has(s, S_EVALUATE))
		fail(parser, "a value cannot stand in an s with the e flag");
}

/* It changes their case, or may step over one after an empty match. */
static bool reads_characters(const struct substitution *s)
{
	bool goes_on = s_has(s, S_GLOBAL) || s->occurrence > 1;

	return s->changes_case || (goes_on && s->pattern->regex && regex_may_be_empty(s->pattern->regex));
}

void parse_substitution(struct parser *parser, struct command *command)
{
	struct substitution *s = command->substitution = xcalloc(1, sizeof(*s));
	int delimiter = take_delimiter(parser, WHAT);

	s->pattern = take_pattern(parser, delimiter, WHAT);
	if (ENABLE_FEATURE_SED_ARG)
		parser->value = NULL;
	unsigned variables = parse_replacement(parser, s, delimiter);

	parse_flags(parser, s, delimiter);
	if (s_has(s, S_GLOBAL) && s->occurrence) {
		if (has(&parser->settings, TRADITIONAL))
			fail(parser,
			     "conflicting flags" IF_FEATURE_VERBOSE_ERRORS(": s has both g and a number"));
		if (!tolerates(parser))
			fail_if(parser, MISSING(FEATURE_SED_GNU_COMMANDS, BEYOND_POSIX));
	}
	if (has(&parser->settings, ALL_GLOBAL))
		s->flags |= S_GLOBAL;
	s->occurrence = MAX(s->occurrence, 1);
	compile_pattern(parser, s->pattern);
	if (advises_on_perl(parser))
		warn_of_perl_variables(s->pattern, variables);
	if (ENABLE_FEATURE_NEEDS && utf8_locale() && reads_characters(s))
		note_need("FEATURE_UTF8", IN_POSIX);
	if (!is_empty_regex(s->pattern) && s->span_count > group_count_of(s->pattern) + 1 &&
	    refuses_missing_groups(&parser->settings))
		fail(parser, ENABLE_FEATURE_SED_ADVICE
		                     ? with_advice(MISSING_GROUP_MESSAGE, advice_on_groups(s->pattern))
		                     : MISSING_GROUP_MESSAGE);
}
