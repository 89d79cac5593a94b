/*
 * A search takes up to three stages, and the first that can answer does:
 *
 * 1. The first try, by the backtracker or the greedy matcher. It needs little setting up and finds
 *    the groups too, but it may go over the same text many times.
 * 2. Finding the match in linear time, by the lazy DFA, or by the Pike VM in a build without that.
 * 3. Finding the groups of that match, by the engines of the first try or else by captures.c.
 *
 * The first try lives on credit: it earns what the DFA would have cost, and when it has spent more, the
 * DFA takes over the regex. What the DFA spends on new states is credited in turn, so one that keeps
 * building them hands the regex back. Either choice thus costs a small multiple of the better one.
 *
 * Only the backtracker knows back-references, look-around, and atoms that take a byte out of a character.
 * For those, the second stage can only rule a match out. For any other Perl regex, the second stage cannot
 * tell where the match ends, so the third stage finds that too. If the regex has a loop, it does so with a
 * DFA of ranked threads.
 *
 * A build without FEATURE_REGEX_LINEAR has the backtracker alone.
 */
#include "libbb/regex/strategy.h"

#include "libbb/base/alloc.h"
#include "libbb/process/message.h"
#include "libbb/regex/debug.h"
#include "libbb/regex/engines/engines.h"
#include "libbb/regex/engines/threads.h"
#include "libbb/regex/fast/plan.h"
#include "libbb/regex/syntax/tree.h"

#define SPELL(number) #number
#define SPELT(macro) SPELL(macro)
#define TOO_MANY_STEPS                                                                \
	"regex takes too many steps: the limit is " SPELT(MOST_STEPS) ", and " SPELT( \
		MOST_STEPS_PER_BYTE) " a byte"

static HOT_INLINE void credit_set(struct credit *credit, long steps)
{
	*credit = (struct credit){ MIN(steps, NO_LIMIT), false };
}

static HOT_INLINE void credit_exhaust(struct credit *credit)
{
	*credit = (struct credit){ 0, true };
}

/* Credit the first try with steps for work that the DFA has done. */
static HOT_INLINE void credit_earn(struct credit *credit, long steps)
{
	credit->steps += steps;
	credit->is_exhausted = credit->steps < FIRST_CREDIT;
}

COLD void strategy_start(struct strategy *strategy, const struct regex_source *source,
                         const struct tree *tree)
{
	nfa_compile(&strategy->program, tree);
	credit_set(&strategy->credit, FIRST_CREDIT);
	strategy->source = *source;
	if (is_perl(&strategy->program.mode))
		strategy->program.ranks_threads =
			strategy->program.has_loops && can_rank_threads(&strategy->program);
	if (HAS_SMALL_PLAN && !is_forced())
		small_plan_make(&strategy->small_plan, &strategy->program);
}

static ALWAYS_INLINE const struct plan *plan_of(const struct strategy *strategy)
{
	return ENABLE_FEATURE_FAST_REGEX ? strategy->plan : NULL;
}

/*
 * Does the DFA start at the end of the text? If so, it may have its answer sooner than a scan for a start
 * would.
 */
static HOT_INLINE bool runs_backward(const struct strategy *strategy)
{
	if (plan_of(strategy))
		return strategy->plan->is_best_backward;
	if (!ENABLE_FEATURE_REGEX_CACHE)
		return false;
	return HAS_SMALL_PLAN && strategy->small_plan.ends_at_text_end &&
	       !strategy->program.code->is_anchored && !needs_backtracker(&strategy->program);
}

/* The tree is parsed again, since most regexes never get here, and would keep theirs for nothing. */
static COLD void build_dfa(struct strategy *strategy, enum direction direction)
{
	struct tree tree;
	struct nfa program;

	allocate_for(owner_of(strategy));
	tree_parse(&tree, &strategy->source);
	if (direction == BACKWARD)
		tree_reverse(tree.root);
	if (strategy->program.levels < MAX_LEVELS - LONGEST_COMMON_PREFIX)
		tree_factor_prefixes(tree.root, LONGEST_COMMON_PREFIX);
	nfa_compile(&program, &tree);
	release(tree.root);
	strategy->dfas[direction] =
		dfa_new(&program, direction, plan_of(strategy) && strategy->plan->has_rare_starts);
	allocate_for(NULL);
}

static HOT_INLINE struct dfa *dfa_of(struct strategy *strategy, enum direction direction)
{
	if (!strategy->dfas[direction])
		build_dfa(strategy, direction);
	return strategy->dfas[direction];
}

/* Would the greedy matcher give all that the search wants? */
static HOT_INLINE bool suits_greedy(const struct strategy *strategy, const struct search *search)
{
	return plan_of(strategy) && strategy->plan->greedy &&
	       (!search->count || strategy->plan->greedy->finds_best) && is_allowed(ENGINE_GREEDY);
}

