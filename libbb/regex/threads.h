/* A set of places that an NFA can be at. Adding and clearing cost nothing for those not in it. */
#ifndef LIBBB_REGEX_THREADS_H
#define LIBBB_REGEX_THREADS_H

#include "libbb/regex/program.h"

enum { NOWHERE = -1 };

struct thread {
	size_t start; /* of the match that it is trying */
	unsigned pc;
	unsigned index_of; /* not this thread's: the index in the list of the thread at this pc */
};

struct threads {
	const struct program *program;
	struct thread *list; /* owned; in the order added */
	unsigned count;
};

struct threads threads_new(const struct program *program);

/* Add pc and all that it reaches without a character, in any of the contexts. */
void threads_add(struct threads *threads, unsigned pc, size_t start, unsigned contexts);

/* Could the character be in the text of the group that a back-reference names? */
bool may_refer_to(const struct program *program, const struct instruction *reference, int code);

/* Where a character takes the thread at pc, or NOWHERE. */
static HOT_INLINE int pc_after(const struct program *program, unsigned pc, int code)
{
	const struct instruction *instruction = &program->code[pc];

	if (instruction->opcode == OP_BACK_REFERENCE)
		return may_refer_to(program, instruction, code) ? (int)pc : NOWHERE;
	if (instruction->opcode > OP_RUN || !atom_accepts(&instruction->atom, code))
		return NOWHERE;
	return (int)pc + (instruction->opcode == OP_ONE);
}

#endif
