/* The escapes that musl's regexes have and GNU's leave undefined, for REGEX_MUSL. */
#include "libbb/regex/syntax/parser.h"

#include <limits.h>

/* \xHH or \x{H...}, after the x. Without digits it is NUL. */
static int parse_hex(struct regex_parser *parser)
{
	bool has_brace = text_take(&parser->rest, "{");
	int code = regex_take_code(parser, 16, has_brace ? UINT_MAX : 2);

	if (has_brace && !text_take(&parser->rest, "}"))
		refuse_regex(REGEX_BAD_CODE);
	return code;
}

int musl_escaped_char(struct regex_parser *parser, int c)
{
	static const struct {
		char letter, code;
	} controls[] = {
		{ 'a', '\a' }, { 'e', '\033' }, { 'f', '\f' }, { 'n', '\n' }, { 'r', '\r' }, { 't', '\t' },
	};

	for (size_t i = 0; i < ARRAY_SIZE(controls); i++)
		if (c == controls[i].letter)
			return controls[i].code;
	return c == 'x' ? parse_hex(parser) : c;
}
