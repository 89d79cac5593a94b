/* Text between delimiters, and the escapes in it that stand for a character. */
#include "applets/sed/parse/parser.h"
#include "libbb/base/alloc.h"
#include "libbb/text/charclass.h"

static noreturn void fail_unterminated(const struct parser *parser, const char *what)
{
	fail(parser, xformat("unterminated %s", what));
}

int take_delimiter(struct parser *parser, const char *what)
{
	enum { FIRST_LEAD_BYTE = 0xc2 };

	if (line_ends(parser))
		fail_unterminated(parser, what);
	int delimiter = take(parser);

	if (utf8_locale() && delimiter >= FIRST_LEAD_BYTE)
		fail(parser, "the delimiter must be a single byte");
	if (has(&parser->settings, TRADITIONAL) && delimiter == '\\')
		fail(parser, xformat("a backslash cannot be the delimiter of the %s", what));
	return delimiter;
}

/*
 * \dNNN, \oNNN and \xHH, after the letter. Without a digit, the letter is just that; under BusyBox's
 * rules it keeps its backslash, for the regex to read.
 */
static struct spelled_char take_numbered(struct parser *parser, int letter, int delimiter)
{
	int base = letter == 'd' ? 10 : letter == 'o' ? 8 : 16;
	int most_digits = letter == 'x' ? 2 : 3;
	int value = 0;
	int digits = 0;

	for (; digits < most_digits && peek(parser) != delimiter && digit_value(peek(parser)) < base;
	     digits++)
		value = value * base + digit_value(take(parser));
	if (!digits && tolerates(parser))
		return (struct spelled_char){ letter, ESCAPED };
	return (struct spelled_char){ digits ? value & 0xff : letter, PRODUCED };
}

/* \cX, after the c. */
static struct spelled_char take_control(struct parser *parser, int delimiter)
{
	if (peek(parser) == delimiter || line_ends(parser))
		return tolerates(parser) ? (struct spelled_char){ 'c', ESCAPED }
		                         : (struct spelled_char){ '\\', DANGLING };
	int c = take(parser);

	if (c == '\\' && take(parser) != '\\')
		fail(parser, "\\c cannot take another escape");
	return (struct spelled_char){ upper_case(c, false) ^ 0x40, PRODUCED };
}

static ALWAYS_INLINE bool is_in_perl_regex(const struct parser *parser)
{
	return ENABLE_FEATURE_REGEX_PERL && parser->is_in_perl_regex;
}

/* What follows a backslash, other than the delimiter. BSD has no escapes in the text of a, c and i. */
static struct spelled_char take_escape(struct parser *parser, int delimiter)
{
	static const char letters[] = "afrtv";
	int c = take(parser);

	if (is_in_perl_regex(parser))
		return (struct spelled_char){ c, ESCAPED };
	if (c == 'n' || c == '\n')
		return (struct spelled_char){ '\n', c == 'n' ? NEWLINE_LETTER : PRODUCED };
	if (has(&parser->settings, BSD_RULES) && delimiter != '\n' && is_one_of(c, "tx"))
		return c == 't' ? (struct spelled_char){ '\t', PRODUCED }
		                : take_numbered(parser, c, delimiter);
	if (has(&parser->settings, TRADITIONAL) || !is_one_of(c, "afrtvcdox"))
		return (struct spelled_char){ c, ESCAPED };
	/* In text for BusyBox, \config and \address are words after a spare backslash. */
	if (tolerates(parser) && delimiter == '\n' && is_one_of(c, "acfv") && peek(parser) >= 'a' &&
	    peek(parser) <= 'z')
		return (struct spelled_char){ c, ESCAPED };
	fail_if(parser, MISSING(FEATURE_SED_ESCAPES, BEYOND_POSIX));
	const char *letter = find_in(letters, c);

	if (letter)
		return (struct spelled_char){ "\a\f\r\t\v"[letter - letters], PRODUCED };
	return c == 'c' ? take_control(parser, delimiter) : take_numbered(parser, c, delimiter);
}

struct spelled_char take_delimited(struct parser *parser, int delimiter, const char *what)
{
	bool is_text = delimiter == '\n';

	if (take_if(parser, delimiter) || (is_text && peek(parser) == END))
		return (struct spelled_char){ END, PLAIN };
	if (line_ends(parser))
		fail_unterminated(parser, what);
	const struct named_value *value = ENABLE_FEATURE_SED_ARG ? take_value(parser) : NULL;

