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
	static const char letters[] = "aefnrt";
	const char *letter = find_in(letters, c);

	if (letter)
		return "\a\033\f\n\r\t"[letter - letters];
	return c == 'x' ? parse_hex(parser) : c;
}
