/* Building the text that results from an s command. substitute.c puts it in the pattern space. */
#include "applets/sed/run/run.h"

#include "applets/sed/fast/edits.h"
#include "libbb/text/charclass.h"

/* The letters of the \L or \U in force, and of an \l or \u that waits for a character; or 0. */
struct casing {
	int lasting, next;
};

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
		if (!casing->next)
			at += shortcut_case(result, text_slice(text, at, text.len), raises);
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
		struct text piece = part->kind != PART_GROUP ? buffer_text(&part->text)
		                                             : text_slice(text, spans[part->value].start,
		                                                          spans[part->value].end);

		if (FAVOURS_SPEED && !piece.len)
			continue;
		if (ENABLE_FEATURE_SED_CASE_CONVERSION && s->changes_case)
			append_in_case(result, piece, &casing);
		else
			buffer_append_padded(result, piece);
	}
}

bool append_replaced(struct buffer *result, const struct substitution *s, struct regex *regex,
                     struct text text, struct span *spans, unsigned span_count, const char **uncopied)
{
	size_t last_end = SIZE_MAX;
	size_t count = 0;
	size_t from = 0;
	bool has_next = false, has_replaced = false;

	while (has_next || (from <= text.len && regex_search(regex, text, from, spans, span_count))) {
		struct span match = spans[0];

		/* An empty match just after another match does not count. */
		if (match.end != last_end && ++count >= s->occurrence) {
			if (!has_placeholders(s) || fill_placeholders(s, text, spans)) {
				buffer_append_padded(
					result,
					(struct text){ *uncopied, text.data + match.start - *uncopied });
				append_replacement(result, s, text, spans);
				*uncopied = text.data + match.end;
				has_replaced = true;
			}
			if (!s_has(s, S_GLOBAL))
				break;
		}
		last_end = match.end;
		/* After \K, an empty match may have taken text, and the next may start where it ends. */
		bool goes_on = match.end > match.start ||
		               (ENABLE_FEATURE_REGEX_PERL && match.end > from && regex_has_marks(regex));

		has_next = ENABLE_FEATURE_REGEX_PERL && !goes_on && regex_may_prefer_empty(regex) &&
		           regex_search_again(regex, text, match.end, spans, span_count);
		from = goes_on || has_next ? match.end : char_after(text, match.end, utf8_locale());
	}
	return has_replaced;
}
