/* The index itself: what build.c makes of the program, and skip.c consults. */
#ifndef APPLETS_SED_RULES_INDEX_H
#define APPLETS_SED_RULES_INDEX_H

#include "applets/sed/program.h"
#include "applets/sed/rules/byte_tests.h"
#include "applets/sed/rules/keys.h"

/* There is one for each command, and one for the end of the script. */
struct entry {
	bool is_keyed;     /* it is skipped if the line lacks its strings */
	bool is_negated;   /* its tests are exact, and it is skipped if they pass */
	bool keeps_line;   /* it leaves the pattern space as it is, unless it is an s that replaces */
	uint32_t tests;    /* if not 0, it is skipped if one of these fails */
	uint32_t command;  /* its index */
	uint32_t previous; /* the rule that comes just before it, if one does */
	const struct entry
		*next; /* where to go on if it is skipped, and with it the keyed rules that follow it */
};

/* It lives until the program ends. */
struct rule_index {
	struct entry *entries;
	struct key_table keys;
	struct byte_tests tests;
};

/* The regex that decides whether the command acts, if it is a rule; otherwise NULL. */
static ALWAYS_INLINE struct pattern *pattern_of_rule(const struct command *command)
{
	if (command->first.kind == ADDRESS_PATTERN && command->last.kind == ADDRESS_NONE)
		return command->first.pattern;
	bool is_bare_s =
		command->name == 's' && command->first.kind == ADDRESS_NONE && !command->is_negated;

	return is_bare_s ? command->substitution->pattern : NULL;
}

/* How many commands are rules. */
size_t count_rules(const struct program *program);

/* Fill an index of all zeros. Returns whether the script has enough rules with strings for it to use keys.
 */
bool build_index(struct rule_index *index, const struct program *program, const struct settings *settings);

#endif
