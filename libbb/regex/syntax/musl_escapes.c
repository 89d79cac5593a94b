/* The escapes that musl's regexes have and GNU's leave undefined, for REGEX_MUSL. */
#include "libbb/regex/syntax/parser.h"

/* \xHH or \x{H...}, after the x. Without digits it is NUL. */
static int parse_hex(struct regex_parser *parser)
{
	struct text *rest = &parser->rest;
	bool has_brace = text_take(rest, "{");
	int limit = ENABLE_FEATURE_UTF8 && parser->tree->mode.utf8 ? STRAY_BYTE : BYTE_VALUES;
	int code = 0;

	for (int digits = 0; (has_brace || digits < 2) && code < limit; digits++) {
		if (!rest->len || !class_has(CLASS_XDIGIT, (unsigned char)*rest->data, false))
			break;
		int digit = upper_case(regex_take_char(parser), false);

		code = code * 16 + (is_digit(digit) ? digit - '0' : digit - 'A' + 10);
	}
	bool is_surrogate = code >= 0xd800 && code <= 0xdfff;

	if (code >= limit || is_surrogate || (has_brace && !text_take(rest, "}")))
		refuse_regex("invalid character in \\x{ }");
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
