/* s: replace matches of a regex in the pattern space. */
#include "applets/sed/run/editor.h"
#include "libbb/charclass.h"

/* The letters of the \L or \U in force, and of an \l or \u that waits for a character; or 0. */
struct casing {
	int lasting, next;
};

/* Append as much of the text as is ASCII, and return how much that is. */
static size_t append_ascii_in_case(struct buffer *result, struct text text, bool raises)
{
	char *to = buffer_reserve(result, text.len);
	unsigned first = raises ? 'a' : 'A';
	size_t at = 0;

	for (unsigned byte; at < text.len && (byte = (unsigned char)text.data[at]) < ASCII_LIMIT; at++)
		to[at] = (char)(byte ^ (byte - first <= 'z' - 'a') * ('a' ^ 'A'));
	result->len += at;
	return at;
}

static void append_in_case(struct buffer *result, struct text text, struct casing *casing)
{
	bool utf8 = utf8_locale();
	size_t at = 0;

	for (; at < text.len && (casing->next || casing->lasting); casing->next = 0) {
		int letter = casing->next ? casing->next : casing->lasting;
		bool raises = letter == 'u' || letter == 'U';
		struct character c = char_at(text, at, utf8);

		append_char(result, raises ? upper_case(c.code, utf8) : lower_case(c.code, utf8), utf8);
		at += c.len;
		if (ENABLE_FEATURE_FAST_PATH && !casing->next)
			at += append_ascii_in_case(result, text_slice(text, at, text.len), raises);
	}
	buffer_append_padded(result, text_slice(text, at, text.len));
}

static void change_casing(struct casing *casing, int letter)
{
	if (letter == 'l' || letter == 'u')
		casing->next = letter;
	else
		*casing = (struct casing){ letter == 'E' ? 0 : letter, 0 };
}

static HOT_INLINE void append_replacement(struct buffer *result, const struct substitution *s,
                                          struct text text, const struct span *spans)
{
	struct casing casing = { 0 };

	for (size_t i = 0; i < s->part_count; i++) {
		const struct part *part = &s->parts[i];

		if (ENABLE_FEATURE_SED_CASE_CONVERSION && part->kind == PART_CASE) {
			change_casing(&casing, part->value);
			continue;
		}
		struct text piece = part->kind == PART_TEXT ? buffer_text(&part->text)
		                                            : text_slice(text, spans[part->value].start,
		                                                         spans[part->value].end);

		if (ENABLE_FEATURE_SED_CASE_CONVERSION && s->changes_case)
			append_in_case(result, piece, &casing);
		else
			buffer_append_padded(result, piece);
	}
}

size_t append_replaced(struct buffer *result, const struct substitution *s, struct regex *regex,
                       struct text text, struct span *spans, unsigned span_count)
{
	size_t copied = 0;
	size_t last_end = SIZE_MAX;
	uint64_t count = 0;

	for (size_t from = 0; from <= text.len && regex_search(regex, text, from, spans, span_count);) {
		struct span match = spans[0];

		/* An empty match just after another match does not count. */
		if (match.end != last_end && ++count >= s->occurrence) {
			buffer_append_padded(result, text_slice(text, copied, match.start));
			append_replacement(result, s, text, spans);
			copied = match.end;
			if (!s->is_global)
				break;
		}
		last_end = match.end;
		from = match.end > match.start ? match.end : char_after(text, match.end, utf8_locale());
	}
	return count < s->occurrence ? NOT_REPLACED : copied;
}

/* False if there was nothing to replace. */
static HOT_INLINE bool replace_matches(struct editor *ed, const struct substitution *s, struct regex *regex,
                                       unsigned span_count, struct span *spans)
{
	struct text text = ed->pattern.text;
	struct buffer *result = &ed->scratch;

	result->len = 0;
	size_t copied = append_replaced(result, s, regex, text, spans, span_count);

	if (copied == NOT_REPLACED)
		return false;
	/* Where only the start or the end is deleted, the rest can stay where it is. */
	if (ENABLE_FEATURE_FAST_PATH && !result->len) {
		space_drop_front(&ed->pattern, copied);
	} else if (ENABLE_FEATURE_FAST_PATH && !s->part_count && !s->is_global && copied == text.len) {
		space_drop_back(&ed->pattern, text.len - result->len);
	} else {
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
	if (is_ruled_out(ed, pattern))
		return;
	if (!replace_matches(ed, s, regex, span_count, spans)) {
		if (ENABLE_FEATURE_FAST_REGEX)
			look_ahead(ed, pattern);
		return;
	}
	ed->has_replaced = true;
	if (ENABLE_FEATURE_SED_EXEC && s->evaluates) {
		if (s->prints_before_evaluating)
			print_pattern(ed, &ed->out);
		execute_pattern(ed);
	}
	if (s->prints && !s->prints_before_evaluating)
		print_pattern(ed, &ed->out);
	if (s->file)
		write_to_file(ed, s->file, ed->pattern.text.len);
}
