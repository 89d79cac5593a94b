#include "libbb/regex/context.h"

static enum side side_after(const struct reading *reading, struct text text, size_t at)
{
	return at < text.len ? side_of(reading, char_at(text, at, reading->utf8).code) : SIDE_EDGE;
}

enum side side_before(const struct reading *reading, struct text text, size_t at)
{
	return at ? side_after(reading, text, char_before(text, at, reading->utf8)) : SIDE_EDGE;
}

unsigned context_at(const struct reading *reading, struct text text, size_t at)
{
	return CONTEXT(side_before(reading, text, at), side_after(reading, text, at));
}
