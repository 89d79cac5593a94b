#include "libbb/regex/small_plan.h"

enum { SHORTEST_FACTOR = 2 };

/* An atom with a code and a set is a letter in either case. */
static ALWAYS_INLINE void set_factor(struct factor *factor, const struct instruction *first)
{
	for (unsigned offset = 0; offset < factor->len; offset++) {
		const struct atom *atom = &first[offset].atom;

		factor->places[atom->code] |= 1 << offset;
		if (atom->set)
			factor->places[atom->code | CASE_BIT] |= 1 << offset;
		else
			factor->only_bytes[offset] = (char)atom->code;
	}
}

/* An instruction is on every path unless one before it jumps past it. */
void small_plan_make(struct small_plan *plan, const struct nfa *program)
{
	const struct instruction *code = program->code;
	unsigned furthest_target = 0;
	unsigned bytes = 0;
	unsigned row = 0; /* of plain bytes, up to here */
	unsigned longest = 0, longest_start = 0;

	for (unsigned pc = 0; code[pc].opcode != OP_MATCH; pc++) {
		const struct instruction *at = &code[pc];
		bool is_required = pc >= furthest_target;
		bool is_byte = is_required && at->opcode == OP_CHAR &&
		               atom_wide(&at->atom, program->mode.utf8) == WIDE_NONE;

		if (is_split(at->opcode) || is_jump(at->opcode))
			furthest_target = MAX(furthest_target, at->target);
		plan->ends_at_text_end =
			is_required && at->opcode == OP_ASSERT && at->contexts == AT_TEXT_END;
		bytes += is_byte;
		row = is_byte && at->atom.code ? row + 1 : 0;
		if (row > longest && row <= LONGEST_FACTOR) {
			longest = row;
			longest_start = pc + 1 - row;
		}
	}
	/* An anchored regex may fail sooner than a scan can. */
	if (longest >= SHORTEST_FACTOR && !code->is_anchored) {
		plan->factor.len = longest;
		plan->starts_with_factor = !longest_start;
		set_factor(&plan->factor, code + longest_start);
	}
	unsigned anchors =
		(code->opcode == OP_ASSERT && code->contexts == AT_TEXT_START) + plan->ends_at_text_end;

	plan->is_fixed = bytes + anchors + 1 == program->size && bytes < UINT16_MAX &&
	                 (anchors || bytes <= MAX(plan->factor.len, 1));
}

bool small_plan_narrow(const struct small_plan *plan, struct search *search)
{
	struct text text = search->text;

	/* In a text that is too short, this is past the end. */
	if (plan->is_fixed && plan->ends_at_text_end) {
		search->from = MAX(search->from, text.len - search->program->code->min_length);
		return true;
	}
	if (!plan->factor.len)
		return true;
	size_t at = search->from + scan_factor(text_slice(text, search->from, text.len), &plan->factor);

	if (plan->starts_with_factor)
		search->from = at;
	return at < text.len;
}

enum outcome fixed_search(const struct search *search)
{
	size_t end = search->from;

	for (const struct instruction *at = search->program->code; at->opcode != OP_MATCH; at++)
		if (at->opcode == OP_CHAR && !byte_set_has(at->first_bytes, search->text.data[end++]))
			return NO_MATCH;
	if (search->count)
		search->spans[0] = (struct span){ search->from, end };
	return MATCHED;
}
