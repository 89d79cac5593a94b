#include "libbb/regex/engines/engines.h"

#include "libbb/base/alloc.h"
#include "libbb/regex/engines/threads.h"

enum outcome pike_search(struct search *search, bool stops_early)
{
	struct threads threads = threads_new(search->program);
	enum outcome outcome = NO_MATCH;

	for (size_t at = search->from; at <= search->text.len;) {
		struct character c = char_of(search, at);

		if (outcome == NO_MATCH)
			threads_add(&threads, 0, at);
		else if (stops_early || !threads.count)
			break;
		size_t start = threads_step(&threads, context_at(search, at), c.code);

		if (start != NO_POSITION)
			outcome = MATCHED;
		if (start != NO_POSITION && !stops_early) {
			search->from = start;
			search->end = at;
		}
		at += c.len;
	}
	release(threads.list);
	return outcome;
}
