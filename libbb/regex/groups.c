/*
 * POSIX groups in linear time, by walking backward over a known match.
 *
 * Which way is best from a given instruction and position does not depend on how one got there. So
 * for each position, last first, and each instruction, last first, we keep a record of the best way
 * on to the end of the match: where it leaves each enclosing level, and what it captures. A choice
 * takes the better record of its two successors (program.h). Only a loop refers to an instruction
 * not yet done, and no best way loops twice without a character between: two sweeps settle it.
 *
 * The cost is the length of the match times the size of the program, in two rows of records.
 */
#include "libbb/alloc.h"
#include "libbb/regex/program.h"

/* A record is an array: ALIVE, the end of each level from 1, then a start and an end per group. */
enum { ALIVE = 0 };

#define UNDECIDED SIZE_MAX

struct walk {
	const struct program *program;
	size_t width;  /* of a record */
	size_t *now;   /* the records at this position */
	size_t *later; /* those after its character; all dead at the end of the match */
	size_t at;
	int code;
	unsigned context;
	unsigned group_count;
	bool may_loop;
};

static size_t *span_in(const struct walk *walk, size_t *record, unsigned group)
{
	return record + 1 + walk->program->levels + (size_t)2 * group;
}

static HOT_INLINE const size_t *if_alive(const struct walk *walk, const size_t *row, unsigned pc)
{
	const size_t *record = row + pc * walk->width;

	return record[ALIVE] ? record : NULL;
}

static bool ends_later(const size_t *ends, const size_t *other, unsigned level)
{
	for (unsigned i = 1; i <= level; i++)
		if (ends[i] != other[i])
			return ends[i] > other[i];
	return false;
}

static const size_t *better(const size_t *first, const size_t *second, unsigned level)
{
	return !first || (second && ends_later(second, first, level)) ? second : first;
}

static const size_t *best_successor(const struct walk *walk, unsigned pc)
{
	const struct instruction *instruction = &walk->program->code[pc];
	const size_t *next = if_alive(walk, walk->now, pc + 1);
	const size_t *other = NULL;

	switch (instruction->opcode) {
	case OP_ONE:
	case OP_RUN:
		if (atom_accepts(&instruction->atom, walk->code))
			other = if_alive(walk, walk->later, pc + (instruction->opcode == OP_ONE));
		return instruction->opcode == OP_ONE ? other : better(other, next, instruction->level);
	case OP_ASSERT:
		return instruction->contexts & walk->context ? next : NULL;
	case OP_JUMP:
		return if_alive(walk, walk->now, instruction->target);
	case OP_SKIP:
		return better(if_alive(walk, walk->now, instruction->target), next, instruction->level);
	case OP_LOOP:
	case OP_ENTER:
		if (instruction->opcode == OP_ENTER || walk->may_loop)
			other = if_alive(walk, walk->now, instruction->target);
		return better(next, other, instruction->level);
	default:
		return next;
	}
}

/* Going backward, the last iteration comes first: once a group has a start, it is settled. */
static void note_boundary(const struct walk *walk, const struct instruction *instruction, size_t *record)
{
	if (instruction->opcode == OP_CLOSE)
		record[instruction->level] = walk->at;
	if (!instruction->group || instruction->group >= walk->group_count)
		return;
	size_t *span = span_in(walk, record, instruction->group);

	if (span[0] != UNDECIDED)
		return;
	if (instruction->opcode != OP_OPEN)
		span[1] = walk->at;
	if (instruction->opcode != OP_CLOSE)
		span[0] = walk->at;
}

static void sweep(const struct walk *walk)
{
	for (unsigned pc = walk->program->size - 1; pc--;) {
		const size_t *successor = best_successor(walk, pc);
		size_t *record = walk->now + pc * walk->width;

		record[ALIVE] = false;
		if (!successor)
			continue;
		for (size_t i = 0; i < walk->width; i++)
			record[i] = successor[i];
		note_boundary(walk, &walk->program->code[pc], record);
	}
}

void find_groups(const struct program *program, const struct search *search)
{
	struct span match = search->spans[0];
	size_t width = 1 + program->levels + (size_t)2 * search->count;
	size_t *rows = xcalloc((size_t)2 * program->size, width * sizeof(size_t));
	struct walk walk = { program,   width,
		             rows,      rows + program->size * width,
		             match.end, .group_count = search->count };
	size_t match_record = (program->size - 1) * width;

	/* OP_MATCH, the last instruction, is alive at the end of the match alone. */
	for (size_t i = 0; i < width; i++)
		walk.now[match_record + i] = UNDECIDED;
	for (;;) {
		walk.context = context_at(&program->reading, search->text, walk.at);
		walk.may_loop = false;
		sweep(&walk);
		walk.may_loop = program->has_loops;
		if (walk.may_loop)
			sweep(&walk);
		if (walk.at == match.start)
			break;
		size_t *spent = walk.later;

		walk.later = walk.now;
		walk.now = spent;
		walk.now[match_record + ALIVE] = false;
		walk.at = char_before(search->text, walk.at, program->reading.utf8);
		walk.code = char_at(search->text, walk.at, program->reading.utf8).code;
	}
	for (unsigned group = 1; group < search->count; group++) {
		const size_t *span = span_in(&walk, walk.now, group);

		search->spans[group] =
			span[0] == UNDECIDED ? (struct span){ 0, 0 } : (struct span){ span[0], span[1] };
	}
	release(rows);
}
