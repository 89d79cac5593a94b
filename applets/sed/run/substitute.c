/* s: replace matches of a regex in the pattern space. */
#include "applets/sed/fast/shortcuts.h"
#include "applets/sed/rules/rules.h"
#include "applets/sed/run/run.h"

/* False if there was nothing to replace. */
static HOT_INLINE bool replace_matches(struct editor *ed, const struct substitution *s, struct regex *regex,
                                       unsigned span_count, struct span *spans)
{
	struct text text = ed->pattern.text;
	struct buffer *result = &ed->scratch;
	const char *uncopied = text.data;

	result->len = 0;
	if (!append_replaced(result, s, regex, text, spans, span_count, &uncopied))
		return false;
	size_t copied = uncopied - text.data;

	if (!shortcut_trim(ed, s, result->len, copied)) {
		buffer_append_padded(result, text_slice(text, copied, text.len));
		space_adopt(&ed->pattern, result);
	}
	return true;
}

void substitute(struct editor *ed, const struct command *command)
{
	const struct substitution *s = command->substitution;
	struct pattern *pattern = use_pattern(ed, s->pattern, command);
	struct regex *regex = pattern->regex;
	unsigned span_count = s->span_count;
	struct span spans[REGEX_SPANS];

	/* The parser could not check this for the empty regex. GNU sed checks a regex only once. */
	if (span_count > 1 && span_count > regex_group_count(regex) + 1) {
		if (refuses_missing_groups(&ed->settings) &&
		    (!pattern->has_served_s || has(&ed->settings, TRADITIONAL)))
			script_die(ed->program.script, command->end, MISSING_GROUP_MESSAGE);
		memset(spans, 0, sizeof(spans));
		span_count = regex_group_count(regex) + 1;
	}
	pattern->has_served_s = true;
	if (has(&ed->settings, DEBUG))
		debug_match(ed, regex);
	if (shortcut_rules_out(ed, pattern))
		return;
	if (!replace_matches(ed, s, regex, span_count, spans)) {
		shortcut_search_failed(ed, pattern);
		count_failures(ed, 1);
		return;
	}
	ed->has_replaced = true;
	forget_line(ed);
	note_replacement(command->substitution);
	if (ENABLE_FEATURE_SED_EXEC && s_has(s, S_EVALUATE)) {
		if (s_has(s, S_PRINT_FIRST))
			print_pattern(ed, &ed->out);
		execute_pattern(ed);
	}
	if (s_has(s, S_PRINT) && !s_has(s, S_PRINT_FIRST))
		print_pattern(ed, &ed->out);
	if (ENABLE_FEATURE_SED_FILES && s_has(s, S_WRITE))
		write_to_file(ed, s->file, ed->pattern.text.len);
}
