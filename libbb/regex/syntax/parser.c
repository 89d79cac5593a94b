/* What all parts of the parser need: the next character, a new set, and a way to give up. */
#include "libbb/regex/syntax/parser.h"

#include "libbb/base/alloc.h"
#include "libbb/regex/syntax/tree.h"

static const struct regex_source *current;

void refuse_through(const struct regex_source *source)
{
	current = source;
}

void refuse_regex(const char *cause)
{
	current->refuse(current->owner, cause);
	__builtin_unreachable();
}

int regex_take_char(struct regex_parser *parser)
{
	struct match_mode *mode = &parser->tree->mode;
	int code = text_take_char(&parser->rest, mode->utf8);

	if (ENABLE_FEATURE_UTF8 && code >= STRAY_BYTE)
		mode->has_byte_atoms = true;
	return code;
}

struct charset *regex_new_set(const struct regex_parser *parser, bool negated)
{
	const struct match_mode *mode = &parser->tree->mode;
	struct charset *set = xcalloc(1, sizeof(*set));

	set->negated = negated;
	set->utf8 = mode->utf8;
	set->ignore_case = mode->ignore_case;
	if (regex_has(parser->flags, REGEX_VALID_ONLY))
		set->is_valid_only = true;
	if (negated && regex_has(parser->flags, REGEX_MULTILINE)) {
		charset_add(set, '\n', '\n');
		charset_add(set, mode->line_break, mode->line_break);
	}
	return set;
}
