#include "libbb/regex/engines/threads.h"

#include "libbb/base/alloc.h"
#include "libbb/regex/nfa/nfa.h"

/*
 * A thread knows only its instruction. It cannot tell whether its iteration is still empty, or which
 * choices an atomic group has dropped.
 */
bool can_rank_threads(const struct nfa *program)
{
	for (const struct instruction *at = program->code; at->opcode != OP_MATCH; at++)
		if (at->opcode == OP_LOOP && program->code[at->target].min_length <= at->min_length)
			return false;
	return !needs_backtracker(program) && !threads_overmatch(program);
}

struct threads threads_new(const struct nfa *program)
{
	struct thread *list = xcalloc(program->size, 2 * sizeof(*list));

	return (struct threads){ .program = program, .list = list, .closure = list + program->size };
}

/* Where two threads meet, the one that came first, with the earlier start, survives. */
static HOT_INLINE void include(struct threads *threads, unsigned pc, size_t start)
{
	struct thread *closure = threads->closure;
	unsigned index = closure[pc].index_of;

	if (index < threads->closure_count && closure[index].pc == pc)
		return;
	index = closure[pc].index_of = threads->closure_count++;
	closure[index].pc = pc;
	closure[index].start = start;
}

static ALWAYS_INLINE bool ends_closure(const struct instruction *instruction, unsigned context)
{
	enum opcode opcode = instruction->opcode;

	return opcode == OP_CHAR || opcode == OP_MATCH ||
	       (opcode == OP_ASSERT && !(instruction->contexts & context));
}

/* Add a thread's epsilon closure. The list is its own queue, so there is no recursion. */
static void add_closure(struct threads *threads, struct thread thread, unsigned context)
{
	unsigned next = threads->closure_count;

	for (include(threads, thread.pc, thread.start); next < threads->closure_count; next++) {
		unsigned pc = threads->closure[next].pc;
		const struct instruction *instruction = &threads->program->code[pc];
		enum opcode opcode = instruction->opcode;

		if (ends_closure(instruction, context))
			continue;
		if (!is_jump(opcode))
			include(threads, pc + 1, thread.start);
		if (is_jump(opcode) || is_split(opcode))
			include(threads, instruction->target, thread.start);
	}
}

/*
 * Work out the epsilon closure depth first, so that its threads are in the order in which Perl tries the
 * paths.
 */
static void add_ranked_closure(struct threads *threads, struct thread thread, unsigned context)
{
	static struct buffer untried; /* a stack of the pcs of second options */

	for (unsigned pc = thread.pc;;) {
		const struct instruction *instruction = &threads->program->code[pc];
		enum opcode opcode = instruction->opcode;
		unsigned count = threads->closure_count;

		include(threads, pc, thread.start);
		if (threads->closure_count != count && !ends_closure(instruction, context)) {
			if (is_split(opcode))
				*(unsigned *)buffer_push(&untried, sizeof(pc)) = instruction->target;
			pc = is_jump(opcode) ? instruction->target : pc + 1;
		} else if (untried.len) {
			untried.len -= sizeof(pc);
			pc = *(unsigned *)(untried.data + untried.len);
		} else {
			return;
		}
	}
}

/* Could the character be in the text of the group that a back-reference names? */
static bool may_refer_to(const struct nfa *program, const struct instruction *reference, int code)
{
	if (is_perl(&program->mode))
		return true;
	const struct instruction *end = end_of_referenced_code(program, reference);

	/*
	 * A letter that has a case beyond ASCII can fold to the same letter as a member of a set, and yet
	 * not be in the set.
	 */
	if (ENABLE_FEATURE_UTF8 && program->mode.ignore_case &&
	    (code >= ASCII_LIMIT || is_one_of(code, "IiSs")))
		return true;
	for (const struct instruction *at = &program->code[reference->target]; at != end; at++)
		if (is_reference(at->opcode) || (has_atom(at->opcode) && atom_accepts(&at->atom, code)))
			return true;
	return false;
}

/* Does the regex name a single byte of a multibyte character? */
static bool may_split(const struct nfa *program, int code)
{
	static struct buffer bytes;

	if (!has_byte_atoms(&program->mode) || code < ASCII_LIMIT || code >= STRAY_BYTE)
		return false;
	bytes.len = 0;
	append_char(&bytes, code, true);
	for (const struct instruction *at = program->code; at->opcode != OP_MATCH; at++)
		for (size_t i = 0; i < bytes.len && has_atom(at->opcode); i++)
			if (atom_lists(&at->atom, STRAY_BYTE + (unsigned char)bytes.data[i]))
				return true;
	return false;
}

size_t threads_step(struct threads *threads, unsigned context, int code)
{
	size_t matched = may_split(threads->program, code) ? 0 : NO_POSITION;

	threads->closure_count = 0;
	for (unsigned i = 0; i < threads->count; i++) {
		if (ranks_threads(threads->program))
			add_ranked_closure(threads, threads->list[i], context);
		else
			add_closure(threads, threads->list[i], context);
	}
	threads->count = 0;
	for (unsigned i = 0; i < threads->closure_count && threads->closure[i].start <= matched; i++) {
		struct thread thread = threads->closure[i];
		const struct instruction *instruction = &threads->program->code[thread.pc];
		enum opcode opcode = instruction->opcode;

		if (opcode == OP_MATCH && ranks_threads(threads->program))
			return thread.start;
		if (opcode == OP_MATCH)
			matched = thread.start;
		else if (has_atom(opcode) ? atom_accepts(&instruction->atom, code)
		                          : is_reference(opcode) &&
		                                    may_refer_to(threads->program, instruction, code))
			threads_add(threads, opcode == OP_CHAR ? thread.pc + 1 : thread.pc, thread.start);
	}
	return matched;
}
