/* The regex wrapper: the choice of back end, and of when the fast path takes over. */
#include "libbb/regex.h"

#include "libbb/alloc.h"
#include "libbb/regex/fast/fast.h"
#include "libbb/regex/libc.h"
#include "libbb/regex/program.h"
#include "libbb/regex/refusal.h"

/*
 * The fast matchers cost as much to set up as the plain one spends on about this many bytes, so
 * a run over a few lines never builds them. Tests build with 0.
 */
#ifndef WARM_UP_BYTES
#define WARM_UP_BYTES 2048
#endif

struct regex {
	struct fast_regex *fast;
	size_t bytes_searched;
	struct tree tree;
	struct program program;
	struct libc_regex *libc;
};

COLD struct regex *regex_compile(const struct regex_source *source)
{
	struct regex *regex = xcalloc(1, sizeof(*regex));

	refuse_through(source);
	tree_parse(&regex->tree, source);
	if (ENABLE_REGEX_BUILTIN)
		program_compile(&regex->program, &regex->tree);
	else
		regex->libc = libc_regex_compile(&regex->tree, source->pattern);
	if (!ENABLE_FEATURE_FAST_REGEX && !regex_has(source->flags, REGEX_KEEP_TREE))
		release(regex->tree.root);
	return regex;
}

unsigned regex_group_count(const struct regex *regex)
{
	return regex->tree.group_count;
}

/* Count a search of so many bytes, and say whether the fast matchers are now there for it. */
static bool warm_up(struct regex *regex, size_t bytes)
{
	enum { COST_OF_A_CALL = 8 };

	regex->bytes_searched += bytes + COST_OF_A_CALL;
	if (regex->bytes_searched > WARM_UP_BYTES)
		regex->fast = fast_regex_new(&regex->tree, &regex->program);
	return regex->fast;
}

bool regex_search(struct regex *regex, struct text text, size_t from, struct span *spans, unsigned count)
{
	struct search search = { &regex->program, text, from, spans, count };

	if (!ENABLE_REGEX_BUILTIN)
		return libc_regex_search(regex->libc, text, from, spans, count);
	if (ENABLE_FEATURE_FAST_REGEX && (regex->fast || warm_up(regex, text.len - from)))
		return fast_regex_search(regex->fast, &search);
	return program_search(&search);
}

size_t regex_rule_out_lines(struct regex *regex, struct text lines, char delimiter)
{
	if (ENABLE_FEATURE_FAST_REGEX && regex->fast)
		return fast_regex_rule_out_lines(regex->fast, lines, delimiter);
	return 0;
}

const struct tree *regex_tree(const struct regex *regex)
{
	return &regex->tree;
}
