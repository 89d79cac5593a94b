/*
 * When the fast matchers take over a regex: once the plain ones have spent on it about what it costs
 * to set them up. So a short run never builds them, and no run loses more than it has spent already.
 */
#ifndef LIBBB_REGEX_FAST_WARMING_H
#define LIBBB_REGEX_FAST_WARMING_H

#include "libbb/regex/fast/fast.h"

/*
 * The cost of setting up, for each instruction, in nanoseconds of a 3 GHz x86-64. Only its
 * proportion to those in has_warmed matters. Tests build with 0.
 */
#ifndef WARM_UP_COST
#define WARM_UP_COST 160
#endif

/* All zeros for a regex that has not searched yet. */
struct warming {
	struct fast_regex *fast; /* or NULL */
	uint64_t spent;
};

/* Is it time to set them up, with this search ahead? It is charged for the text that it may scan. */
static inline bool has_warmed(struct warming *warming, const struct search *search)
{
	enum { COST_OF_A_CALL = 24, COST_OF_A_STEP = 4, FIXED_INSTRUCTIONS = 8 };
	const struct program *program = search->program;

	warming->spent += COST_OF_A_CALL + (program->is_anchored ? 0 : search->text.len - search->from);
	/* The plain cache of states is about as dear to fill as they are to set up. */
	return is_wasting(program) || warming->spent + COST_OF_A_STEP * program->steps >
	                                      (uint64_t)WARM_UP_COST * (program->size + FIXED_INSTRUCTIONS);
}

/* As regex_search. */
static HOT_INLINE bool warming_search(struct warming *warming, struct tree *tree, struct search *search)
{
	if (!warming->fast) {
		if (!has_warmed(warming, search))
			return program_search(search);
		warming->fast = fast_regex_new(tree, search->program);
	}
	return fast_regex_search(warming->fast, search);
}

/* As regex_rule_out_lines. */
static inline size_t warming_rule_out_lines(struct warming *warming, struct text lines, char delimiter)
{
	return warming->fast ? fast_regex_rule_out_lines(warming->fast, lines, delimiter) : 0;
}

#endif
