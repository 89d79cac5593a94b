/* Reading the script a character, a number or a word at a time. */
#include "applets/sed/parse/parser.h"

#include "applets/sed/conditions.h"
#include "applets/sed/values.h"

size_t position(const struct parser *parser)
{
	return parser->rest.data - parser->program.script->text.data;
}

void fail(const struct parser *parser, const char *cause)
{
	if (ENABLE_FEATURE_SED_ADVICE)
		cause = with_advice(cause, parser->advice);
	script_die(parser->program.script, position(parser), cause);
}

const struct named_value *take_value(struct parser *parser)
{
	size_t start = position(parser);

	if (MAKES_VALUES_LATE && peek(parser) == '\\')
		prepare_value(&parser->settings, parser->rest);
	const struct named_value *value = take_named_value(&parser->rest);

	if (ENABLE_FEATURE_SED_IF && value &&
	    !may_use_value(&parser->settings, script_piece_of(parser->program.script, start), value))
		fail(parser, xformat(UNSET_VALUE_MESSAGE, value->spelling));
	return value;
}

/* A \V{ that has no value may be one of the forms that this build lacks. */
static ALWAYS_INLINE const char *with_missing_form(const char *cause)
{
	if (!ENABLE_FEATURE_SED_ARG_JSON && find_in(cause, ':'))
		return JSON_SUFFIX ": " NOT_BUILT_IN(FEATURE_SED_ARG_JSON);
	if (!ENABLE_FEATURE_SED_ARG_ENV && cause[strlen("\\V{")] == '\\')
		return NOT_BUILT_IN(FEATURE_SED_ARG_ENV);
	return cause;
}

void refuse_value_at_next(const struct parser *parser)
{
	const char *cause = ENABLE_FEATURE_SED_ARG ? misplaced_value(parser->rest) : NULL;

	if (cause)
		script_die(parser->program.script, position(parser) + 1, with_missing_form(cause));
}

void refuse_taken_value(const struct parser *parser)
{
	if (ENABLE_FEATURE_SED_ARG && parser->value)
		fail(parser, misplaced_value(text_of(parser->value->spelling)));
}

void fail_at_next(struct parser *parser, const char *cause)
{
	refuse_value_at_next(parser);
	take(parser);
	fail(parser, cause);
}

int peek(const struct parser *parser)
{
	return parser->rest.len ? (unsigned char)*parser->rest.data : END;
}

int take(struct parser *parser)
{
	int c = peek(parser);

	if (c != END)
		parser->rest = text_slice(parser->rest, 1, parser->rest.len);
	return c;
}

bool next_is_one_of(const struct parser *parser, const char *list)
{
	return is_one_of(peek(parser), list);
}

bool take_if(struct parser *parser, int c)
{
	if (peek(parser) != c)
		return false;
	take(parser);
	return true;
}

int skip_blanks_in_line(struct parser *parser)
{
	while (next_is_one_of(parser, " \t"))
		take(parser);
	return peek(parser);
}

bool take_continuation(struct parser *parser)
{
	return text_take(&parser->rest, "\\\n") || (parser->rest.len == 1 && take_if(parser, '\\'));
}

int skip_blanks(struct parser *parser)
{
	int c = skip_blanks_in_line(parser);

	while (tolerates(parser) && take_continuation(parser))
		c = skip_blanks_in_line(parser);
	return c;
}

uint64_t take_number(struct parser *parser)
{
	uint64_t number = text_take_number(&parser->rest);

	/* No input has so many lines, and the sum of two such numbers cannot wrap around. */
	return MIN(number, INT64_MAX);
}

void check_cr_since(const struct parser *parser, size_t start)
{
	const struct script *script = parser->program.script;

	for (size_t at = start; ENABLE_FEATURE_SED_SCRIPT_CLEANUP && at < position(parser); at++)
		if (script->text.data[at] == '\r')
			script_check_cr(script, at);
}

struct text take_until(struct parser *parser, const char *stops)
{
	struct buffer word = { 0 };

	while (peek(parser) != END && !next_is_one_of(parser, stops)) {
		refuse_value_at_next(parser);
		buffer_append_byte(&word, take(parser));
	}
	check_cr_since(parser, position(parser) - word.len);
	buffer_string(&word);
	return buffer_text(&word);
}

bool command_ends(struct parser *parser)
{
	int c = skip_blanks(parser);

	return c == END || is_one_of(c, "\n;}#") ||
	       (c == '\r' && parser->rest.len > 1 && parser->rest.data[1] == '\n');
}

void end_command(struct parser *parser)
{
	/* Only the commands that BusyBox has: the e of a mistyped word must not start a shell. */
	static const char busybox_starts[] = "0123456789/\\$!{:=abcdDgGhHilnNpPqrstTwxy";

	if (command_ends(parser) || (tolerates(parser) && next_is_one_of(parser, busybox_starts)))
		return;
	fail_at_next(parser, EXTRA_CHARACTERS_MESSAGE);
}

bool line_ends(const struct parser *parser)
{
	return peek(parser) == END || peek(parser) == '\n';
}