static HOT_INLINE enum outcome try_paths(struct strategy *strategy, struct search *search,
                                         struct budget *budget)
{
	if (suits_greedy(strategy, search))
		// NOLINTNEXTLINE(clang-analyzer-core.NullDereference): it suits only with a plan
		return traced(ENGINE_GREEDY, greedy_search(strategy->plan->greedy, search, budget));
	if (!is_allowed(ENGINE_BACKTRACK))
		return GAVE_UP;
	return traced(ENGINE_BACKTRACK, backtrack_search(search, budget));
}

/* For what no other engine can do. */
static enum outcome backtrack_to_the_limit(struct search *search)
{
	struct budget budget = { MOST_STEPS, MOST_STEPS_PER_BYTE, .bytes = SIZE_MAX };
	enum outcome outcome = traced(ENGINE_BACKTRACK, backtrack_search(search, &budget));

	if (outcome == GAVE_UP) {
		escape_if_wanted();
		die(STATUS_IO, TOO_MANY_STEPS);
	}
	return outcome;
}

/* Is a match from the second stage only a possible one, which the third stage must confirm? */
static HOT_INLINE bool needs_confirming(const struct search *search)
{
	const struct nfa *program = search->program;

	return needs_backtracker(program) ||
	       (is_perl(&program->mode) && (search->count || threads_overmatch(program)));
}

/* Is the second stage not the last? */
static ALWAYS_INLINE bool needs_paths(const struct search *search)
{
	return wants_groups(search) || needs_confirming(search);
}

/* On the fast path: is the DFA the quicker whenever it has its states? Then a first try earns nothing. */
static HOT_INLINE bool prefers_dfa(const struct strategy *strategy)
{
	return ENABLE_FEATURE_REGEX_CACHE && !needs_backtracker(&strategy->program) &&
	       (!strategy->plan->greedy || strategy->plan->is_best_backward);
}

static HOT_INLINE enum outcome first_try(struct strategy *strategy, struct search *search)
{
	struct budget budget = { strategy->credit.steps,
		                 search->count || needs_backtracker(&strategy->program)
		                         ? CREDIT_PER_BYTE
		                         : CREDIT_PER_TESTED_BYTE,
		                 .bytes = BACKTRACKER_BYTES };

	if (!ENABLE_FEATURE_REGEX_CACHE)
		budget.steps_per_byte = CREDIT_PER_BYTE_WITHOUT_DFA;
	else if (plan_of(strategy) && prefers_dfa(strategy))
		budget.steps_per_byte = 0;
	if (is_forced())
		budget = (struct budget){ NO_LIMIT, 0, .bytes = SIZE_MAX };
	enum outcome outcome = try_paths(strategy, search, &budget);

	if (!ENABLE_FEATURE_REGEX_CACHE || is_forced())
		return outcome;
	/* The DFA would not have saved this part. */
	if (outcome == MATCHED && needs_paths(search))
		budget.steps = MAX(budget.steps, budget.steps_at_last_start);
	if (outcome == GAVE_UP)
		credit_exhaust(&strategy->credit);
	else
		credit_set(&strategy->credit, budget.steps);
	return outcome;
}

/* Sets search->from and search->end to the match, if the search wants it and it can be known. */
static HOT_INLINE enum outcome locate_by_dfa(struct strategy *strategy, struct search *search, long turn)
{
	bool stops_early = !search->count || needs_confirming(search);
	bool is_backward = runs_backward(strategy);
	struct budget budget = { .steps = turn };
	size_t origin = search->from;
	enum outcome outcome = MATCHED;

	if (is_backward)
		search->end = search->text.len;
	else
		outcome = dfa_find_end(dfa_of(strategy, FORWARD), search, stops_early, &budget);
	if (outcome == MATCHED && (is_backward || (!stops_early && !search->program->code->is_anchored)))
		outcome = dfa_find_start(dfa_of(strategy, BACKWARD), search, &budget);
	size_t passed = is_backward ? 0 : MIN(search->end, search->text.len) - origin;

	if (outcome != MATCHED || stops_early)
		search->end = NO_POSITION;
	if (outcome != MATCHED || !needs_paths(search))
		passed /= BYTES_PER_RETRY_STEP;
	credit_earn(&strategy->credit, (turn - budget.steps) / 2 + (long)passed);
	return traced(ENGINE_LAZY_DFA, outcome);
}

/*
 * Set search->from and search->end to the match that Perl prefers. A match must be known to exist. The DFA
 * runs the program as it was written, because factoring out common prefixes would change the order of the
 * choices.
 */
