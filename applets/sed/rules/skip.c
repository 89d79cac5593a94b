/*
 * Using the index, for as long as it pays. It lives on credit, in instructions: it earns what the skipped
 * rules would have cost, and spends what its passes over the line take.
 */
#include "applets/sed/rules/rules.h"

#include "applets/sed/rules/dormant.h"
#include "applets/sed/rules/index.h"
#include "libbb/base/alloc.h"

/* Tests build with a large credit, so that the index stays on. */
#ifndef RULE_CREDIT
#define RULE_CREDIT 4096 /* to begin with, for each command */
#endif

enum {
	BYTES_PER_FAILURE = 12, /* the index is tried if searches fail more often than this */
	WARM_UP_FAILURES =
		FAVOURS_SPEED ? 128 : 0, /* of a regex, before the fast path has set up its scans */
	LONGEST_WAIT = 1 << 20,          /* in reviews */
	MOST_CREDIT = 1 << 28,
	LONGEST_COUNTED = 1 << 12, /* of a line and of a run of rules, so that no sum overflows */

	/* Costs, in instructions. */
	CALL_COST = 50,
	TESTED_BYTE_COST = 4,
	KEY_SEARCH_COST = 150,
	KEY_STEP_COST = 13,
	FAILED_SEARCH_COST = 150,
	/* With the fast path, a keyed rule would cost a scan of the line, and little more. */
	SCANNED_RULE_COST = SCAN_HAS_VECTORS ? 3 : 25,
	COST_OF_FOUR_SCANNED_BYTES = SCAN_HAS_VECTORS ? 1 : 12,
};

struct rules {
	long credit;
	unsigned rule_cost; /* of a keyed rule without the index, beside its scan */
	unsigned reviews_to_wait, next_wait;

	/* What is known of the pattern space, while ed->line_is_known holds. */
	uint32_t failed, untried; /* byte tests; one that is untried counts as failed too */
	uint32_t hit_from, hit;   /* the first keyed rule from hit_from on whose strings it holds */

	struct rule_index index;
};

static void wake_for_good(const struct address *address)
{
	if (address->kind == ADDRESS_PATTERN && is_dormant(address->pattern))
		wake_pattern(address->pattern, true);
}

/* Each time, it is longer until the index is tried again. */
static COLD void stop_index(struct editor *ed)
{
	struct rules *rules = ed->rules;

	ed->settings.traits &= ~INDEXED;
	ed->reviewed_failures = 0;
	rules->reviews_to_wait = rules->next_wait;
	rules->next_wait = MIN(rules->next_wait * 8 + 8, LONGEST_WAIT);
	for (size_t i = 0; i < ed->program.count; i++) {
		const struct command *command = &ed->program.commands[i];

		wake_for_good(&command->first);
		wake_for_good(&command->last);
		if (command->name == 's' && is_dormant(command->substitution->pattern))
			wake_pattern(command->substitution->pattern, true);
	}
}

static void start_index(struct editor *ed, unsigned rule_cost)
{
	ed->rules->rule_cost = rule_cost;
	ed->settings.traits |= INDEXED;
	ed->line_is_known = false;
	ed->rules->credit = (long)MIN((uint64_t)ed->program.count * RULE_CREDIT, MOST_CREDIT);
}

COLD void start_rules(struct editor *ed)
{
	if (ed->program.pattern_count <= LONG_SCRIPT_PATTERNS || !allows_index(&ed->settings))
		return;
	ed->rules = xcalloc(1, sizeof(*ed->rules));
	if (build_index(&ed->rules->index, &ed->program, &ed->settings))
		start_index(ed, FAVOURS_SPEED ? SCANNED_RULE_COST : FAILED_SEARCH_COST);
	else
		stop_index(ed);
}

