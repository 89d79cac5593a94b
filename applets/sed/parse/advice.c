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

const char *advice_on_perl(struct text regex)
{
	for (const char *at = regex.data; at + 1 < text_end(regex); at++)
		if (*at == '\\' ? is_one_of(*++at, "dK") : at[1] == '?' && (*at == '(' || *at == '*'))
			return "for Perl's regexes, add -P";
	return NULL;
}

const char *advice_on_groups(const struct pattern *pattern)
{
	const struct regex_source *source = &pattern->source;
	bool is_extended = source->flags & REGEX_EXTENDED;

	if (ENABLE_FEATURE_REGEX_PERL && (pattern->advice || regex_has(source->flags, REGEX_PERL)))
		return pattern->advice;
	for (struct text rest = source->pattern; rest.len; rest = text_slice(rest, 1, rest.len)) {
		bool is_escaped = rest.len > 1 && text_take(&rest, "\\");

		if (*rest.data == '(' && is_escaped == is_extended)
			return is_extended ? "with -E, a group is (...), without backslashes"
			                   : "(...) is a group only with -E: add that, or write \\(...\\)";
	}
	return NULL;
}

void warn_of_option_as_suffix(const struct settings *settings, struct text regex)
{
	static bool has_warned;
	const char *suffix = settings->backup_suffix;

	if (has_warned || !suffix || has(settings, EXTENDED | PERL_REGEXES | TRADITIONAL) ||
	    !is_one_of(*suffix, "Er") ||
	    (suffix[1] && !same_string(suffix + 1, "e") && !same_string(suffix + 1, "n")))
		return;
	for (size_t at = 0; at < regex.len && !has_warned; at += regex.data[at] == '\\' ? 2 : 1)
		has_warned = is_one_of(regex.data[at], "+?|({");
	if (has_warned)
		complain("warning: in -i%s, %s is the suffix of a backup; for the option, write -i -%s",
		         suffix, suffix, suffix);
}

unsigned perl_variable(struct text after_dollar)
{
	if (text_take(&after_dollar, "&"))
		return 1;
	bool has_brace = text_take(&after_dollar, "{");

	if (text_take(&after_dollar, "0"))
		return 0;
	uint64_t group = text_take_number(&after_dollar);

	if (!group || group >= REGEX_SPANS || (has_brace && !text_take(&after_dollar, "}")))
		return 0;
	return 1U << group;
}

void warn_of_perl_variables(const struct pattern *pattern, unsigned variables)
{
	/* Which regex an empty one stands for is not known yet. */
	unsigned group_count = pattern->regex ? regex_group_count(pattern->regex) : 0;

	for (unsigned group = 1; group <= group_count && group < REGEX_SPANS; group++) {
		if (variables >> group & 1) {
			int digit = '0' + (int)group;

			complain(
				"warning: $%c in a replacement is plain text; write \\%c for the group, or \\$ for a dollar sign",
				digit, digit);
			return;
		}
	}
	if (variables & 1)
		complain(
			"warning: $& in a replacement keeps its $; write & for the match, or \\$ for a dollar sign");
}

const char *with_advice(const char *cause, const char *advice)
{
	return advice ? xformat(WITH_ADVICE, cause, advice) : cause;
}
