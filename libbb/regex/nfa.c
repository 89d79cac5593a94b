/*
 * The leftmost, longest match by following every way at once. Threads stay in the order of their
 * starts, so where two meet the earlier start survives. The cost is the length of the text times
 * the size of the program, and the memory is two lists of threads.
 */
#include "libbb/alloc.h"
#include "libbb/regex/threads.h"

bool nfa_search(const struct program *program, struct text text, size_t from, struct span *match)
{
	const struct reading *reading = &program->reading;
	struct threads lists[] = { threads_new(program), threads_new(program) };
	struct threads *now = &lists[0];
	struct threads *next = &lists[1];
	unsigned context = context_at(reading, text, from);
	bool found = false;

	for (size_t at = from;
	     at <= text.len && (!found || (now->count && !program->has_back_references));) {
		bool has_char = at < text.len;
		struct character c =
			has_char ? char_at(text, at, reading->utf8) : (struct character){ 0, 1 };

		if (!found)
			threads_add(now, 0, at, context);
		if (has_char)
			context = context_at(reading, text, at + c.len);
		next->count = 0;
		for (unsigned i = 0; i < now->count; i++) {
			const struct thread *thread = &now->list[i];
			int pc = has_char ? pc_after(program, thread->pc, c.code) : NOWHERE;

			if (found && thread->start > match->start)
				break;
			if (pc != NOWHERE) {
				threads_add(next, pc, thread->start, context);
			} else if (program->code[thread->pc].opcode == OP_MATCH) {
				*match = (struct span){ thread->start, at };
				found = true;
			}
		}
		struct threads *spent = now;

		now = next;
		next = spent;
		at += c.len;
	}
	release(now->list);
	release(next->list);
	return found;
}
