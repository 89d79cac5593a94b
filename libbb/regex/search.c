#include "libbb/regex/search.h"

void earn(struct budget *budget, size_t bytes)
{
	size_t most = (size_t)LONG_MAX - budget->steps;
	size_t more;

	if (__builtin_mul_overflow(bytes, (size_t)budget->steps_per_byte, &more) || more > most)
		more = most;
	budget->steps = (long)(budget->steps + more);
}

HOT_INLINE bool starts_char(const struct search *search, size_t at)
{
	return !ENABLE_FEATURE_UTF8 || at == search->text.len ||
	       (unsigned char)search->text.data[at] < ASCII_LIMIT || !search->program->mode.utf8 ||
	       utf8_start(search->text, at) == at;
}

HOT_INLINE bool may_start_at(const struct search *search, const struct instruction *next, size_t at)
{
	struct text text = search->text;

	return at + next->min_length <= text.len &&
	       (at == text.len || byte_set_has(next->first_bytes, text.data[at]));
}

HOT_INLINE bool find_start(struct search *search)
{
	const struct instruction *first = search->program->code;
	struct text text = search->text;
	size_t at = search->from;

	if (first->is_anchored)
		return !at && may_start_at(search, first, 0);
	if (at > text.len)
		return false;
	if (ENABLE_FEATURE_FAST_REGEX && search->starts)
		at = next_start(search->starts, text, at);
	else
		at += byte_set_find(first->first_bytes, text_slice(text, at, text.len));
	search->from = at;
	return at + first->min_length <= text.len;
}

struct character char_of(const struct search *search, size_t at)
{
	if (at == search->text.len)
		return (struct character){ 0, 1 };
	return char_at(search->text, at, search->program->mode.utf8);
}

size_t position_before(const struct search *search, size_t at)
{
	return char_before(search->text, at, search->program->mode.utf8);
}

COLD bool go_back(const struct search *search, size_t *at, unsigned count)
{
	for (; count && *at; count--)
		*at = position_before(search, *at);
	return !count;
}

enum side side_of(const struct match_mode *mode, int code)
{
	bool words_built = ENABLE_FEATURE_REGEX_GNU || ENABLE_FEATURE_REGEX_WORD_BRACKETS ||
	                   ENABLE_FEATURE_REGEX_DIALECTS || ENABLE_FEATURE_REGEX_PERL;

	if (ENABLE_FEATURE_REGEX_MODES && code == mode->line_break)
		return SIDE_LINE_BREAK;
	if (words_built && mode->sees_words && is_word_char(code, mode->utf8 && !is_perl(mode)))
		return SIDE_WORD;
	return SIDE_OTHER;
}

enum side side_after(const struct search *search, size_t at)
{
	return at < search->text.len ? side_of(&search->program->mode, char_of(search, at).code)
	                             : SIDE_EDGE;
}

enum side side_before(const struct search *search, size_t at)
{
	return at ? side_after(search, position_before(search, at)) : SIDE_EDGE;
}

unsigned context_at(const struct search *search, size_t at)
{
	return CONTEXT(side_before(search, at), side_after(search, at));
}