static void locate_by_rank(struct strategy *strategy, struct search *search)
{
	struct budget budget = { .steps = NO_LIMIT };

	if (!ENABLE_FEATURE_REGEX_CACHE || !is_allowed(ENGINE_LAZY_DFA)) {
		traced(ENGINE_PIKE, pike_search(search, false));
		return;
	}
	if (!strategy->ranked_dfa) {
		allocate_for(owner_of(strategy));
		strategy->ranked_dfa = dfa_new(&strategy->program, FORWARD, false);
		allocate_for(NULL);
	}
	dfa_find_end(strategy->ranked_dfa, search, false, &budget);
	traced(ENGINE_LAZY_DFA, dfa_find_start(dfa_of(strategy, BACKWARD), search, &budget));
}

static enum outcome third_stage(struct strategy *strategy, struct search *search)
{
	const struct nfa *program = search->program;
	struct budget budget = { FIRST_CREDIT, CAPTURE_STEPS * program->size, .bytes = BACKTRACKER_BYTES };
	bool is_linear = !needs_backtracker(program);
	enum outcome outcome = is_linear || suits_greedy(strategy, search)
	                               ? try_paths(strategy, search, &budget)
	                               : GAVE_UP;

	if (outcome != GAVE_UP)
		return outcome;
	return is_linear ? traced(ENGINE_CAPTURES, find_captures(search)) : backtrack_to_the_limit(search);
}

static HOT_INLINE enum outcome search_in_stages(struct strategy *strategy, struct search *search)
{
	enum outcome outcome = GAVE_UP;

	/* The first two stages take turns, which double until one is long enough. */
	for (long turn = DFA_TURN; outcome == GAVE_UP; turn += MIN(turn, NO_LIMIT - turn)) {
		if (!strategy->credit.is_exhausted && (outcome = first_try(strategy, search)) != GAVE_UP)
			return outcome;
		/* Only the backtracker can start within a character. */
		if (!starts_char(search, search->from))
			outcome = MATCHED;
		else if (ENABLE_FEATURE_REGEX_CACHE && is_allowed(ENGINE_LAZY_DFA))
			outcome = locate_by_dfa(strategy, search, turn);
		else
			outcome = traced(ENGINE_PIKE,
			                 pike_search(search, !search->count || needs_confirming(search)));
	}
	if (outcome == NO_MATCH)
		return NO_MATCH;
	if (search->count && ranks_threads(search->program))
		locate_by_rank(strategy, search);
	if (ranks_threads(search->program) ? wants_groups(search) : needs_paths(search))
		return third_stage(strategy, search);
	if (search->count)
		search->spans[0] = (struct span){ search->from, search->end };
	return MATCHED;
}

/* A short run never sets up the fast path, and no run loses more by it than it has spent already. */
static COLD void make_plan_if_due(struct strategy *strategy, const struct search *search)
{
	const struct nfa *program = &strategy->program;

	strategy->steps_without_plan += SEARCH_STEPS + (long)(search->text.len - search->from);
	bool may_take_long = program->size >= LONG_LITERAL_BYTES && search->text.len >= LONG_TEXT_BYTES;
	bool is_due = strategy->credit.is_exhausted || is_forced() || may_take_long ||
	              strategy->steps_without_plan > PLAN_STEPS * (long)(program->size + PLAN_INSTRUCTIONS);

	if (!is_due || !is_allowed(ENGINE_GREEDY))
		return;
	allocate_for(owner_of(strategy));
	strategy->plan = plan_new(&strategy->source, program);
	allocate_for(NULL);
	if (strategy->plan->has_rare_starts)
		strategy->dfas[FORWARD] = NULL; /* Build it again, to use the prefilter. */
	if (prefers_dfa(strategy))
		credit_exhaust(&strategy->credit);
	else
		credit_set(&strategy->credit, FIRST_CREDIT);
}

/* Not inlined, so that a search that needs no budget has no registers to save for it. */
static IF_FEATURE_FAST_REGEX(__attribute__((noinline))) enum outcome
	search_with_budget(struct strategy *strategy, struct search *search)
{
	if (plan_of(strategy) && lacks_required(strategy->plan, search))
		return NO_MATCH;
	if (HAS_SMALL_PLAN && !small_plan_narrow(&strategy->small_plan, search))
		return NO_MATCH;
	if (!(runs_backward(strategy) && strategy->credit.is_exhausted) && !find_start(search))
		return NO_MATCH;
	if (HAS_SMALL_PLAN && strategy->small_plan.is_fixed)
		return traced(ENGINE_LITERAL, fixed_search(search));
	return ENABLE_FEATURE_REGEX_LINEAR ? search_in_stages(strategy, search)
	                                   : backtrack_to_the_limit(search);
}

