/*
 * A long literal is searched for by the method of Knuth, Morris and Pratt, in time linear in the text. A
 * comparison at each start would take the product of the two lengths.
 */
#include "libbb/regex/fast/literal.h"

#include "libbb/base/alloc.h"
#include "libbb/regex/fast/prefilter.h"

/* How much of the literal has matched after one more byte. */
static unsigned advance(struct text literal, const unsigned *borders, unsigned matched, char byte)
{
	while (matched && literal.data[matched] != byte)
		matched = borders[matched];
	return literal.data[matched] == byte ? matched + 1 : 0;
}

/*
 * For each prefix of the literal, work out the length of its border: its longest proper suffix that is
 * also a prefix.
 */
static const unsigned *borders_of(struct text literal)
{
	unsigned *borders = xcalloc(literal.len, sizeof(*borders));

	for (size_t len = 2; len < literal.len; len++)
		borders[len] = advance(literal, borders, borders[len - 1], literal.data[len - 1]);
	return borders;
}

struct literal literal_of(const struct greedy *greedy, const struct prefilter *starts)
{
	struct literal literal = { 0 };
	const struct piece *piece = greedy->pieces;

	literal.at_start = piece->kind == PIECE_TEXT_START;
	if (literal.at_start)
		piece++;
	if (piece->kind == PIECE_LITERAL)
		literal.text = buffer_text(&piece++->literal);
	literal.at_end = piece->kind == PIECE_TEXT_END;
	if (literal.at_end)
		piece++;
	if (piece->kind == PIECE_MATCH && !literal.at_start && !literal.at_end &&
	    literal.text.len >= LONG_LITERAL_BYTES)
		literal.borders = borders_of(literal.text);
	literal.is_usable = piece->kind == PIECE_MATCH &&
	                    (literal.at_start || literal.at_end || literal.borders ||
	                     (starts->set && starts->set->windows->len == literal.text.len));
	return literal;
}

size_t long_literal_start(const struct literal *literal, const struct search *search)
{
	struct text wanted = literal->text;
	struct text text = search->text;
	unsigned matched = 0;

	for (size_t at = search->from; text.len - at >= wanted.len - matched; at++) {
		if (!matched && search->starts->prefilter.set)
			at = prefilter_next(&search->starts->prefilter, text, at);
		if (at == text.len)
			break;
		matched = advance(wanted, literal->borders, matched, text.data[at]);
		if (matched == wanted.len)
			return at + 1 - wanted.len;
	}
	return NO_POSITION;
}
