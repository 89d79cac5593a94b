/* What the fast path makes of a regex: its prefilters, and the quicker engines that its shape allows. */
#ifndef LIBBB_REGEX_FAST_PLAN_H
#define LIBBB_REGEX_FAST_PLAN_H

#include "libbb/regex/fast/literal.h"

/* A plan is never released. */
struct plan {
	const struct greedy *greedy; /* NULL if the regex does not suit it */
	struct literal literal;
	struct starts starts;
	struct prefilter required; /* empty where the starts do as well */
	bool is_bounded;           /* the greedy matcher needs no budget */
	bool has_rare_starts, has_anchors;
	/* Every match ends at the end of the text, and a backward search from there is the quicker. */
	bool is_best_backward;
	bool has_line_filter;
	struct prefilter lines;
};

/* Make the plan for a regex. The program must have been compiled from this source. */
struct plan *plan_new(const struct regex_source *source, const struct nfa *program);

/* Does the rest of the text lack something that every match holds? */
static HOT_INLINE bool lacks_required(const struct plan *plan, const struct search *search)
{
	return plan->required.set &&
	       prefilter_next(&plan->required, search->text, search->from) == search->text.len;
}

/* The prefilter for a block of lines, which is made on first use. It may be empty. */
const struct prefilter *plan_line_filter(struct plan *plan, const struct regex_source *source,
                                         char delimiter);

/* Do the work of regex_rule_out_lines with a prefilter from plan_line_filter. It must not be empty. */
size_t rule_out_by_prefilter(const struct prefilter *filter, struct text lines);

#endif