static COLD void adapt_to_perl(const struct strategy *strategy, struct search *search)
{
	const struct nfa *program = &strategy->program;

	/* A mark such as \K is recorded like the boundary of a group, so the search must ask for groups. */
	if (search->count == 1 && has_marks(program))
		search->count++;
	/*
	 * As in GNU grep, skip leading bytes that cannot start a character. Not even an empty match is
	 * found among them.
	 */
	while (regex_has(strategy->source.flags, REGEX_VALID_ONLY) && program->mode.utf8 &&
	       search->from < search->text.len && starts_nothing(search->text.data[search->from]))
		search->from++;
	go_back(search, &search->from, program->mode.lead);
}

bool strategy_search(struct strategy *strategy, struct text text, size_t from, struct span *spans,
                     unsigned count)
{
	struct search search = { &strategy->program, text, from, spans, count, NO_POSITION, NULL };

	if (is_perl(&strategy->program.mode))
		adapt_to_perl(strategy, &search);
	if (ENABLE_FEATURE_FAST_REGEX && !strategy->plan)
		make_plan_if_due(strategy, &search);
	const struct plan *plan = plan_of(strategy);

	if (plan) {
		search.starts = &plan->starts;
		if (plan->literal.is_usable && !wants_groups(&search))
			return traced(ENGINE_LITERAL, literal_search(&plan->literal, &search)) == MATCHED;
		if (plan->is_bounded)
			return traced(ENGINE_GREEDY, greedy_search_bounded(plan->greedy, &search)) ==
			       MATCHED;
	}
	return search_with_budget(strategy, &search) == MATCHED;
}

static COLD struct nfa *new_program_again(struct regex_source source)
{
	struct nfa *program = xcalloc(1, sizeof(*program));
	struct tree tree;

	source.flags |= REGEX_TAKES_TEXT;
	tree_parse(&tree, &source);
	nfa_compile_again(program, &tree);
	release(tree.root);
	return program;
}

bool strategy_search_again(struct strategy *strategy, struct text text, size_t at, struct span *spans,
                           unsigned count)
{
	if (!strategy->program_again) {
		allocate_for(owner_of(strategy));
		strategy->program_again = new_program_again(strategy->source);
		allocate_for(NULL);
	}
	struct search search = { strategy->program_again, text,        at,  spans,
		                 MAX(count, LEAST_SPANS), NO_POSITION, NULL };

	return may_start_at(&search, search.program->code, at) &&
	       backtrack_to_the_limit(&search) == MATCHED;
}

/*
 * A regex without anchors cannot tell a delimiter from the edge of the text. So one run of the DFA can
 * pass many lines.
 */
static size_t rule_out_by_dfa(struct strategy *strategy, struct text lines)
{
	struct search search = { &strategy->program, lines, .end = lines.len,
		                 .starts = &strategy->plan->starts };
	struct budget budget = { .steps = DFA_TURN };

	if (strategy->plan->has_anchors || !strategy->credit.is_exhausted || !strategy->dfas[FORWARD])
		return 0;
	enum outcome outcome = dfa_find_end(strategy->dfas[FORWARD], &search, true, &budget);

	credit_earn(&strategy->credit, (DFA_TURN - budget.steps) / 2);
	return outcome == GAVE_UP ? 0 : search.end;
}

size_t strategy_rule_out_lines(struct strategy *strategy, struct text lines, char delimiter)
{
	if (HAS_SMALL_PLAN && strategy->small_plan.factor.len)
		return scan_factor(lines, &strategy->small_plan.factor);
	if (!plan_of(strategy))
		return 0;
	allocate_for(owner_of(strategy));
	const struct prefilter *filter = plan_line_filter(strategy->plan, &strategy->source, delimiter);

	allocate_for(NULL);
	if (filter->set)
		return rule_out_by_prefilter(filter, lines);
	return ENABLE_FEATURE_REGEX_CACHE ? rule_out_by_dfa(strategy, lines) : 0;
}

/* The states of all DFAs lie mixed in one cache. The other regexes build theirs again. */
COLD void strategy_free(struct strategy *strategy)
{
	if (ENABLE_FEATURE_REGEX_CACHE && (strategy->dfas[FORWARD] || strategy->dfas[BACKWARD]))
		dfa_release_cache();
	release_owned(owner_of(strategy));
}

/* The cache may hold half of a state. Every other engine starts each search afresh. */
COLD void strategy_recover(void)
{
	if (ENABLE_FEATURE_REGEX_CACHE)
		dfa_release_cache();
}

bool strategy_may_be_empty(const struct strategy *strategy)
{
	const struct nfa *program = &strategy->program;

	return (!program->code->min_length && !program->code->is_anchored) || has_marks(program);
}