	if (value) {
		parser->value = value;
		return (struct spelled_char){ 'V', VALUE };
	}
	refuse_value_at_next(parser);
	if (ENABLE_FEATURE_SED_ARG && (ENABLE_FEATURE_SED_ADVICE || ENABLE_FEATURE_SED_MUST_MATCH))
		check_unset_value(parser);
	if (!take_if(parser, '\\'))
		return (struct spelled_char){ take(parser), PLAIN };
	if (take_if(parser, delimiter))
		return (struct spelled_char){ delimiter, DELIMITER };
	if (peek(parser) != END)
		return take_escape(parser, delimiter);
	if (has(&parser->settings, TRADITIONAL))
		fail(parser, xformat("the script ends after a backslash in the %s", what));
	return take_delimited(parser, delimiter, what);
}

void append_spelled(const struct parser *parser, struct buffer *buffer, struct spelled_char next)
{
	if (is_value(next))
		buffer_append(buffer, text_of(parser->value->text));
	else
		buffer_append_byte(buffer, next.c);
}

static ALWAYS_INLINE bool is_operator(int c, bool is_extended)
{
	return is_one_of(c, is_extended ? ".*[^$+?(){|" : ".*[^$");
}

/* A backslash that is left to the regex: in GNU sed an escaped delimiter keeps its special meaning. */
static bool keeps_backslash(const struct parser *parser, struct spelled_char next)
{
	bool is_extended = has(&parser->settings, EXTENDED | PLAN9_RULES);

	if (next.spelling == DELIMITER && has(&parser->settings, TRADITIONAL))
		return is_operator(next.c, is_extended);
	if (next.spelling == PRODUCED && has(&parser->settings, BSD_RULES | BUSYBOX_RULES))
		return next.c == '\\' || is_operator(next.c, is_extended);
	return next.spelling == ESCAPED;
}

/* In a bracket expression a backslash is a character, but GNU sed reads its escapes there too. */
static void copy_bracket_backslash(struct parser *parser, struct buffer *regex)
{
	struct spelled_char next = { '\\', PLAIN };

	if (has(&parser->settings, PLAN9_RULES | PERL_REGEXES)
	            ? peek(parser) != END
	            : !has(&parser->settings, POSIX_RULES) && next_is_one_of(parser, "\\\nnafrtvcdox"))
		next = take_escape(parser, END);
	if (next.spelling == ESCAPED)
		buffer_append_byte(regex, '\\');
	buffer_append_byte(regex, next.c);
}

/* After its [, copy a bracket expression: a delimiter within it does not count. */
static void copy_bracket(struct parser *parser, struct buffer *regex, const char *what)
{
	int term = 0; /* the : . or = of an open [:class:] and the like */

	if (take_if(parser, '^'))
		buffer_append_byte(regex, '^');
	for (bool is_first = true;; is_first = false) {
		if (line_ends(parser))
			fail(parser, xformat("unterminated [ in %s", what));
		refuse_value_at_next(parser);
		int c = take(parser);

		if (c == '\\' && !term) {
			copy_bracket_backslash(parser, regex);
			continue;
		}
		buffer_append_byte(regex, c);
		if (!term && c == ']' && !is_first)
			return;
		bool opens_term = !term && c == '[' &&
		                  next_is_one_of(parser, is_in_perl_regex(parser) ? ":" : ":.=") &&
		                  !has(&parser->settings, PLAN9_RULES);

		if (opens_term || (term && c == term && peek(parser) == ']')) {
			term = opens_term ? peek(parser) : 0;
			buffer_append_byte(regex, take(parser));
		}
	}
}

struct pattern *take_pattern(struct parser *parser, int delimiter, const char *what)
{
	struct pattern *pattern = xcalloc(1, sizeof(*pattern));
	struct buffer regex = { 0 };
	struct text start = parser->rest;
	bool is_quoted = false; /* by Perl's \Q */
	struct spelled_char next;

	if (ENABLE_FEATURE_REGEX_PERL)
		parser->is_in_perl_regex = has(&parser->settings, PERL_REGEXES);
	while ((next = take_delimited(parser, delimiter, what)).c != END) {
		if (is_value(next)) {
			buffer_append(&regex, text_of(parser->value->spelling));
			continue;
		}
		if (keeps_backslash(parser, next))
			buffer_append_byte(&regex, '\\');
		buffer_append_byte(&regex, next.c);
		if (is_in_perl_regex(parser) && next.spelling == ESCAPED && is_one_of(next.c, "QE"))
			is_quoted = next.c == 'Q';
		if (next.c == '[' && next.spelling == PLAIN && !is_quoted)
			copy_bracket(parser, &regex, what);
	}
	if (ENABLE_FEATURE_REGEX_PERL)
		parser->is_in_perl_regex = false;
	if (ENABLE_FEATURE_REGEX_PERL && ENABLE_FEATURE_SED_ADVICE &&
	    !has(&parser->settings, PERL_REGEXES | TRADITIONAL))
		pattern->advice = advice_on_perl(text_slice(start, 0, start.len - parser->rest.len - 1));
	pattern->source.pattern = buffer_text(&regex);
	return pattern;
}