COLD void review_rules(struct editor *ed)
{
	uint64_t bytes = reader_offset(&ed->reader) - ed->reviewed_offset;
	bool fails_often = bytes / BYTES_PER_FAILURE <= ed->failures;
	bool is_warm = ed->reviewed_failures >= (uint64_t)ed->program.pattern_count * WARM_UP_FAILURES;

	ed->reviewed_offset += bytes;
	ed->reviewed_failures += ed->failures;
	ed->failures = 0;
	if (!fails_often || !is_warm || !allows_index(&ed->settings) ||
	    count_rules(&ed->program) < FEWEST_RULES)
		return;
	if (!ed->rules) {
		ed->rules = xcalloc(1, sizeof(*ed->rules));
		build_index(&ed->rules->index, &ed->program, &ed->settings);
	}
	if (ed->rules->reviews_to_wait)
		ed->rules->reviews_to_wait--;
	else
		start_index(ed, FAILED_SEARCH_COST);
}

/* Go on from this keyed rule past those whose strings the line lacks. Returns it if the line has its own.
 */
static __attribute__((noinline)) const struct entry *skip_keyed(struct rules *rules,
                                                                const struct entry *entry, struct text line)
{
	size_t at = entry->command;
	size_t len = MIN(line.len, LONGEST_COUNTED);

	if (at < rules->hit_from || at > rules->hit) {
		size_t steps;

		rules->hit = first_keyed_rule(&rules->index.keys, line, at, &steps);
		rules->hit_from = at;
		if (line.len > LONGEST_COUNTED)
			steps /= line.len / LONGEST_COUNTED;
		rules->credit -=
			(long)MIN(steps, MOST_CREDIT / KEY_STEP_COST) * KEY_STEP_COST + KEY_SEARCH_COST;
	}
	size_t next = MIN(rules->hit, entry->next->command);
	size_t saved =
		MIN(next - at, LONGEST_COUNTED) * (len * COST_OF_FOUR_SCANNED_BYTES / 4 + rules->rule_cost);

	rules->credit = MIN(rules->credit + (long)saved, MOST_CREDIT);
	return &rules->index.entries[next];
}

/* The same for a run of rules with tests. */
static HOT_INLINE const struct entry *skip_tested(struct rules *rules, const struct entry *entry,
                                                  const struct text *line)
{
	uint32_t failed = rules->failed;
	long credit = MIN(rules->credit, MOST_CREDIT);

	for (; entry->tests; entry = entry->next) {
		if (entry->tests & rules->untried) {
			failed = rules->failed &= ~tests_passed_anywhere(&rules->index.tests, *line);
			rules->untried = 0;
			credit -= (long)MIN(line->len, LONGEST_COUNTED) * TESTED_BYTE_COST;
		}
		if (entry->tests & failed ? entry->is_negated : !entry->is_negated)
			break;
		credit += FAILED_SEARCH_COST;
	}
	rules->credit = credit;
	return entry;
}

/* The empty regex must find what the last of the skipped rules would have left. */
static __attribute__((noinline)) void note_skipped(struct editor *ed, const struct entry *reached)
{
	const struct command *command = &ed->program.commands[reached->previous];

	ed->last_pattern = pattern_of_rule(command);
	if (command->first.kind == ADDRESS_NONE)
		ed->last_pattern->has_served_s = true;
}

__attribute__((noinline)) size_t skip_rules(struct editor *ed, size_t index)
{
	struct rules *rules = ed->rules;
	const struct entry *first = &rules->index.entries[index], *entry = first;

	if (!index || !ed->line_is_known) {
		rules->failed = ~tests_passed_at_ends(&rules->index.tests, ed->pattern.text);
		rules->untried = rules->index.tests.anywhere;
		rules->hit_from = UINT32_MAX;
	}
	for (;;) {
		entry = skip_tested(rules, entry, &ed->pattern.text);
		const struct entry *keyed = entry;

		if (!keyed->is_keyed || (entry = skip_keyed(rules, keyed, ed->pattern.text)) == keyed)
			break;
	}
	if (ed->program.has_empty_regex && entry != first)
		note_skipped(ed, entry);
	ed->line_is_known = entry->keeps_line;
	if ((rules->credit -= CALL_COST) < 0)
		stop_index(ed);
	return entry->command;
}
