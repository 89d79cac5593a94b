/*
 * Dynamic programming, backward over the match. For each position, last first, and each instruction,
 * last first, we keep the best path to the end of the match (paths.h). A choice takes the better of
 * its two successors. Only a loop refers to an instruction not yet done, and no best path loops twice
 * without a character between: two sweeps settle it.
 *
 * The cost is the length of the match times the size of the program, in two rows of paths.
 */
#include "libbb/regex/engines/engines.h"

#include "libbb/base/alloc.h"
#include "libbb/regex/engines/paths.h"

struct rows {
	const struct nfa *program;
	path_id *now;   /* by instruction, at this position */
	path_id *later; /* after its character; there is no path at the end of the match */
	size_t at;
	int code;
	unsigned context;
};

static HOT_INLINE path_id best_successor(const struct rows *rows, unsigned pc, bool may_loop)
{
	const struct instruction *instruction = &rows->program->code[pc];
	enum opcode opcode = instruction->opcode;
	path_id next = rows->now[pc + 1];

	if (has_atom(opcode)) {
		path_id later = rows->later[opcode == OP_CHAR ? pc + 1 : pc];

		if (later != NO_PATH && !atom_accepts(&instruction->atom, rows->code))
			later = NO_PATH;
		return opcode == OP_CHAR ? later : better_path(later, next, instruction->level);
	}
	if (opcode == OP_SPLIT)
		return better_path(next, rows->now[instruction->target], instruction->level);
	if (opcode == OP_AGAIN)
		return better_path(rows->now[instruction->target], next, instruction->level);
	if (is_jump(opcode))
		return opcode == OP_JUMP || may_loop ? rows->now[instruction->target] : NO_PATH;
	return opcode != OP_ASSERT || (instruction->contexts & rows->context) ? next : NO_PATH;
}

static void sweep(const struct rows *rows, bool may_loop)
{
	for (unsigned pc = rows->program->size - 1; pc--;) {
		const struct instruction *instruction = &rows->program->code[pc];

		/* Its path depends only on the later row. */
		if (may_loop && instruction->opcode == OP_CHAR)
			continue;
		path_id path = best_successor(rows, pc, may_loop);

		if (path == NO_PATH && rows->now[pc] == NO_PATH)
			continue;
		path_share(path);
		path_release(rows->now[pc]);
		if (path != NO_PATH && is_boundary(instruction->opcode))
			path = path_prepend(path, instruction, rows->at,
			                    instruction->opcode == OP_FORGET ? NO_POSITION : rows->at);
		rows->now[pc] = path;
	}
}

void find_captures(const struct search *search)
{
	unsigned size = search->program->size;
	path_id *both = xcalloc(size, 2 * sizeof(*both));
	struct rows rows = { search->program, both, both + size, .at = search->end };

	paths_start(search);
	/* OP_MATCH, the last instruction, has a path at the end of the match alone. */
	rows.now[size - 1] = path_new(search->end);
	for (;;) {
		rows.context = context_at(search, rows.at);
		sweep(&rows, false);
		if (rows.program->has_loops)
			sweep(&rows, true);
		if (rows.at == search->from)
			break;
		path_id *spent = rows.later;

		rows.later = rows.now;
		rows.now = spent;
		rows.now[size - 1] = NO_PATH;
		rows.at = position_before(search, rows.at);
		rows.code = char_of(search, rows.at).code;
	}
	report_path(rows.now[0], search);
	release(both);
}
