/* The choice of matcher: backtracking while it stays cheap, and the linear ones once it does not. */
#include "libbb/message.h"
#include "libbb/regex/program.h"

bool program_search(const struct program *program, struct search search)
{
	enum outcome outcome = backtrack_search(program, &search, false);
	struct span match;

	if (outcome != GAVE_UP)
		return outcome == MATCHED;
	if (!nfa_search(program, search.text, search.from, &match))
		return false;
	if (program->has_back_references) {
		outcome = backtrack_search(program, &search, true);
		if (outcome == GAVE_UP)
			die(STATUS_IO, "regex with back-references takes too many steps");
		return outcome == MATCHED;
	}
	if (search.count > 0)
		search.spans[0] = match;
	search.from = match.start;
	if (search.count > 1)
		find_groups(program, &search);
	return true;
}
