/*
 * How far a match can reach in a string whose length is not known. One pass over the program moves a
 * position on as far as each instruction could. No path that starts earlier can overtake that position,
 * because whatever byte stops a repeat here stops it on every path.
 */
#include "libbb/regex/nfa/nfa.h"

/* Might one of these instructions take the byte? */
static bool may_take(const struct instruction *first, const struct instruction *last, unsigned char byte,
                     bool utf8)
{
	if (ENABLE_FEATURE_UTF8 && utf8 && byte >= ASCII_LIMIT)
		return true;
	for (const struct instruction *at = first; at <= last; at++)
		if (is_reference(at->opcode) || (has_atom(at->opcode) && atom_accepts(&at->atom, byte)))
			return true;
	return false;
}

static size_t after_char(const char *string, size_t at)
{
	at += string[at] != '\0';
	while (ENABLE_FEATURE_UTF8 && starts_nothing(string[at]))
		at++;
	return at;
}

size_t nfa_reach(const struct nfa *program, const char *string, size_t at)
{
	for (const struct instruction *last = program->code; last->opcode != OP_MATCH; last++) {
		const struct instruction *first =
			last->opcode == OP_LOOP ? &program->code[last->target] : last;

		if (last->opcode == OP_CHAR)
			at = after_char(string, at);
		else
			while (string[at] && may_take(first, last, string[at], program->mode.utf8))
				at++;
	}
	/* An assertion looks at one more character. */
	return after_char(string, at);
}
