/*
 * The index of a script's rules. A rule is a command that does nothing unless a regex matches: one with a
 * single regex for its address, or an s with no address. The index finds the next rule that could act on
 * the pattern space, so that the others cost nothing. No result depends on it.
 *
 * It is on while the settings have the trait INDEXED. A long script starts with it. Any other gets it if
 * many of its searches fail, and every script loses it again if it costs more than it saves.
 *
 * These are the points at which the plain executor meets it. Without FEATURE_SED_RULE_INDEX they do
 * nothing.
 */
#ifndef APPLETS_SED_RULES_RULES_H
#define APPLETS_SED_RULES_RULES_H

#include "applets/sed/run/editor.h"

/* So many failed searches make sed ask whether the index would pay. Tests build with fewer. */
#ifndef FAILURES_PER_REVIEW
#define FAILURES_PER_REVIEW 1024
#endif

/* A script with fewer rules never gets the index. */
enum { FEWEST_RULES = 4 };

/* Once, before any input. */
void start_rules(struct editor *ed);

/*
 * Under INDEXED, in place of running the command of this index: the first from there on that has to be run,
 * or the number of commands. The last regex used is then as if the others had been run.
 */
size_t skip_rules(struct editor *ed, size_t index);

void review_rules(struct editor *ed);

/* After searches have failed. */
static ALWAYS_INLINE void count_failures(struct editor *ed, size_t count)
{
	if (ENABLE_FEATURE_SED_RULE_INDEX && (ed->failures += count) >= FAILURES_PER_REVIEW)
		review_rules(ed);
}

/* After an s has changed the pattern space. */
static ALWAYS_INLINE void forget_line(struct editor *ed)
{
	if (ENABLE_FEATURE_SED_RULE_INDEX)
		ed->line_is_known = false;
}

#endif
