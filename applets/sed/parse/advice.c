#include "applets/sed/parse/parser.h"

#include "libbb/text/buffer.h"

const char *advice_on_flags(struct text flags, int delimiter)
{
	for (size_t at = 0; at < flags.len && !is_one_of(flags.data[at], ";}\n"); at++)
		if ((unsigned char)flags.data[at] == delimiter)
			return delimiter == '/'
			               ? "a / in a path ends s too soon: take another delimiter, as in "
			                 "s|old|new|" IF_FEATURE_SED_ARG(", or use --arg")
			               : "the delimiter is also in the text: take another" IF_FEATURE_SED_ARG(
						 ", or use --arg");
	return NULL;
}

const char *advice_on_groups(const struct regex_source *source)
{
	bool is_extended = source->flags & REGEX_EXTENDED;

	for (struct text rest = source->pattern; rest.len; rest = text_slice(rest, 1, rest.len)) {
		bool is_escaped = rest.len > 1 && text_take(&rest, "\\");

		if (*rest.data == '(' && is_escaped == is_extended)
			return is_extended ? "with -E, a group is (...), without backslashes"
			                   : "(...) is a group only with -E: add that, or write \\(...\\)";
	}
	return NULL;
}

const char *with_advice(const char *cause, const char *advice)
{
	return advice ? xformat("%s\n  hint: %s", cause, advice) : cause;
}
