/*
 * What a build without the fast path makes of a regex, in a few hundred bytes of code: one prefilter, and a
 * comparison in place of a search where only one place can match.
 */
#ifndef LIBBB_REGEX_SMALL_PLAN_H
#define LIBBB_REGEX_SMALL_PLAN_H

#include "libbb/regex/search.h"
#include "libbb/scan/factor.h"

#define HAS_SMALL_PLAN (ENABLE_FEATURE_WORD_SCAN && !ENABLE_FEATURE_FAST_REGEX)

struct small_plan {
	bool ends_at_text_end;
	/*
	 * The regex has only plain bytes and anchors, and can match only at the first start that a scan
	 * finds.
	 */
	bool is_fixed;
	bool starts_with_factor;
	struct factor factor; /* plain text that every match holds; empty unless it is worth a scan */
};

/* Fill in a plan that is all zeros. */
void small_plan_make(struct small_plan *plan, const struct nfa *program);

/* Move search->from on as far as the plan allows. False if the rest of the text cannot match. */
bool small_plan_narrow(const struct small_plan *plan, struct search *search);

/*
 * Does a regex with is_fixed match at search->from? Call small_plan_narrow and find_start first. Fills in
 * the span.
 */
enum outcome fixed_search(const struct search *search);

#endif
