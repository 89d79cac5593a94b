#include "libbb/regex/threads.h"

#include "libbb/alloc.h"

struct threads threads_new(const struct program *program)
{
	return (struct threads){ program, xcalloc(program->size, sizeof(struct thread)), 0 };
}

static HOT_INLINE void include(struct threads *threads, unsigned pc, size_t start)
{
	struct thread *list = threads->list;
	unsigned index = list[pc].index_of;

	if (index < threads->count && list[index].pc == pc)
		return;
	index = list[pc].index_of = threads->count++;
	list[index].pc = pc;
	list[index].start = start;
}

void threads_add(struct threads *threads, unsigned pc, size_t start, unsigned contexts)
{
	/* The list is its own queue, so there is no recursion. */
	unsigned next = threads->count;

	for (include(threads, pc, start); next < threads->count; next++) {
		pc = threads->list[next].pc;
		const struct instruction *instruction = &threads->program->code[pc];
		enum opcode opcode = instruction->opcode;

		if (opcode == OP_ONE || opcode == OP_MATCH ||
		    (opcode == OP_ASSERT && !(instruction->contexts & contexts)))
			continue;
		if (opcode != OP_JUMP)
			include(threads, pc + 1, start);
		if (opcode >= OP_JUMP)
			include(threads, instruction->target, start);
	}
}
