#include "libbb/regex/fast/plan.h"

#include "libbb/base/alloc.h"

static bool ends_at_text_end(const struct node *node)
{
	if (node->kind != NODE_GROUP)
		return node->kind == NODE_ASSERTION && node->contexts == AT_TEXT_END;
	for (const struct node *branch = node->child; branch; branch = branch->next) {
		const struct node *last = branch->child;

		while (last && last->next)
			last = last->next;
		if (!last || !ends_at_text_end(last))
			return false;
	}
	return true;
}

static bool has_bounded_length(const struct nfa *program)
{
	for (unsigned pc = 0; pc < program->size; pc++)
		if (program->code[pc].opcode == OP_RUN)
			return false;
	return !program->has_loops;
}

static bool has_anchors(const struct nfa *program)
{
	for (const struct instruction *at = program->code; at->opcode != OP_MATCH; at++)
		if (at->opcode == OP_ASSERT &&
		    (at->contexts == AT_TEXT_START || at->contexts == AT_TEXT_END ||
		     at->contexts == AT_LINE_START || at->contexts == AT_LINE_END ||
		     (ENABLE_FEATURE_REGEX_PERL && at->contexts == AT_PERL_LINE_START)))
			return true;
	return false;
}

/* After a leading .* has failed, so has every later start. */
static bool starts_with_anything(const struct greedy *greedy)
{
	return greedy && greedy->leading_run == 0 && greedy->pieces[0].kind == PIECE_RUN_ANY;
}

static bool is_selective(const struct prefilter *prefilter)
{
	return prefilter->chance <= CERTAIN / SELECTIVE_SPACING;
}

COLD struct plan *plan_new(const struct regex_source *source, const struct nfa *program)
{
	struct plan *plan = xcalloc(1, sizeof(*plan));
	struct tree tree;
	bool is_anchored = program->code->is_anchored;

	tree_parse(&tree, source);
	struct prefilter required = prefilter_for_match(&tree);
	struct prefilter *starts = &plan->starts.prefilter;

	*starts = prefilter_for_start(&tree);
	for (int byte = 0; byte < BYTE_VALUES; byte++)
		plan->starts.first_bytes[byte] = byte_set_has(program->code->first_bytes, byte);
	/*
	 * If an atom can match one byte of a character, a match can start inside a character. Only the
	 * backtracker can run from there.
	 */
	if (!has_byte_atoms(&tree.mode)) {
		plan->has_rare_starts = is_selective(starts);
		plan->greedy = greedy_build(&tree, source->pattern.len);
	}
	if (plan->greedy)
		plan->literal = literal_of(plan->greedy, starts);
	plan->has_anchors = has_anchors(program);
	plan->is_bounded = plan->greedy && plan->greedy->bound != UNBOUNDED_ATTEMPTS;
	plan->is_best_backward = ENABLE_FEATURE_REGEX_CACHE && !is_anchored &&
	                         (!plan->has_rare_starts || has_bounded_length(program)) &&
	                         !starts_with_anything(plan->greedy) && !needs_backtracker(program) &&
	                         ends_at_text_end(tree.root);
	release(tree.root);
	/* An anchored regex may fail sooner than a scan can. */
	if (is_selective(&required) && !is_anchored && !plan->is_best_backward &&
	    required.chance < starts->chance)
		plan->required = required;
	else
		release(required.set);
	return plan;
}

static COLD void add_line_filter(struct plan *plan, const struct regex_source *source, char delimiter)
{
	struct tree tree;

	tree_parse(&tree, source);
	plan->lines = prefilter_for_lines(&tree, delimiter);
	plan->has_line_filter = true;
	release(tree.root);
}

const struct prefilter *plan_line_filter(struct plan *plan, const struct regex_source *source,
                                         char delimiter)
{
	if (!plan->has_line_filter)
		add_line_filter(plan, source, delimiter);
	return &plan->lines;
}

size_t rule_out_by_prefilter(const struct prefilter *filter, struct text lines)
{
	/*
	 * The scan starts at the delimiter before the block, so it returns one more than the offset
	 * of a window in the block. That is still in the window's line, and in the next line if the
	 * window starts with the delimiter that stands for ^.
	 */
	struct text with_delimiter = { lines.data - 1, lines.len + 1 };
	size_t found = prefilter_next(filter, with_delimiter, 0);

	return MIN(found, lines.len);
}
