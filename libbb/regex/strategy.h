/* The built-in back end: the one place that chooses among the engines, and keeps count of their work. */
#ifndef LIBBB_REGEX_STRATEGY_H
#define LIBBB_REGEX_STRATEGY_H

#include "libbb/base/alloc.h"
#include "libbb/regex/small_plan.h"

/* What the first try may yet spend, in steps (budgets.h). While it is exhausted, the DFA searches. */
struct credit {
	long steps;
	bool is_exhausted;
};

/* One for each regex. Its fields are private. */
struct strategy {
	struct nfa program;
	struct credit credit;
	struct dfa *dfas[2];     /* one for each direction, built on first use */
	struct dfa *ranked_dfa;  /* finds Perl's match; built on first use */
	struct plan *plan;       /* once the fast path is set up */
	long steps_without_plan; /* the steps charged until then */
	struct regex_source source;
	struct small_plan small_plan;              /* with HAS_SMALL_PLAN */
	struct nfa *program_again;                 /* for strategy_search_again, once that is called */
	IF_FEATURE_REGEX_FREE(struct owner owner;) /* of every block of the regex */
};

static ALWAYS_INLINE struct owner *owner_of(struct strategy *strategy)
{
	struct owner *owner = NULL;

	(void)strategy;
	IF_FEATURE_REGEX_FREE(owner = &strategy->owner;)
	return owner;
}

/* For a strategy that is all zeros but for its owner, and the tree of the source, whose pattern it borrows.
 */
void strategy_start(struct strategy *strategy, const struct regex_source *source, const struct tree *tree);

/* As the functions of regex.h that have these names. */
void strategy_free(struct strategy *strategy);
void strategy_recover(void);
bool strategy_may_be_empty(const struct strategy *strategy);
bool strategy_search(struct strategy *strategy, struct text text, size_t from, struct span *spans,
                     unsigned count);
bool strategy_search_again(struct strategy *strategy, struct text text, size_t at, struct span *spans,
                           unsigned count);
size_t strategy_rule_out_lines(struct strategy *strategy, struct text lines, char delimiter);

#endif
