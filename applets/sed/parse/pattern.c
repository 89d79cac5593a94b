/* From the text of a regex, its flags and the dialect to a compiled regex. */
#include "applets/sed/parse/parser.h"
#include "applets/sed/rules/dormant.h"

bool add_pattern_flag(struct parser *parser, struct pattern *pattern, int c)
{
	bool ignores_case = c == 'I' || c == 'i';
	bool is_posix = c == 'i' && !has(&parser->settings, TRADITIONAL);

	if (!is_one_of(c, "IiMm") ||
	    !(is_posix || allows_extensions(parser) || (ignores_case && has(&parser->settings, BSD_RULES))))
		return false;
	take(parser);
	if (!is_posix)
		fail_if(parser, MISSING(FEATURE_SED_REGEX_FLAGS, BEYOND_POSIX));
	pattern->source.flags |= ignores_case ? REGEX_IGNORE_CASE : REGEX_MULTILINE;
	return true;
}

static unsigned dialect_flags(const struct settings *settings)
{
	if (has(settings, PERL_REGEXES))
		return REGEX_PERL | REGEX_EXTENDED;
	return (has(settings, EXTENDED) ? REGEX_EXTENDED : 0) |
	       (has(settings, NULL_DATA) ? REGEX_NUL_LINES : 0) |
	       (has(settings, POSIX_RULES) ? REGEX_POSIX : 0) |
	       (has(settings, BUSYBOX_RULES) ? REGEX_MUSL : 0) |
	       (has(settings, PSED_RULES) ? REGEX_TOLERANT | REGEX_KEEP_TREE : 0) |
	       (has(settings, PLAN9_RULES) ? REGEX_PLAN9 | REGEX_EXTENDED | REGEX_MULTILINE : 0);
}

static void refuse_pattern(const void *owner, const char *cause)
{
	const struct pattern *pattern = owner;

	if (ENABLE_FEATURE_SED_ADVICE)
		cause = with_advice(cause, same_string(cause, REGEX_NO_SUCH_GROUP)
		                                   ? advice_on_groups(pattern)
		                                   : pattern->advice);
	script_die(pattern->script, pattern->end, cause);
}

void compile_pattern(struct parser *parser, struct pattern *pattern)
{
	struct regex_source *source = &pattern->source;

	pattern->number = parser->program.pattern_count++;
	if (!source->pattern.len) {
		if (ENABLE_FEATURE_SED_RULE_INDEX)
			parser->program.has_empty_regex = true;
		/* BusyBox ignores an I here. */
		if (source->flags & ~(tolerates(parser) ? REGEX_IGNORE_CASE : 0))
			fail(parser, "the empty regex takes no flags");
		/* In Plan 9 it is the one before it in the script, whether that has been used or not. */
		if (has(&parser->settings, PLAN9_RULES))
			pattern->regex = parser->last_regex;
		if (has(&parser->settings, PSED_RULES | PLAN9_RULES) && !parser->first_empty_regex)
			parser->first_empty_regex = position(parser);
		return;
	}
	if (ENABLE_FEATURE_SED_ADVICE)
		warn_of_option_as_suffix(&parser->settings, source->pattern);
	source->flags |= dialect_flags(&parser->settings);
	source->operators = parser->settings.regex_operators;
	source->refuse = refuse_pattern;
	source->owner = pattern;
	pattern->script = parser->program.script;
	pattern->end = position(parser);
	if (pattern->number >= LONG_SCRIPT_PATTERNS && allows_index(&parser->settings) &&
	    study_pattern(pattern))
		pattern->is_dormant = true;
	else
		pattern->regex = regex_compile(source);
	parser->last_regex = pattern->regex;
}
