#include "applets/sed/rules/index.h"

#include "applets/sed/rules/dormant.h"
#include "libbb/base/alloc.h"

/* After these the pattern space is as it was, unless an s says otherwise. */
#define KEEPS_LINE "{}:=abcdFhHilpPqQrRstTwW"

/* A block of up to so many commands is keyed as one rule. In a longer one, the rules inside are. */
enum { LONGEST_KEYED_BLOCK = 8 };

static struct pattern *nonempty_pattern_of_rule(const struct command *command)
{
	struct pattern *pattern = pattern_of_rule(command);

	return pattern && !is_empty_regex(pattern) ? pattern : NULL;
}

size_t count_rules(const struct program *program)
{
	size_t count = 0;

	for (size_t i = 0; i < program->count; i++)
		count += nonempty_pattern_of_rule(&program->commands[i]) != NULL;
	return count;
}

/* The command that is run next if this one does not select the line. */
static size_t after(const struct program *program, size_t i)
{
	return (program->commands[i].name == '{' ? program->commands[i].target : i) + 1;
}

/* Nothing inside a keyed block is keyed, so a key never leads into a block that is skipped. */
static size_t list_keyed_rules(struct keyed_rule *rules, const struct program *program)
{
	size_t count = 0;

	for (size_t i = 0; i < program->count; i++) {
		struct pattern *pattern = nonempty_pattern_of_rule(&program->commands[i]);

		if (!pattern || program->commands[i].is_negated ||
		    after(program, i) - i > LONGEST_KEYED_BLOCK)
			continue;
		if (!pattern->strings)
			study_pattern(pattern);
		if (!*pattern->strings)
			continue;
		rules[count++] = (struct keyed_rule){ .strings = pattern->strings, .command = i };
		i = after(program, i) - 1;
	}
	return count;
}

static bool add_keys(struct rule_index *index, const struct program *program)
{
	struct keyed_rule *rules = xcalloc(count_rules(program), sizeof(*rules));
	size_t count = list_keyed_rules(rules, program);

	if (count < LONG_SCRIPT_PATTERNS) {
		release(rules);
		return false;
	}
	file_rules(&index->keys, rules, count);
	for (size_t i = 0; i < count; i++)
		index->entries[rules[i].command].is_keyed = true;
	return true;
}

/* --must-match has to see an address match, so under it no rule is skipped for matching. */
static void add_tests(struct rule_index *index, const struct program *program, bool notes_matches)
{
	struct demands demands = { 0 };

	for (size_t i = 0; i < program->count && index->tests.used != UINT32_MAX; i++) {
		const struct command *command = &program->commands[i];
		const struct pattern *pattern = nonempty_pattern_of_rule(command);
		struct entry *entry = &index->entries[i];

		if (!pattern || entry->is_keyed)
			continue;
		find_demands(&demands, &pattern->source, true);
		if (command->is_negated && (!demands.is_exact || notes_matches))
			continue;
		entry->tests = add_byte_tests(&index->tests, &demands);
		entry->is_negated = command->is_negated;
	}
	buffer_release(&demands.strings);
	buffer_release(&demands.bytes);
}

static void link_entries(struct entry *entries, const struct program *program)
{
	entries[program->count].command = program->count;
	for (size_t i = program->count; i--;) {
		size_t next = after(program, i);
		bool joins_next = entries[i].is_keyed && entries[next].is_keyed;

		entries[i].keeps_line = is_one_of(program->commands[i].name, KEEPS_LINE);
		entries[i].next = joins_next ? entries[next].next : &entries[next];
		entries[i].command = i;
		if (entries[i].is_keyed || entries[i].tests)
			entries[next].previous = i;
	}
}

bool build_index(struct rule_index *index, const struct program *program, const struct settings *settings)
{
	index->entries = xcalloc(program->count + 1, sizeof(*index->entries));
	bool has_keys = program->pattern_count >= LONG_SCRIPT_PATTERNS && add_keys(index, program);

	add_tests(index, program, has(settings, MUST_MATCH));
	link_entries(index->entries, program);
	return has_keys;
}
