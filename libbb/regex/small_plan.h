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
	/* It has only bytes and anchors, and no start but the first that a scan finds can match. */
	bool is_fixed;
	bool starts_with_factor;
	struct factor factor; /* plain text that every match holds; empty unless it is worth a scan */
};

/* Fill in a plan that is all zeros. */
void small_plan_make(struct small_plan *plan, const struct nfa *program);

/* Move search->from on as far as the plan allows. False if the rest of the text cannot match. */
bool small_plan_narrow(const struct small_plan *plan, struct search *search);

/* For a fixed regex, after that and find_start: does it match at search->from? Fills in the span. */
enum outcome fixed_search(const struct search *search);

#endif
