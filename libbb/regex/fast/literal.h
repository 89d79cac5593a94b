/* A regex that is plain text, with or without ^ and $, needs only a comparison or a scan. */
#ifndef LIBBB_REGEX_FAST_LITERAL_H
#define LIBBB_REGEX_FAST_LITERAL_H

#include "libbb/regex/fast/greedy.h"

struct literal {
	bool is_usable;
	bool at_start, at_end;
	struct text text;        /* borrowed from the greedy matcher */
	const unsigned *borders; /* only if it is long and has no anchor */
};

/* Without an anchor, it is usable only if it is long, or the prefilter for its starts tests all of it. */
struct literal literal_of(const struct greedy *greedy, const struct prefilter *starts);

/* Returns where the first match starts, or NO_POSITION. The literal must have its borders. */
size_t long_literal_start(const struct literal *literal, const struct search *search);

/* Where the match starts, or NO_POSITION. */
static HOT_INLINE size_t literal_start(const struct literal *literal, const struct search *search)
{
	struct text text = search->text;

	if (!literal->at_start && !literal->at_end) {
		if (literal->borders)
			return long_literal_start(literal, search);
		size_t start = prefilter_next(&search->starts->prefilter, text, search->from);

		return start < text.len ? start : NO_POSITION;
	}
	if (literal->text.len > text.len)
		return NO_POSITION;
	size_t start = literal->at_end ? text.len - literal->text.len : 0;
	bool is_placed = start >= search->from && !(literal->at_start && start);

	return is_placed && stands_at(text, start, literal->text) ? start : NO_POSITION;
}

/* For a search that wants no groups. It needs no budget. */
static HOT_INLINE enum outcome literal_search(const struct literal *literal, const struct search *search)
{
	size_t start = literal_start(literal, search);

	if (search->count)
		search->spans[0] = (struct span){ start, start + literal->text.len };
	return start == NO_POSITION ? NO_MATCH : MATCHED;
}

#endif
