/*
 * A shortcut for the backtracker. A lazy repeat of one atom, such as .*?, makes a choice after each
 * character. This passes the characters after which the rest of the regex fails at once. It assumes the
 * code that nfa/compile.c makes for such a repeat:
 *
 *   a: ITERATION; CHAR; SPLIT b; JUMP end; b: LOOP a; end:
 */
#include "libbb/regex/engines/backtrack.h"

/* The first instruction from this one on that reads the text or makes a choice. */
static HOT_INLINE const struct instruction *first_test(const struct instruction *next)
{
	for (;; next++) {
		if (next->opcode == OP_BODY && next->group_kind == LOOK_AHEAD)
			next++; /* past the jump, into the body */
		else if (!is_boundary(next->opcode) &&
		         !(next->opcode == OP_BODY && next->group_kind == ATOMIC_GROUP))
			return next;
	}
}

/*
 * Test a few bytes against the code from an instruction that reads text or makes a choice. Returns false
 * only if no path from there matches at this position.
 */
static HOT_INLINE bool may_follow(struct text text, const struct instruction *next, size_t at)
{
	for (size_t stop = MIN(at + LAZY_EXIT_BYTES, text.len); at < stop; at++) {
		unsigned char byte = text.data[at];

		if (!byte_set_has(next->first_bytes, byte))
			return false;
		if (next->opcode != OP_CHAR || byte >= ASCII_LIMIT)
			break;
		next = first_test(next + 1);
	}
	return true;
}

size_t pass_lazy_repeat(const struct search *search, const struct instruction *loop, size_t at, long *steps)
{
	const struct match_mode *mode = &search->program->mode;
	const struct instruction *body = &search->program->code[loop->target + 1];

	if (body + 3 != loop || body->opcode != OP_CHAR || loop[-1].opcode != OP_JUMP ||
	    has_byte_atoms(mode))
		return at;
	struct text text = search->text;
	size_t start = at;
	const struct instruction *rest = first_test(loop + 1);
	/* The memo has to see the loop at the same positions from every start. */
	size_t stop = MIN(at - at % LOOP_MEMO_BYTES + LOOP_MEMO_BYTES, text.len);

	while (at < stop) {
		unsigned char byte = text.data[at];
		size_t len = 1;

		if (byte >= ASCII_LIMIT) {
			struct character c = char_of(search, at);

			if (!atom_accepts(&body->atom, c.code))
				break;
			len = c.len;
		} else if (!byte_set_has(body->first_bytes, byte)) {
			break;
		}
		if (may_follow(text, rest, at + len))
			break;
		at += len;
	}
	*steps -= (long)(at - start);
	return at;
}
