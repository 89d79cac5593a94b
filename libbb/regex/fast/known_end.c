/*
 * Some choices give up a character that their first option took: a run as it shrinks, or the way
 * round an atom. Something else then has to take it, and the levels that close before that can
 * happen end sooner than they did. So only the levels outside those are at stake. In ([a-z]+ ?)+
 * that is the whole repeat, and once it reaches the end, no word need be tried in two parts.
 */
#include "libbb/regex/fast/known_end.h"

#include "libbb/alloc.h"
#include "libbb/regex/fast/atoms.h"

/* Tests build with 1. */
#ifndef STUDIES_AT_ONCE
#define STUDIES_AT_ONCE 0
#endif

enum {
	LARGEST_STUDIED = 256,
	TOLERATED_RUNAWAYS = 8,
	RUNAWAY_WEIGHT = 16,
};

struct study {
	const struct program *program;
	bool (*takes)[BYTE_VALUES]; /* by instruction: the bytes that can start its character */
	unsigned giver;             /* the atom whose character is given up */
	unsigned at_stake;
	uint16_t most_open[LARGEST_STUDIED]; /* the most levels with which each has been reached */
};

static bool overlap(const bool *one, const bool *other)
{
	for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
		if (one[byte] && other[byte])
			return true;
	return false;
}

/* Go on without a character, while so many of the levels around the choice are still open. */
static void follow(struct study *study, unsigned pc, unsigned open)
{
	const struct instruction *instruction = &study->program->code[pc];
	enum opcode opcode = instruction->opcode;

	if (open <= study->most_open[pc] || opcode == OP_MATCH)
		return;
	study->most_open[pc] = open;
	if (opcode <= OP_RUN && overlap(study->takes[pc], study->takes[study->giver]))
		study->at_stake = MAX(study->at_stake, open - 1);
	if (opcode == OP_CLOSE)
		open = MIN(open, instruction->level);
	if (opcode != OP_ONE && opcode != OP_JUMP)
		follow(study, pc + 1, open);
	if (opcode >= OP_JUMP)
		follow(study, instruction->target, open);
}

static uint16_t *find_levels_at_stake(const struct program *program)
{
	uint16_t *levels = xcalloc(program->size, sizeof(*levels));
	bool(*takes)[BYTE_VALUES] = xcalloc(program->size, sizeof(*takes));
	const struct instruction *code = program->code;

	for (unsigned pc = 0; pc < program->size; pc++)
		if (code[pc].opcode <= OP_RUN)
			atom_mark_first_bytes(&code[pc].atom, program->reading.utf8, takes[pc]);
	for (unsigned pc = 0; pc < program->size; pc++) {
		bool is_run = code[pc].opcode == OP_RUN;
		struct study study = { program, takes, .giver = pc + !is_run };

		if (is_run || (code[pc].opcode == OP_ENTER && code[pc + 1].opcode == OP_ONE))
			follow(&study, is_run ? pc + 1 : code[pc].target, code[pc].level + 1);
		else
			study.at_stake = code[pc].level;
		levels[pc] = study.at_stake;
	}
	release(takes);
	return levels;
}

void find_groups_to(struct known_end *known, struct search *search, size_t end)
{
	bool tries = known->runaways <= TOLERATED_RUNAWAYS * RUNAWAY_WEIGHT;

	if (!known->levels_at_stake && (known->runaways || STUDIES_AT_ONCE) &&
	    search->program->size <= LARGEST_STUDIED)
		known->levels_at_stake = find_levels_at_stake(search->program);
	known->runaways -= known->runaways != 0;
	known->end = end;
	search->known_end = known;
	if (tries && backtrack_search(search, WHILE_LINEAR) == MATCHED)
		return;
	if (tries)
		known->runaways += RUNAWAY_WEIGHT;
	find_groups(search, end);
}
