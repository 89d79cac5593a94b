/*
 * Most rules of a long script never meet a line that they match. Their patterns stay dormant: they have
 * been checked, but are compiled only when a line needs them. Patterns are dormant only while the trait
 * INDEXED is set, or before start_rules.
 */
#ifndef APPLETS_SED_RULES_DORMANT_H
#define APPLETS_SED_RULES_DORMANT_H

#include "applets/sed/program.h"

/* A script with fewer patterns is a short one. Tests build with fewer. */
#ifndef LONG_SCRIPT_PATTERNS
#define LONG_SCRIPT_PATTERNS 16
#endif

/* The index has been checked against these traits. A script with any other runs without it. */
static ALWAYS_INLINE bool allows_index(const struct settings *settings)
{
	return ENABLE_FEATURE_SED_RULE_INDEX &&
	       has_only(settings, QUIET | EXTENDED | SANDBOX | NO_EXTENSIONS | ALL_GLOBAL | POSIX_RULES |
	                                  TRADITIONAL | BSD_RULES | BUSYBOX_RULES | UNBUFFERED | TEXT_MODE |
	                                  OR_APPEND | FILE_TRAITS);
}

/* Set pattern->strings, and return whether the pattern may be left dormant. May refuse the pattern. */
bool study_pattern(struct pattern *pattern);

/* Once the command is parsed: if it has a dormant pattern, move its parts closer together. */
void pack_command(struct command *command);

/* Compile the pattern. If that is only for now, the one that was woken before it may be dormant again. */
void wake_pattern(struct pattern *pattern, bool is_for_good);

/* The regex of a pattern that is not empty. It is valid until the next call. */
static ALWAYS_INLINE struct regex *regex_of(struct pattern *pattern)
{
	if (is_dormant(pattern))
		wake_pattern(pattern, false);
	return pattern->regex;
}

#endif
