/* Any regex on any text. Each engine, and the strategy's own choice, must agree with the Pike VM. */
#include <stdlib.h>

#include "libbb/process/message.h"
#include "libbb/regex/nfa/nfa.h"
#include "libbb/regex/regex.h"
#include "libbb/text/buffer.h"
#include "testsuite/fuzz/support.h"

enum {
	LARGEST_PROGRAM = 500,
	SEARCHES = 12,
	PERL_FLAGS = REGEX_IGNORE_CASE | REGEX_MULTILINE | REGEX_WHOLE_WORD | REGEX_WHOLE_LINE
};

struct answer {
	bool is_found;
	unsigned count;
	struct span spans[REGEX_SPANS];
};

/* An engine's name, or NULL for none. */
static void force(const char *engine)
{
	if (engine ? setenv("SEDBOX_REGEX_ENGINE", engine, true) : unsetenv("SEDBOX_REGEX_ENGINE"))
		abort();
}

/* Ask in turn for yes or no, the match, and its groups; the later searches start further on. */
static void search_with(const char *engine, const struct regex_source *source, struct text text, bool utf8,
                        struct answer *answers)
{
	force(engine);
	struct regex *regex = regex_compile(source);

	for (size_t i = 0, from = 0; i < SEARCHES; i++) {
		struct answer *answer = &answers[i];

		answer->count = i % 3 < 2 ? i % 3 : MIN(regex_group_count(regex) + 1, REGEX_SPANS);
		answer->is_found = regex_search(regex, text, from, answer->spans, answer->count);
		if (i > SEARCHES / 2 && from < text.len)
			from = char_after(text, from, utf8);
	}
}

static bool is_same(const struct answer *a, const struct answer *b)
{
	for (unsigned i = 0; a->is_found && b->is_found && i < a->count; i++) {
		struct span x = a->spans[i], y = b->spans[i];
		bool are_empty_groups = i > 0 && x.start == x.end && y.start == y.end;

		if (!are_empty_groups && (x.start != y.start || x.end != y.end))
			return false;
	}
	return a->is_found == b->is_found;
}

static void refuse(const void *owner, const char *cause)
{
	(void)owner;
	die(STATUS_USAGE, "%s", cause);
}

void fuzz_case(unsigned choices, struct text first, struct text second)
{
	static const char *const engines[] = { NULL, "lazy-dfa", "one-pass", "backtrack" };
	unsigned flags = choices % REGEX_KEEP_TREE & (choices & 0x4000 ? ~0U : REGEX_POSIX - 1);

	if (choices & 0x2000)
		flags = REGEX_PERL | REGEX_EXTENDED | (flags & PERL_FLAGS) |
		        (choices & 0x1000 ? REGEX_VALID_ONLY : 0);
	struct regex_source source = { first, flags, REGEX_GNU_OPERATORS, .refuse = refuse };
	struct answer wanted[SEARCHES], got[SEARCHES];
	struct buffer padded = { 0 };
	struct tree tree;
	struct nfa program;

	/* Only to leave out what would take too long. */
	tree_parse(&tree, &source);
	nfa_compile(&program, &tree);
	if (program.size > LARGEST_PROGRAM)
		return;
	/* The forced backtracker has no limit on steps, which back-references and look-around need. */
	size_t engine_count =
		ARRAY_SIZE(engines) - (program.referenced_groups || has_look_around(&program) ? 1 : 0);

	buffer_append(&padded, second);
	search_with("pike", &source, buffer_text(&padded), program.mode.utf8, wanted);
	for (size_t engine = 0; engine < engine_count; engine++) {
		search_with(engines[engine], &source, buffer_text(&padded), program.mode.utf8, got);
		for (size_t i = 0; i < SEARCHES; i++)
			if (!is_same(&got[i], &wanted[i]))
				abort();
	}
}
