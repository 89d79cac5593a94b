/* The small parts of a Perl regex (perl.c): what is passed over, and what stands for one character. */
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

/* After the brace of \x{ or \o{. */
static int take_braced_code(struct regex_parser *parser, int base)
{
	size_t before = parser->rest.len;
	int code = regex_take_code(parser, base, UINT_MAX);

	if (parser->rest.len == before || perl_take_char(parser) != '}')
		refuse_regex(REGEX_BAD_CODE);
	return code;
}

/* After a backslash: a character, or as ~class a class. \b comes here only in a bracket. */
static int take_escaped(struct regex_parser *parser)
{
	static const char letters[] = "abefnrtdswhvDSWHV";
	static const signed char meanings[] = { '\a',
		                                '\b',
		                                '\033',
		                                '\f',
		                                '\n',
		                                '\r',
		                                '\t',
		                                ~CLASS_DIGIT,
		                                ~CLASS_SPACE,
		                                ~CLASS_WORD,
		                                ~CLASS_HORIZONTAL,
		                                ~CLASS_VERTICAL,
		                                ~(CLASS_DIGIT | COMPLEMENT),
		                                ~(CLASS_SPACE | COMPLEMENT),
		                                ~(CLASS_WORD | COMPLEMENT),
		                                ~(CLASS_HORIZONTAL | COMPLEMENT),
		                                ~(CLASS_VERTICAL | COMPLEMENT) };
	enum { BRACED_OCTAL = 1, BRACED_HEX, HEX };
	unsigned form = text_take_one_of(&parser->rest, "o{\0x{\0x\0");

	if (form)
		return form == HEX ? regex_take_code(parser, 16, 2)
		                   : take_braced_code(parser, form == BRACED_HEX ? 16 : 8);
	if (parser->rest.len && *parser->rest.data >= '0' && *parser->rest.data <= '7')
		return regex_take_code(parser, 8, 3);
	int c = perl_take_char(parser);
	const char *letter = find_in(letters, c);

	if (letter)
		return meanings[letter - letters];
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

/* After a [, does the rest of something like [:name:], [.c.] or [=c=] follow? */
static bool posix_term_follows(const struct regex_parser *parser)
{
	const char *first = parser->rest.data;

	for (const char *at = first + 1; at < text_end(parser->rest) && *at != '['; at++)
		if (*at == ']')
			return at > first + 1 && at[-1] == *first && is_one_of(*first, ":.=");
	return false;
}

static unsigned take_posix_class(struct regex_parser *parser)
{
	enum { NEGATED = 1 };
	unsigned opening = text_take_one_of(&parser->rest, ":^\0:\0");
	unsigned class = text_take_one_of(&parser->rest, class_name(0));
	unsigned further = class ? 0 : text_take_one_of(&parser->rest, "word\0ascii\0");

	if (!opening || !(class || further) || !text_take(&parser->rest, ":]"))
		refuse_regex(REGEX_NO_SUCH_CLASS);
	class = (further ? CLASS_COUNT + further : class) - 1;
	if ((parser->flags & REGEX_IGNORE_CASE) && (class == CLASS_LOWER || class == CLASS_UPPER))
		class = CLASS_ALPHA;
	return opening == NEGATED ? class | COMPLEMENT : class;
}

/* One member of a bracket, as take_escaped gives it. */
static int take_member(struct regex_parser *parser)
{
	if (perl_take(parser, "["))
		return posix_term_follows(parser) ? ~(int)take_posix_class(parser) : '[';
	return perl_take(parser, "\\") ? take_escaped(parser) : perl_take_char(parser);
}

static void parse_bracket(struct regex_parser *parser, struct charset *set)
{
	if (posix_term_follows(parser))
		refuse_regex(REGEX_BARE_CLASS);
	parser->flags |= PERL_IN_BRACKET;
	set->negated = perl_take(parser, "^");
	do {
		int first = take_member(parser);
		int last = first;

		if (perl_take(parser, "-")) {
			if (perl_skip_ignored(parser) && parser->rest.len && *parser->rest.data == ']')
				charset_add_perl(set, '-', '-');
			else if (first < 0 || (last = take_member(parser)) < first)
				refuse_regex(REGEX_BAD_RANGE);
		}
		charset_add_perl(set, first, last);
	} while (!perl_take(parser, "]"));
	parser->flags &= ~PERL_IN_BRACKET;
}

struct node *perl_parse_atom(struct regex_parser *parser)
{
	enum { DOT = 1, NOT_NEWLINE, BRACKET, ESCAPE };
	unsigned opening = text_take_one_of(&parser->rest, ".\0\\N\0[\0\\\0");

	if (!opening)
		return NULL;
	if (opening == NOT_NEWLINE)
		parser->flags |= PERL_AFTER_N;
	int escaped = opening == ESCAPE ? take_escaped(parser) : -1;

	if (escaped >= 0)
		return new_literal(parser, escaped);
	struct charset *set = regex_new_set(parser, true);

	if (opening == BRACKET) {
		parse_bracket(parser, set);
	} else if (opening == ESCAPE) {
		set->negated = ~escaped & COMPLEMENT;
		charset_add_perl(set, escaped | COMPLEMENT, 0);
	} else if (opening == NOT_NEWLINE || !(parser->flags & PERL_DOT_ALL)) {
		charset_add_perl(set, '\n', '\n');
	}
	charset_finish(set);
	return new_set_atom(parser, set);
}
