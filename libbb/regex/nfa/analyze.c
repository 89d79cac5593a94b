/* Backward data-flow analysis: what holds before an instruction follows from its successors. */
#include "libbb/regex/nfa/nfa.h"

#include "libbb/base/alloc.h"

static struct byte_set no_bytes; /* not const, so that its zeros take no bytes in the file */
static const struct byte_set all_bytes = { .bits = { ~0U, ~0U, ~0U, ~0U, ~0U, ~0U, ~0U, ~0U } };

/* A group that is repeated no times has no code. */
const struct instruction *end_of_referenced_code(const struct nfa *program,
                                                 const struct instruction *reference)
{
	const struct instruction *end = &program->code[reference->target];

	while (end != reference && (end->opcode != OP_CLOSE || end->group != reference->group))
		end++;
	return end;
}

/* An atomic group or a look-around keeps its first path, even if the rest of the regex must then fail. */
static ALWAYS_INLINE bool hides_what_follows(enum opcode opcode)
{
	return is_perl_opcode(opcode, OP_COMMIT) || is_perl_opcode(opcode, OP_BACK);
}

/* A further iteration makes no path shorter, so a loop counts as its exit, which comes next. */
static void measure(const struct nfa *program, struct instruction *instruction)
{
	enum opcode opcode = instruction->opcode;
	const struct instruction *next =
		opcode == OP_JUMP ? &program->code[instruction->target] : instruction + 1;
	const struct instruction *other = is_split(opcode) ? &program->code[instruction->target] : next;

	instruction->min_length = MIN(next->min_length, other->min_length);
	if (opcode == OP_CHAR && instruction->min_length < UINT16_MAX)
		instruction->min_length++;
	instruction->is_anchored = (next->is_anchored && other->is_anchored) ||
	                           (opcode == OP_ASSERT && instruction->contexts == AT_TEXT_START);
	instruction->first_bytes = &no_bytes;
	if (hides_what_follows(opcode))
		instruction->min_length = instruction->is_anchored = 0;
}

/* True if that changed anything. */
static bool follow_groups(const struct nfa *program, struct instruction *instruction)
{
	enum opcode opcode = instruction->opcode;
	const struct instruction *next = instruction + 1;
	const struct instruction *other =
		is_jump(opcode) || is_split(opcode) ? &program->code[instruction->target] : next;
	unsigned group = 1 << instruction->group;
	unsigned live_before = instruction->live_groups;

	if (opcode == OP_JUMP)
		next = other;
	if (is_perl_opcode(opcode, OP_BODY) && is_look_around(instruction->group_kind))
		other = next + 1;
	unsigned live = next->live_groups | other->live_groups;
	/* A further iteration sets the groups within it, and those are not live at its start. */
	unsigned required =
		next->required_groups & (opcode == OP_LOOP ? other->live_groups : other->required_groups);

	if (is_reference(opcode))
		live |= group;
	/* In Perl the text need not occur twice, because a look-around can read the same text again. */
	if (opcode == OP_REFERENCE && !is_perl(&program->mode))
		required |= group;
	if (opcode == OP_OPEN || opcode == OP_FORGET)
		live &= ~group;
	instruction->live_groups = live;
	instruction->required_groups = required & live;
	return live != live_before;
}

/* An instruction with two successors has a set of its own. True if that has changed. */
static bool unite(struct instruction *instruction, const struct byte_set *one, const struct byte_set *other)
{
	bool is_new = instruction->first_bytes == &no_bytes;
	struct byte_set *set =
		is_new ? xcalloc(1, sizeof(*set)) : (struct byte_set *)instruction->first_bytes;
	bool has_grown = byte_set_merge(set, one);

	instruction->first_bytes = set;
	return byte_set_merge(set, other) || has_grown || is_new;
}

/* True if a set has changed. */
static bool follow_first_bytes(const struct nfa *program, struct instruction *instruction)
{
	enum opcode opcode = instruction->opcode;
	const struct byte_set *bytes = instruction[1].first_bytes;

	if (hides_what_follows(opcode) || (is_reference(opcode) && is_perl(&program->mode))) {
		instruction->first_bytes = &all_bytes;
		return false;
	}
	if (is_split(opcode))
		return unite(instruction, bytes, program->code[instruction->target].first_bytes);
	if (opcode == OP_RUN)
		return unite(instruction, bytes, atom_bytes(&instruction->atom, program->mode.utf8));
	if (is_reference(opcode)) {
		const struct instruction *group = &program->code[instruction->target];
		bool may_be_empty =
			opcode == OP_REFERENCE_RUN ||
			group->min_length == end_of_referenced_code(program, instruction)->min_length;

		return unite(instruction, may_be_empty ? bytes : &no_bytes, group->first_bytes);
	}
	if (opcode == OP_CHAR)
		bytes = atom_bytes(&instruction->atom, program->mode.utf8);
	else if (is_jump(opcode))
		bytes = program->code[instruction->target].first_bytes;
	else if (opcode == OP_ASSERT && instruction->contexts == AT_TEXT_END)
		bytes = &no_bytes;
	instruction->first_bytes = bytes;
	return false;
}

void nfa_analyze(struct nfa *program)
{
	struct instruction *match = program->code + program->size - 1;
	bool has_changed;

	match->first_bytes = &all_bytes;
	for (struct instruction *at = match; at != program->code;)
		measure(program, --at);
	/* Loops and references look at earlier code, so they need sweeps until nothing changes. */
	do {
		has_changed = false;
		for (struct instruction *at = match; at != program->code;) {
			has_changed |= follow_first_bytes(program, --at);
			if (ENABLE_FEATURE_FAST_BACKREFS && referenced_groups(program))
				has_changed |= follow_groups(program, at);
		}
	} while (has_changed && (program->has_loops || referenced_groups(program)));
}
