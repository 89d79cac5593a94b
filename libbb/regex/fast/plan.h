/* What the fast path makes of a regex: its prefilters, and the quicker engines that its shape allows. */
#ifndef LIBBB_REGEX_FAST_PLAN_H
#define LIBBB_REGEX_FAST_PLAN_H

#include "libbb/regex/fast/literal.h"

/* It is never released. */
struct plan {
	const struct greedy *greedy; /* or NULL */
	struct literal literal;
	struct prefilter starts;
	struct prefilter required; /* empty where the starts do as well */
	bool has_rare_starts;
	/* Every match ends at the end of the text, and its start is harder to find. */
	bool is_best_backward;
	bool has_line_filter;
	struct prefilter lines;
};

/* The program is that of the source. */
struct plan *plan_new(const struct regex_source *source, const struct nfa *program);

/* Does the rest of the text lack something that every match holds? */
static HOT_INLINE bool lacks_required(const struct plan *plan, const struct search *search)
{
	return plan->required.count &&
	       prefilter_next(&plan->required, search->text, search->from) == search->text.len;
}

/* As regex_rule_out_lines. */
size_t plan_rule_out_lines(struct plan *plan, const struct regex_source *source, struct text lines,
                           char delimiter);

#endif
