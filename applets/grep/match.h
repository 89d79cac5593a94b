/* All of grep's patterns as one matcher. Plain ones go to a set, if there are many; the rest to a regex. */
#ifndef APPLETS_GREP_MATCH_H
#define APPLETS_GREP_MATCH_H

#include "libbb/base/environment.h"
#include "libbb/literal_set/literal_set.h"
#include "libbb/regex/regex.h"

/*
 * In grep, . and negated sets match no invalid byte. A regex is much quicker if they match anything, so
 * that quick form runs first. The strict form runs only on a line that is not valid UTF-8.
 */
#define HAS_STRICT_REGEX ENABLE_FEATURE_UTF8

struct strict_regex {
	struct regex_source source;
	struct regex *regex; /* once needed */
};

/* A zeroed matcher has no patterns and matches nothing. Its memory is never freed. */
struct matcher {
	struct literal_set *set;     /* or NULL */
	struct regex *regex;         /* or NULL */
	struct strict_regex *strict; /* NULL where it would make no difference */
};

/* A pass over the matches in one line. Until it ends, the matcher may search no other. */
struct matches {
	const struct matcher *matcher;
	struct regex *regex; /* the one for this line, or NULL */
	struct text line;
	size_t from;
	/*
	 * The next match of the set and of the regex. They are kept so that neither searches the line
	 * twice.
	 */
	struct span of_set, of_regex[LEAST_SPANS];
};

/*
 * Compile the patterns, each of which ends in a newline, with the flags of regex.h. The matcher takes over
 * the buffer. Dies on a bad pattern.
 */
struct matcher matcher_compile(struct buffer *patterns, unsigned flags);

/* What is wrong with the syntax of one pattern, or NULL. */
const char *fault_in_pattern(struct text pattern, unsigned flags);

/* The regex that gives the right result for a line, or NULL if there is none. */
struct regex *regex_for_line(const struct matcher *matcher, struct text line);

static ALWAYS_INLINE bool matcher_accepts(const struct matcher *matcher, struct text line)
{
	if (ENABLE_FEATURE_LITERAL_SET && matcher->set && literal_set_search(matcher->set, line, 0, NULL))
		return true;
	if (!matcher->regex || !regex_search(matcher->regex, line, 0, NULL, 0))
		return false;
	struct regex *regex =
		HAS_STRICT_REGEX && matcher->strict ? regex_for_line(matcher, line) : matcher->regex;

	return regex == matcher->regex || regex_search(regex, line, 0, NULL, 0);
}

/* As regex_rule_out_lines. */
static inline size_t matcher_rule_out_lines(const struct matcher *matcher, struct text lines,
                                            char delimiter)
{
	if (matcher->set)
		return 0;
	return matcher->regex ? regex_rule_out_lines(matcher->regex, lines, delimiter) : lines.len;
}

static inline struct matches matches_in(const struct matcher *matcher, struct text line)
{
	return (struct matches){ .matcher = matcher, .regex = regex_for_line(matcher, line), .line = line };
}

/* The leftmost, longest match after the last one. Empty matches are passed over. */
bool next_match(struct matches *matches, struct span *match);

#endif
