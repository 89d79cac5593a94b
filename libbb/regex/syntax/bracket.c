/* Bracket expressions. Ranges go by code point, and each character is its own equivalence class. */
#include "libbb/regex/syntax/parser.h"

enum { NOT_A_CHARACTER = -1 };

static void parse_class(struct regex_parser *parser, struct charset *set)
{
	enum char_class class = regex_take_class_name(parser);

	if (class == CLASS_COUNT || !text_take(&parser->rest, ":]"))
		refuse_regex(REGEX_NO_SUCH_CLASS);
	charset_add(set, MEMBER_CLASS, class);
}

/* One element of the list. A class goes straight into the set, and gives NOT_A_CHARACTER. */
static int parse_element(struct regex_parser *parser, struct charset *set)
{
	const char *closing = NULL;

	if (regex_has(parser->flags, REGEX_PLAN9)) {
		text_take(&parser->rest, "\\");
	} else if (text_take(&parser->rest, "[:")) {
		parse_class(parser, set);
		return NOT_A_CHARACTER;
	} else if (text_take(&parser->rest, "[.")) {
		closing = ".]";
	} else if (text_take(&parser->rest, "[=")) {
		closing = "=]";
	}
	if (!parser->rest.len)
		refuse_regex("unterminated [");
	int code = regex_take_char(parser);

	if (closing && !text_take(&parser->rest, closing))
		refuse_regex("unknown collating element");
	return code;
}

static bool range_follows(const struct regex_parser *parser)
{
	return parser->rest.len > 1 && parser->rest.data[0] == '-' && parser->rest.data[1] != ']';
}

/* [:space:] for [[:space:]] is nearly always a slip, and GNU's tools refuse it. */
static bool is_class_without_brackets(struct text list)
{
	size_t letters = 1;

	while (letters < list.len && class_has(CLASS_ALPHA, list.data[letters], false))
		letters++;
	struct text rest = text_slice(list, letters, list.len);

	return letters > 1 && list.data[0] == ':' && text_take(&rest, ":]");
}

/* The end of a range that starts at a stray byte is a byte too, whatever follows it. */
static int parse_range_end(struct regex_parser *parser, struct charset *set, int first)
{
	if (ENABLE_FEATURE_UTF8 && first >= STRAY_BYTE && (unsigned char)*parser->rest.data >= ASCII_LIMIT)
		return STRAY_BYTE + text_take_char(&parser->rest, false);
	return parse_element(parser, set);
}

/* A range that ends in a stray byte is one of bytes, and leaves out the characters between. */
static void add_range(struct charset *set, int first, int last)
{
	if (ENABLE_FEATURE_UTF8 && last >= STRAY_BYTE && first < STRAY_BYTE) {
		charset_add(set, first, ASCII_LIMIT - 1);
		first = STRAY_BYTE + ASCII_LIMIT;
	}
	charset_add(set, first, last);
}

struct charset *regex_parse_bracket(struct regex_parser *parser)
{
	struct charset *set = regex_new_set(parser, text_take(&parser->rest, "^"));

	if (ENABLE_FEATURE_REGEX_GNU && !regex_has(parser->flags, REGEX_POSIX | REGEX_MUSL) &&
	    is_class_without_brackets(parser->rest))
		refuse_regex(REGEX_BARE_CLASS);
	do {
		int first = parse_element(parser, set);
		int last = first;

		if (range_follows(parser)) {
			regex_take_char(parser);
			last = parse_range_end(parser, set, first);
			if (first == NOT_A_CHARACTER || last < first || range_follows(parser))
				refuse_regex(REGEX_BAD_RANGE);
		}
		if (first != NOT_A_CHARACTER)
			add_range(set, first, last);
	} while (!text_take(&parser->rest, "]"));
	charset_finish(set);
	return set;
}
