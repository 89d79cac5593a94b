/* The empty regex, which stands for the last one used. */
#ifndef APPLETS_SED_RUN_LAST_PATTERN_H
#define APPLETS_SED_RUN_LAST_PATTERN_H

#include "applets/sed/run/editor.h"

/* The pattern, or the last one used if it is empty; which it then is. */
static HOT_INLINE struct pattern *use_pattern(struct editor *ed, struct pattern *pattern,
                                              const struct command *command)
{
	if (pattern->regex)
		ed->last_pattern = pattern;
	else if (!ed->last_pattern)
		script_die(ed->program.script, command->end, NO_LAST_REGEX_MESSAGE);
	return ed->last_pattern;
}

#endif
