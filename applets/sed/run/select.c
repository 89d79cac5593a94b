/* Which lines a command applies to. */
#include "applets/sed/fast/shortcuts.h"
#include "applets/sed/rules/dormant.h"
#include "applets/sed/rules/rules.h"
#include "applets/sed/run/run.h"
#include "libbb/kernel/divide.h"

#define RELATIVE_ENDS_BUILT (HAS_GNU_RANGES || ENABLE_BSDSED)

/* The regex of the last address that precedes this empty one in the script; or NULL. */
static COLD struct pattern *address_pattern_before(const struct program *program,
                                                   const struct pattern *empty)
{
	struct pattern *found = NULL;

	for (size_t i = 0; i < program->count; i++) {
		const struct address *addresses[] = { &program->commands[i].first,
			                              &program->commands[i].last };

		for (size_t j = 0; j < ARRAY_SIZE(addresses); j++) {
			struct pattern *pattern = addresses[j]->pattern;

			if (addresses[j]->kind == ADDRESS_PATTERN && !is_empty_regex(pattern) &&
			    pattern->number < empty->number)
				found = pattern;
		}
	}
	return found;
}

HOT_INLINE struct pattern *use_pattern(struct editor *ed, struct pattern *pattern,
                                       const struct command *command)
{
	if (pattern->regex)
		return ed->last_pattern = pattern;
	if (is_dormant(pattern))
		ed->last_pattern = pattern;
	/* In BusyBox, 1,/end/{//d} works on line 1, where no regex has run yet. */
	if (!ed->last_pattern && has(&ed->settings, BUSYBOX_RULES))
		ed->last_pattern = address_pattern_before(&ed->program, pattern);
	if (!ed->last_pattern)
		script_die(ed->program.script, command->end, NO_LAST_REGEX_MESSAGE);
	if (is_dormant(ed->last_pattern))
		wake_pattern(ed->last_pattern, false);
	return ed->last_pattern;
}

static HOT_INLINE bool pattern_matches(struct editor *ed, struct pattern *pattern)
{
	if (shortcut_rules_out(ed, pattern))
		return false;
	bool matches = regex_search(pattern->regex, ed->pattern.text, 0, NULL, 0);

	if (!matches) {
		shortcut_search_failed(ed, pattern);
		count_failures(ed, 1);
	}
	return matches;
}

static HOT_INLINE bool address_matches(struct editor *ed, const struct address *address,
                                       const struct command *command)
{
	uint64_t line = ed->line_number;

	if (address->kind == ADDRESS_PATTERN)
		return note_match(address->pattern,
		                  pattern_matches(ed, use_pattern(ed, address->pattern, command)));
	if (address->kind == ADDRESS_LAST)
		return !has_next_line(ed);
	if (!RELATIVE_ENDS_BUILT || address->kind == ADDRESS_LINE)
		return line == address->line;
	if (ENABLE_FEATURE_SED_GNU_ADDRESSES && address->kind == ADDRESS_STEP)
		return line >= address->line && !remainder_of(line - address->line, address->step);
	return line >= address->line;
}

/* Only in GNU's dialect does a range open if the script did not see its numbered first line. */
static bool range_opens(struct editor *ed, const struct command *command)
{
	if (has(&ed->settings, TRADITIONAL) || command->first.kind != ADDRESS_LINE)
		return address_matches(ed, &command->first, command);
	if (command->range == RANGE_CLOSED || ed->line_number < command->first.line)
		return false;
	return command->last.kind != ADDRESS_LINE || ed->line_number <= command->last.line ||
	       ed->line_number == command->first.line;
}

static void fix_relative_end(struct address *end, uint64_t line)
{
	if (end->kind == ADDRESS_COUNT)
		end->line = line + end->step;
	else if (ENABLE_FEATURE_SED_GNU_ADDRESSES && end->kind == ADDRESS_MULTIPLE)
		end->line = end->step ? line + end->step - remainder_of(line, end->step) : line;
}

static bool range_selects(struct editor *ed, struct command *command)
{
	struct address *end = &command->last;

	/* BSD's +N covers no line beyond those N, even if the script did not see the last of them. */
	if (has(&ed->settings, BSD_RULES) && end->kind == ADDRESS_COUNT && ed->line_number > end->line)
		command->range = RANGE_CLOSED;
	bool has_just_opened = command->range != RANGE_OPEN;

	if (has_just_opened) {
		if (!range_opens(ed, command))
			return false;
		command->range = RANGE_OPEN;
		if (end->kind == ADDRESS_PATTERN)
			return true;
		if (RELATIVE_ENDS_BUILT)
			fix_relative_end(end, ed->line_number);
	}
	if (end->kind == ADDRESS_LINE ? ed->line_number >= end->line : address_matches(ed, end, command))
		command->range = RANGE_CLOSED;
	/* If the script did not see the line that ends the range, this one is already outside. */
	return end->kind != ADDRESS_LINE || has_just_opened || ed->line_number <= end->line;
}

bool addresses_select(struct editor *ed, struct command *command)
{
	if (command->last.kind == ADDRESS_NONE)
		return address_matches(ed, &command->first, command);
	return range_selects(ed, command);
}
