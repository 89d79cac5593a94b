#include "applets/grep/match.h"

#include "libbb/base/alloc.h"
#include "libbb/process/message.h"
#include "libbb/text/utf8.h"

#define NO_MATCH ((struct span){ SIZE_MAX, SIZE_MAX })

static void refuse_patterns(const void *owner, const char *cause)
{
	(void)owner;
	die(STATUS_USAGE, "%s", cause);
}

static struct regex_source source_of(struct text patterns, unsigned flags)
{
	return (struct regex_source){
		patterns,
		regex_has(flags, REGEX_PERL)
			? flags
			: flags | REGEX_LIST | REGEX_TOLERANT |
				  (in_busybox_dialect() ? REGEX_MUSL : REGEX_CHECKS_BRACES),
		REGEX_GNU_OPERATORS,
		.refuse = refuse_patterns,
	};
}

const char *fault_in_pattern(struct text pattern, unsigned flags)
{
	return regex_fault(source_of(pattern, flags));
}

/* BusyBox reads bytes, and so its dot takes any. */
static struct strict_regex *strict_form(const struct regex *regex, struct regex_source source)
{
	if (!HAS_STRICT_REGEX || in_busybox_dialect() || regex_has(source.flags, REGEX_PERL) ||
	    !regex_may_match_stray_bytes(regex))
		return NULL;
	struct strict_regex *strict = xcalloc(1, sizeof(*strict));

	strict->source = source;
	strict->source.flags |= REGEX_VALID_ONLY;
	return strict;
}

struct regex *regex_for_line(const struct matcher *matcher, struct text line)
{
	struct strict_regex *strict = matcher->strict;

	if (!HAS_STRICT_REGEX || !strict || utf8_is_valid(line))
		return matcher->regex;
	if (!strict->regex)
		strict->regex = regex_compile(&strict->source);
	return strict->regex;
}

struct matcher matcher_compile(struct buffer *patterns, unsigned flags)
{
	struct matcher matcher = { 0 };

	if (ENABLE_FEATURE_LITERAL_SET && !regex_has(flags, REGEX_PERL))
		matcher.set = literal_set_take(patterns, flags);
	if (patterns->len) {
		struct regex_source source =
			source_of(text_slice(buffer_text(patterns), 0, patterns->len - 1), flags);

		matcher.regex = regex_compile(&source);
		matcher.strict = strict_form(matcher.regex, source);
	} else {
		buffer_release(patterns);
	}
	return matcher;
}

/* The leftmost, longest match at or after from, which may be empty; or NO_MATCH. */
static struct span first_match(struct matches *matches)
{
	const struct matcher *matcher = matches->matcher;
	struct span *of_set = &matches->of_set;
	struct span *of_regex = matches->of_regex;
	size_t from = matches->from;

	if ((!from || of_set->start < from) &&
	    !(ENABLE_FEATURE_LITERAL_SET && matcher->set &&
	      literal_set_search(matcher->set, matches->line, from, of_set)))
		*of_set = NO_MATCH;
	if ((!from || of_regex->start < from) &&
	    !(matches->regex && regex_search(matches->regex, matches->line, from, of_regex, 1)))
		*of_regex = NO_MATCH;
	if (of_set->start == of_regex->start)
		return of_set->end > of_regex->end ? *of_set : *of_regex;
	return of_set->start < of_regex->start ? *of_set : *of_regex;
}

/*
 * After an empty match, GNU grep steps over a character. With \K the next match may have to start at that
 * very character, as in (^|,)\K\w*. So while the matches are empty, the search continues by Perl's rule
 * instead.
 */
static void match_again(struct matches *matches, struct span *match)
{
	if (!matches->regex || !regex_has_keep(matches->regex))
		return;
	while (match->end == match->start &&
	       regex_search_again(matches->regex, matches->line, match->end, matches->of_regex, 1))
		*match = *matches->of_regex;
}

bool next_match(struct matches *matches, struct span *match)
{
	while (matches->from < matches->line.len) {
		*match = first_match(matches);
		if (ENABLE_FEATURE_REGEX_PERL && match->end == match->start &&
		    match->end < matches->line.len)
			match_again(matches, match);
		matches->from = match->end;
		if (match->end > match->start)
			return true;
		if (match->end < matches->line.len)
			matches->from = char_after(matches->line, match->end, utf8_locale());
	}
	return false;
}
