#include "libbb/regex/subject.h"

struct character subject_char(const struct search *search, size_t at)
{
	if (at == search->text.len)
		return (struct character){ 0, 1 };
	return char_at(search->text, at, search->program->reading.utf8);
}

size_t subject_before(const struct search *search, size_t at)
{
	return char_before(search->text, at, search->program->reading.utf8);
}

enum side side_after(const struct search *search, size_t at)
{
	return at < search->text.len ? side_of(&search->program->reading, subject_char(search, at).code)
	                             : SIDE_EDGE;
}

enum side side_before(const struct search *search, size_t at)
{
	return at ? side_after(search, subject_before(search, at)) : SIDE_EDGE;
}

unsigned context_at(const struct search *search, size_t at)
{
	return CONTEXT(side_before(search, at), side_after(search, at));
}
