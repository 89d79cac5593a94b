#include "libbb/regex/syntax/parser.h"

#include "libbb/base/alloc.h"

int regex_take_char(struct regex_parser *parser)
{
	struct reading *reading = &parser->tree->reading;
	int code = text_take_char(&parser->rest, reading->utf8);

	if (ENABLE_FEATURE_UTF8 && code >= STRAY_BYTE)
		reading->has_byte_atoms = true;
	return code;
}

struct charset *regex_new_set(const struct regex_parser *parser, bool negated)
{
	const struct reading *reading = &parser->tree->reading;
	struct charset *set = xcalloc(1, sizeof(*set));

	set->negated = negated;
	set->utf8 = reading->utf8;
	set->ignore_case = reading->ignore_case;
	if (regex_has(parser->flags, REGEX_VALID_ONLY))
		set->is_valid_only = true;
	if (negated && regex_has(parser->flags, REGEX_MULTILINE)) {
		charset_add(set, '\n', '\n');
		charset_add(set, reading->line_break, reading->line_break);
	}
	return set;
}
