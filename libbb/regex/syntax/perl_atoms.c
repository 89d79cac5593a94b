/*
 * The small parts of a Perl regex (perl.c): the text that is ignored, and the atoms that match one
 * character.
 */
#include "libbb/regex/syntax/parser.h"

#include <limits.h>

void refuse_in_perl(const char *what)
{
	refuse_regex(xformat("not supported with -P: %s", what));
}

int perl_take_char(struct regex_parser *parser)
{
	if (!parser->rest.len)
		refuse_regex("regex ends too soon");
	return regex_take_char(parser);
}

bool perl_skip_ignored(struct regex_parser *parser)
{
	struct text *rest = &parser->rest;

	while (rest->len) {
		struct text before = *rest;

		if (text_take(rest, "\\E")) {
			parser->flags &= ~REGEX_FIXED;
		} else if (parser->flags & REGEX_FIXED) {
			return false;
		} else if (text_take(rest, "\\Q")) {
			parser->flags |= REGEX_FIXED;
		} else if (parser->flags & PERL_IN_BRACKET) {
			break;
		} else if (text_take(rest, "(?#")) {
			while (perl_take_char(parser) != ')')
				continue;
		} else {
			int c = regex_take_char(parser);

			if (!(parser->flags & PERL_SPACED) ||
			    (c != '#' && !perl_class_has(CLASS_LAYOUT, c))) {
				*rest = before;
				break;
			}
			while (c == '#' && rest->len && regex_take_char(parser) != '\n')
				continue;
		}
	}
	return true;
}

bool perl_take(struct regex_parser *parser, const char *spelling)
{
	return perl_skip_ignored(parser) && text_take(&parser->rest, spelling);
}

/* Consume the digits and the closing brace that follow \x{ or \o{. */
static int take_braced_code(struct regex_parser *parser, int base)
{
	size_t before = parser->rest.len;
	int code = regex_take_code(parser, base, UINT_MAX);

	if (parser->rest.len == before || perl_take_char(parser) != '}')
		refuse_regex(REGEX_BAD_CODE);
	return code;
}

/* What an escape or a member of a bracket stands for. */
struct char_or_class {
	bool is_class;
	int value; /* the code of a character, or a class for perl_class_has */
};

static const struct escape {
	char letter;
	bool is_class;
	unsigned char value;
} escapes[] = {
	{ 'a', .value = '\a' },
	{ 'b', .value = '\b' }, /* only in a bracket: elsewhere perl.c takes it as a word boundary */
	{ 'e', .value = '\033' },
	{ 'f', .value = '\f' },
	{ 'n', .value = '\n' },
	{ 'r', .value = '\r' },
	{ 't', .value = '\t' },
	{ 'd', .is_class = true, CLASS_DIGIT },
	{ 'D', .is_class = true, CLASS_DIGIT | COMPLEMENT },
	{ 's', .is_class = true, CLASS_SPACE },
	{ 'S', .is_class = true, CLASS_SPACE | COMPLEMENT },
	{ 'w', .is_class = true, CLASS_WORD },
	{ 'W', .is_class = true, CLASS_WORD | COMPLEMENT },
	{ 'h', .is_class = true, CLASS_HORIZONTAL },
	{ 'H', .is_class = true, CLASS_HORIZONTAL | COMPLEMENT },
	{ 'v', .is_class = true, CLASS_VERTICAL },
	{ 'V', .is_class = true, CLASS_VERTICAL | COMPLEMENT },
};

/* Consume the rest of an escape that is not in the table and starts with c. Returns its character. */
static int take_escaped_char(struct regex_parser *parser, int c)
{
	if (c == 'o' && text_take(&parser->rest, "{"))
		return take_braced_code(parser, 8);
	if (c == 'x')
		return text_take(&parser->rest, "{") ? take_braced_code(parser, 16)
		                                     : regex_take_code(parser, 16, 2);
	if (c == 'c') {
		c = perl_take_char(parser);
		if (c < ' ' || c > '~')
			refuse_regex(REGEX_BAD_CODE);
		return upper_case(c, false) ^ 0x40;
	}
	if (class_has(CLASS_ALPHA, c, false))
		refuse_in_perl(xformat("\\%c", c));
	return c;
}

/* Consume what follows a backslash. */
static struct char_or_class take_escaped(struct regex_parser *parser)
{
	if (parser->rest.len && *parser->rest.data >= '0' && *parser->rest.data <= '7')
		return (struct char_or_class){ .value = regex_take_code(parser, 8, 3) };
	int c = perl_take_char(parser);

