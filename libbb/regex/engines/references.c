#include "libbb/regex/engines/backtrack.h"

/* How many bytes, up to most, are the same from two positions on. The second is the later. */
static HOT_INLINE size_t common_length(const struct search *search, size_t one, size_t other, size_t most)
{
	struct text text = search->text;
	size_t len = 0;

	most = MIN(most, text.len - other);
	while (len < most && text.data[one + len] == text.data[other + len])
		len++;
	return len;
}

static ALWAYS_INLINE int folded(const struct search *search, int code)
{
	const struct match_mode *mode = &search->program->mode;

	return is_perl(mode) ? simple_fold(code, mode->utf8) : fold_case(code, mode->utf8);
}

static size_t match_in_any_case(const struct search *search, struct span group, size_t at, long *steps)
{
	for (; group.start < group.end; *steps -= INSTRUCTION_STEPS) {
		struct character wanted = char_of(search, group.start);
		struct character found = char_of(search, at);

		if (at == search->text.len || folded(search, wanted.code) != folded(search, found.code))
			return NO_POSITION;
		group.start += wanted.len;
		at += found.len;
	}
	return at;
}

size_t match_reference(const struct search *search, const struct instruction *reference, struct span group,
                       size_t at, long *steps)
{
	const struct match_mode *mode = &search->program->mode;
	size_t len = group.end - group.start;

	if (group.end == NO_POSITION)
		return NO_POSITION;
	if (mode->ignore_case || (ENABLE_FEATURE_REGEX_PERL && reference->ignores_case))
		return match_in_any_case(search, group, at, steps);
	if (len > search->text.len - at)
		return NO_POSITION;
	size_t same = common_length(search, group.start, at, len);

	*steps -= (long)same;
	at += len;
	/* Stray bytes in the group are no match for the same bytes within a character. */
	return same == len && (has_byte_atoms(mode) || starts_char(search, at)) ? at : NO_POSITION;
}

/* Text that nearly repeats itself could make this quadratic. It then stops, and rules out nothing. */
static size_t longest_recurrence(const struct search *search, size_t start, long *steps)
{
	struct text text = search->text;
	size_t left = text.len - start;
	size_t longest = 0;
	size_t compared = 0;

	for (size_t at = start + 1; at + longest < text.len; at++) {
		if (text.data[at + longest] != text.data[start + longest])
			continue;
		size_t same = common_length(search, start, at, left);

		compared += same;
		longest = compared / 2 > left ? left : MAX(longest, same);
	}
	*steps -= (long)(left + compared);
	return longest;
}

/* Finding out takes a pass over the text, so it waits until the group has cost as much. */
HOT_INLINE bool may_recur(struct recurrence *known, const struct search *search, struct span group,
                          long *steps)
{
	if (known->start != group.start)
		*known = (struct recurrence){ group.start, NO_POSITION,
			                      *steps - (long)(search->text.len - group.start) };
	if (known->longest == NO_POSITION && *steps < known->due && !search->program->mode.ignore_case)
		known->longest = longest_recurrence(search, group.start, steps);
	return group.end - group.start <= known->longest;
}
