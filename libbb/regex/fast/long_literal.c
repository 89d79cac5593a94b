#include "libbb/regex/fast/long_literal.h"

#include "libbb/base/alloc.h"
#include "libbb/regex/fast/prefilter.h"

/* How much of the literal has matched after one more byte. */
static unsigned advance(struct text literal, const unsigned *borders, unsigned matched, char byte)
{
	while (matched && literal.data[matched] != byte)
		matched = borders[matched];
	return literal.data[matched] == byte ? matched + 1 : 0;
}

COLD const unsigned *borders_of(struct text literal)
{
	unsigned *borders = xcalloc(literal.len, sizeof(*borders));

	for (size_t len = 2; len < literal.len; len++)
		borders[len] = advance(literal, borders, borders[len - 1], literal.data[len - 1]);
	return borders;
}

size_t long_literal_start(struct text literal, const unsigned *borders, const struct search *search)
{
	struct text text = search->text;
	unsigned matched = 0;

	for (size_t at = search->from; text.len - at >= literal.len - matched; at++) {
		if (!matched && search->starts->count)
			at = prefilter_next(search->starts, text, at);
		if (at == text.len)
			break;
		matched = advance(literal, borders, matched, text.data[at]);
		if (matched == literal.len)
			return at + 1 - literal.len;
	}
	return NO_POSITION;
}
