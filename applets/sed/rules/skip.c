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
	FEWEST_RULES = 4,
	BYTES_PER_FAILURE = 12, /* the index is tried if searches fail more often than this */
	MOST_CREDIT = 1 << 28,
	LONGEST_COUNTED = 1 << 12, /* of a line and of a run of rules, so that no sum overflows */

	/* Costs, in instructions. */
	CALL_COST = 50,
	TESTED_BYTE_COST = 4,
	KEY_STEP_COST = 10,
	FAILED_SEARCH_COST = 150,
	/* Without the index, a keyed rule costs a scan of the line, and with the fast path little more. */
	SCANNED_BYTE_COST = SCAN_HAS_VECTORS ? 1 : 3,
	KEYED_RULE_COST = FAVOURS_SPEED ? 10 : FAILED_SEARCH_COST,
};

struct rules {
	struct rule_index index;
	long credit;
	unsigned reviews_to_wait, times_stopped;

	/* What is known of the pattern space, while ed->line_is_known holds. */
	uint32_t passed, untried; /* byte tests */
	uint32_t hit_from, hit;   /* the first keyed rule from hit_from on whose strings it holds */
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
	rules->times_stopped = MIN(rules->times_stopped + 1, 8);
	rules->reviews_to_wait = 1U << 3 * rules->times_stopped;
	for (size_t i = 0; i < ed->program.count; i++) {
		const struct command *command = &ed->program.commands[i];

		wake_for_good(&command->first);
		wake_for_good(&command->last);
		if (command->name == 's' && is_dormant(command->substitution->pattern))
			wake_pattern(command->substitution->pattern, true);
	}
}

static void start_index(struct editor *ed)
{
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
		start_index(ed);
	else
		stop_index(ed);
}

COLD void review_rules(struct editor *ed)
{
	uint64_t bytes = reader_offset(&ed->reader) - ed->reviewed_offset;
	bool fails_often = bytes / BYTES_PER_FAILURE <= ed->failures;

	ed->reviewed_offset += bytes;
	ed->failures = 0;
	if (!fails_often || !allows_index(&ed->settings) || count_rules(&ed->program) < FEWEST_RULES)
		return;
	if (!ed->rules) {
		ed->rules = xcalloc(1, sizeof(*ed->rules));
		build_index(&ed->rules->index, &ed->program, &ed->settings);
	}
	if (ed->rules->reviews_to_wait)
		ed->rules->reviews_to_wait--;
	else
		start_index(ed);
}

/* The first command from this keyed rule on that is not a keyed rule whose strings the line lacks. */
static __attribute__((noinline)) const struct entry *skip_keyed(struct rules *rules,
                                                                const struct entry *entry, struct text line)
{
	size_t at = entry - rules->index.entries;
	size_t len = MIN(line.len, LONGEST_COUNTED);

	if (at < rules->hit_from || at > rules->hit) {
		size_t steps;

		rules->hit = first_keyed_rule(&rules->index.keys, line, at, &steps);
		rules->hit_from = at;
		if (line.len > LONGEST_COUNTED)
			steps /= line.len / LONGEST_COUNTED;
		rules->credit -= (long)MIN(steps, MOST_CREDIT / KEY_STEP_COST) * KEY_STEP_COST;
	}
	if (rules->credit < MOST_CREDIT) {
		size_t skipped = MIN(rules->hit, entry->next) - at;

		rules->credit +=
			(long)(MIN(skipped, LONGEST_COUNTED) * (len * SCANNED_BYTE_COST + KEYED_RULE_COST));
	}
	return &rules->index.entries[MIN(rules->hit, entry->next)];
}

static HOT_INLINE bool passes(struct rules *rules, uint32_t tests, struct text line)
{
	if (tests & rules->untried) {
		rules->passed |= tests_passed_anywhere(&rules->index.tests, line);
		rules->untried = 0;
		rules->credit -= (long)MIN(line.len, LONGEST_COUNTED) * TESTED_BYTE_COST;
	}
	return !(tests & ~rules->passed);
}

/* The empty regex must find what the last of the skipped rules would have left. */
static __attribute__((noinline)) void note_skipped(struct editor *ed, const struct entry *reached)
{
	const struct command *command = &ed->program.commands[reached->previous];

	ed->last_pattern = pattern_of_rule(command);
	if (command->first.kind == ADDRESS_NONE)
		ed->last_pattern->has_served_s = true;
}

size_t skip_rules(struct editor *ed, size_t index)
{
	struct rules *rules = ed->rules;
	const struct entry *first = &rules->index.entries[index], *entry = first;

	if (!index || !ed->line_is_known) {
		rules->passed = tests_passed_at_ends(&rules->index.tests, ed->pattern.text);
		rules->untried = rules->index.tests.anywhere;
		rules->hit_from = UINT32_MAX;
	}
	for (;;) {
		if (entry->tests) {
			if (passes(rules, entry->tests, ed->pattern.text) != entry->is_negated)
				break;
			rules->credit = MIN(rules->credit + FAILED_SEARCH_COST, MOST_CREDIT);
			entry = &rules->index.entries[entry->next];
			continue;
		}
		const struct entry *next =
			entry->is_keyed ? skip_keyed(rules, entry, ed->pattern.text) : entry;

		if (next == entry)
			break;
		entry = next;
	}
	if (ed->program.has_empty_regex && entry != first)
		note_skipped(ed, entry);
	ed->line_is_known = entry->keeps_line;
	if ((rules->credit -= CALL_COST) < 0)
		stop_index(ed);
	return entry - rules->index.entries;
}