	for (const struct escape *escape = escapes; escape < escapes + ARRAY_SIZE(escapes); escape++)
		if (c == escape->letter)
			return (struct char_or_class){ escape->is_class, escape->value };
	return (struct char_or_class){ .value = take_escaped_char(parser, c) };
}

/* After a [, does the rest of something like [:name:], [.c.] or [=c=] follow? */
static bool posix_term_follows(const struct regex_parser *parser)
{
	const char *first = parser->rest.data;

	for (const char *at = first + 1; at < text_end(parser->rest) && *at != '['; at++)
		if (*at == ']')
			return at > first + 1 && at[-1] == *first && is_one_of(*first, ":.=");
	return false;
}

static int take_class_name(struct regex_parser *parser)
{
	if (text_take(&parser->rest, "word"))
		return CLASS_WORD;
	if (text_take(&parser->rest, "ascii"))
		return CLASS_ASCII;
	enum char_class class = regex_take_class_name(parser);

	if (class == CLASS_COUNT)
		refuse_regex(REGEX_NO_SUCH_CLASS);
	return class;
}

/* Consume the rest of [:name:] or [:^name:], after the [. */
static int take_posix_class(struct regex_parser *parser)
{
	if (!text_take(&parser->rest, ":"))
		refuse_regex(REGEX_NO_SUCH_CLASS);
	bool is_negated = text_take(&parser->rest, "^");
	int class = take_class_name(parser);

	if (!text_take(&parser->rest, ":]"))
		refuse_regex(REGEX_NO_SUCH_CLASS);
	if ((parser->flags & REGEX_IGNORE_CASE) && (class == CLASS_LOWER || class == CLASS_UPPER))
		class = CLASS_ALPHA;
	return is_negated ? class | COMPLEMENT : class;
}

/* Consume one member of a bracket, or one end of a range. */
static struct char_or_class take_member(struct regex_parser *parser)
{
	if (perl_take(parser, "\\"))
		return take_escaped(parser);
	if (!perl_take(parser, "["))
		return (struct char_or_class){ .value = perl_take_char(parser) };
	if (posix_term_follows(parser))
		return (struct char_or_class){ .is_class = true, take_posix_class(parser) };
	return (struct char_or_class){ .value = '[' };
}

/* Consume the member after the - of a range, and return its character. */
static int take_range_end(struct regex_parser *parser, struct char_or_class first)
{
	if (first.is_class)
		refuse_regex(REGEX_BAD_RANGE);
	struct char_or_class last = take_member(parser);

	if (last.is_class || last.value < first.value)
		refuse_regex(REGEX_BAD_RANGE);
	return last.value;
}

static void parse_bracket(struct regex_parser *parser, struct charset *set)
{
	if (posix_term_follows(parser))
		refuse_regex(REGEX_BARE_CLASS);
	parser->flags |= PERL_IN_BRACKET;
	set->negated = perl_take(parser, "^");
	do {
		struct char_or_class first = take_member(parser);
		int last = first.value;

		if (perl_take(parser, "-")) {
			if (perl_skip_ignored(parser) && parser->rest.len && *parser->rest.data == ']')
				charset_add_perl(set, '-', '-');
			else
				last = take_range_end(parser, first);
		}
		if (first.is_class)
			charset_add_perl_class(set, first.value);
		else
			charset_add_perl(set, first.value, last);
	} while (!perl_take(parser, "]"));
	parser->flags &= ~PERL_IN_BRACKET;
}

struct node *perl_parse_atom(struct regex_parser *parser)
{
	struct charset *set;

	if (text_take(&parser->rest, ".")) {
		set = regex_new_set(parser, true);
		if (!(parser->flags & PERL_DOT_ALL))
			charset_add_perl(set, '\n', '\n');
	} else if (text_take(&parser->rest, "\\N")) {
		parser->flags |= PERL_AFTER_N;
		set = regex_new_set(parser, true);
		charset_add_perl(set, '\n', '\n');
	} else if (text_take(&parser->rest, "[")) {
		set = regex_new_set(parser, true);
		parse_bracket(parser, set);
	} else if (text_take(&parser->rest, "\\")) {
		struct char_or_class escaped = take_escaped(parser);

		if (!escaped.is_class)
			return new_literal(parser, escaped.value);
		set = regex_new_set(parser, true);
		set->negated = escaped.value & COMPLEMENT;
		charset_add_perl_class(set, escaped.value & ~COMPLEMENT);
	} else {
		return NULL;
	}
	charset_finish(set);
	return new_set_atom(parser, set);
}
