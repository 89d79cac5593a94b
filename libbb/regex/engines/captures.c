/*
 * Dynamic programming, backward over the match. For each position, last first, and each instruction,
 * last first, we keep the best path to the end of the match (paths.h). A choice takes the better of
 * its two successors. Only a loop refers to an instruction not yet done, and no best path loops twice
 * without a character between: two sweeps settle it.
 *
 * The cost is the length of the match times the size of the program, in two rows of paths.
 *
 * For Perl a choice takes its first successor that has a path, and the match may end anywhere. Three
 * things differ:
 *
 * - A loop jumps only if its iteration began earlier, so there is a sweep for each depth of loops. In sweep
 *   N, the loops from level N on have begun their iterations at this position.
 * - A failure after an atomic group must not change a choice within it. So the end of the group always has
 *   a path. If the rest fails, that path is marked as failed, and the start of the group discards it.
 * - The end of the match may not be known, so only a window of the text is swept. A path that leaves the
 *   window is marked as unknown. The window doubles for as long as such a path wins.
 */
#include "libbb/regex/engines/engines.h"

#include "libbb/base/alloc.h"
#include "libbb/regex/engines/paths.h"

/* These values take the place of a path's end position. */
#define UNKNOWN_END NO_POSITION
#define FAILS_AFTER_BODY(pc) (NO_POSITION - 1 - (pc))

struct rows {
	const struct search *search;
	const struct nfa *program;
	path_id *now;   /* by instruction, at this position */
	path_id *later; /* after its character; there is no path at the end of the match */
	size_t at;
	int code;
	unsigned context;
};

static ALWAYS_INLINE bool seeks_end(const struct search *search)
{
	return is_perl(&search->program->mode) && search->end == NO_POSITION;
}

static ALWAYS_INLINE path_id best_successor(const struct rows *rows, unsigned pc, unsigned sweep)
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
		return opcode == OP_JUMP || sweep > (is_perl(&rows->program->mode) ? instruction->level : 1)
		               ? rows->now[instruction->target]
		               : NO_PATH;
	if (is_perl_opcode(opcode, OP_BODY) && next != NO_PATH && path_end(next, 0) == FAILS_AFTER_BODY(pc))
		return NO_PATH;
	return opcode != OP_ASSERT || ((instruction->contexts & rows->context) &&
	                               passes_last_line_test(rows->search, instruction, rows->at))
	               ? next
	               : NO_PATH;
}

static void make_sweep(const struct rows *rows, unsigned sweep)
{
	for (unsigned pc = rows->program->size - 1; pc--;) {
		const struct instruction *instruction = &rows->program->code[pc];

		/* Its path depends only on the later row. */
		if (sweep > 1 && instruction->opcode == OP_CHAR)
			continue;
		if (is_perl_opcode(instruction->opcode, OP_ITERATION) && sweep > instruction->level)
			continue;
		path_id path = best_successor(rows, pc, sweep);

		if (path != NO_PATH)
			path_share(path);
		else if (is_perl_opcode(instruction->opcode, OP_COMMIT))
			path = path_new(FAILS_AFTER_BODY(instruction->target));
		else if (rows->now[pc] == NO_PATH)
			continue;
		path_release(rows->now[pc]);
		if (path != NO_PATH && is_boundary(instruction->opcode))
			path = path_prepend(path, instruction, rows->at,
			                    instruction->opcode == OP_FORGET ? NO_POSITION : rows->at);
		rows->now[pc] = path;
	}
}

/*
 * Find the best path from search->from to the end. For Perl, that is the first path from the leftmost
 * start that has any.
 */
static path_id best_path(struct search *search, size_t end)
{
	const struct nfa *program = search->program;
	bool perl = is_perl(&program->mode);
	unsigned size = program->size;
	unsigned sweeps = perl ? program->levels + 1 : program->has_loops ? 2 : 1;
	path_id *both = xcalloc(size, 2 * sizeof(*both));
	struct rows rows = { search, program, both, both + size, .at = end };
	size_t from = search->from;
	path_id best = NO_PATH;

	paths_start(search);
	for (unsigned pc = 0; seeks_end(search) && end < search->text.len && pc < size; pc++)
		rows.later[pc] = path_new(UNKNOWN_END);
	/* OP_MATCH is the last instruction. */
	rows.now[size - 1] = path_new(end);
	for (;;) {
		rows.code = char_of(search, rows.at).code;
		rows.context = context_at(search, rows.at);
		for (unsigned sweep = 1; sweep <= sweeps; sweep++)
			make_sweep(&rows, sweep);
		if (perl && rows.now[0] != NO_PATH) {
			path_release(best);
			best = path_share(rows.now[0]);
			search->from = rows.at;
		}
		if (rows.at == from)
			break;
		path_id *spent = rows.later;

		rows.later = rows.now;
		rows.now = spent;
		rows.at = position_before(search, rows.at);
		if (perl)
			path_release(rows.now[size - 1]);
		rows.now[size - 1] = perl ? path_new(rows.at) : NO_PATH;
	}
	if (!perl)
		best = rows.now[0];
	release(both);
	return best;
}

enum outcome find_captures(struct search *search)
{
	size_t end = search->end;

	for (size_t window = FIRST_WINDOW_BYTES;; window *= 2) {
		if (seeks_end(search))
			end = window < search->text.len - search->from
			              ? position_before(search, search->from + window)
			              : search->text.len;
		path_id path = best_path(search, end);

		if (!seeks_end(search) || (path != NO_PATH && path_end(path, 0) != UNKNOWN_END)) {
			report_path(path, search);
			return MATCHED;
		}
		if (end == search->text.len)
			return NO_MATCH;
	}
}
