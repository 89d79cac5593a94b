/* The regex wrapper: the choice of back end. */
#include "libbb/regex/regex.h"

#include <setjmp.h>

#include "libbb/base/alloc.h"
#include "libbb/regex/libc/search.h"
#include "libbb/regex/strategy.h"

struct regex {
	struct strategy strategy;
	struct tree tree;
	struct libc_regex *libc;
};

/* The regex that is being compiled, for regex_recover. */
static struct regex *unfinished;

COLD struct regex *regex_compile(const struct regex_source *source)
{
	struct regex *regex = xcalloc(1, sizeof(*regex));

	if (ENABLE_FEATURE_REGCOMP)
		unfinished = regex;
	allocate_for(owner_of(&regex->strategy));
	tree_parse(&regex->tree, source);
	if (ENABLE_REGEX_BUILTIN)
		strategy_start(&regex->strategy, source, &regex->tree);
	else
		regex->libc = libc_regex_compile(&regex->tree, source->pattern);
	if (!regex_has(source->flags, REGEX_KEEP_TREE))
		release(regex->tree.root);
	allocate_for(NULL);
	if (ENABLE_FEATURE_REGCOMP)
		unfinished = NULL;
	return regex;
}

COLD void regex_free(struct regex *regex)
{
	if (!ENABLE_FEATURE_REGEX_FREE || !regex)
		return;
	if (!ENABLE_REGEX_BUILTIN)
		return;
	strategy_free(&regex->strategy);
	release(regex);
}

COLD void regex_recover(void)
{
	allocate_for(NULL);
	regex_free(unfinished);
	unfinished = NULL;
	if (ENABLE_REGEX_BUILTIN)
		strategy_recover();
}

/* A parse that is only a test. Static, because a local that changes does not outlast longjmp. */
static struct {
	jmp_buf refused;
	struct tree tree;
	const char *fault;
} trial;

static void end_trial(const void *owner, const char *cause)
{
	(void)owner;
	trial.fault = cause;
	longjmp(trial.refused, 1);
}

COLD const char *regex_fault(struct regex_source source)
{
	source.refuse = end_trial;
	trial.fault = NULL;
	if (!setjmp(trial.refused))
		tree_parse(&trial.tree, &source);
	release(trial.tree.root);
	return trial.fault;
}

unsigned regex_group_count(const struct regex *regex)
{
	return regex->tree.group_count;
}

bool regex_search(struct regex *regex, struct text text, size_t from, struct span *spans, unsigned count)
{
	if (!ENABLE_REGEX_BUILTIN)
		return libc_regex_search(regex->libc, text, from, spans, count);
	return strategy_search(&regex->strategy, text, from, spans, count);
}

bool regex_search_again(struct regex *regex, struct text text, size_t at, struct span *spans,
                        unsigned count)
{
	return ENABLE_REGEX_BUILTIN && at < text.len &&
	       strategy_search_again(&regex->strategy, text, at, spans, count);
}

size_t regex_rule_out_lines(struct regex *regex, struct text lines, char delimiter)
{
	return ENABLE_REGEX_BUILTIN ? strategy_rule_out_lines(&regex->strategy, lines, delimiter) : 0;
}

size_t regex_reach(const struct regex *regex, const char *string, size_t at)
{
	return nfa_reach(&regex->strategy.program, string, at);
}

bool regex_may_be_empty(const struct regex *regex)
{
	return !ENABLE_REGEX_BUILTIN || strategy_may_be_empty(&regex->strategy);
}

bool regex_has_marks(const struct regex *regex)
{
	return has_marks(&regex->strategy.program);
}

bool regex_may_prefer_empty(const struct regex *regex)
{
	return regex->tree.may_prefer_empty;
}

bool regex_has_keep(const struct regex *regex)
{
	return regex->tree.has_keep;
}

bool regex_may_run_away(const struct regex *regex)
{
	return !ENABLE_FEATURE_REGEX_LINEAR || needs_backtracker(&regex->strategy.program);
}

bool regex_may_match_stray_bytes(const struct regex *regex)
{
	return ENABLE_FEATURE_UTF8 && regex->tree.mode.utf8 && regex->tree.has_wide_atoms;
}

const struct tree *regex_tree(const struct regex *regex)
{
	return &regex->tree;
}
