/*
 * Tree to program, by Thompson's construction. Intervals are written out, so no engine needs counters:
 *
 *   X|Y       SPLIT b; X; JUMP end; b: Y
 *   c*        RUN c
 *   (X)*      SPLIT end; a: X; AGAIN end; LOOP a; end: CLOSE
 *   (X){1,3}  X; AGAIN end; X; AGAIN end; X; end: CLOSE
 *
 * The kind of choice settles ties: one empty iteration beats none, but a further one loses.
 *
 * Perl has no ties, so its groups are no levels, and only those that capture have a CLOSE:
 *
 *   (X)*      SPLIT end; a: ITERATION; X; SPLIT end; LOOP a; end:
 *   X??       SPLIT a; JUMP end; a: X; end:
 *   (?>X)     a: BODY; X; COMMIT a
 *   (?<=X)    a: BODY; JUMP end; BACK; X; COMMIT a; end:    Only the backtracker passes the jump.
 *
 * If the length of X varies, "BACK; X" becomes this, which tries the longest first:
 *
 *   DEPART; BACK min; SPLIT b; BACK 1; SPLIT b; BACK 1; ... b: X; ARRIVE
 */
#include "libbb/regex/nfa/nfa.h"
#include "libbb/regex/syntax/tree.h"

#define TOO_BIG "regex too big" IF_FEATURE_VERBOSE_ERRORS(": the limit is 2097151 instructions")

struct compiler {
	struct nfa *program;
	struct buffer code;
	unsigned level;
	IF_FEATURE_REGEX_PERL(unsigned behind_depth;)
	unsigned group_starts[REGEX_SPANS];
};

/* Forward jumps to one place wait for it in a list, linked through their targets. */
enum { NO_JUMPS = MAX_INSTRUCTIONS + 1 };

static void compile_node(struct compiler *compiler, const struct node *node);

static ALWAYS_INLINE bool is_for_perl(const struct compiler *compiler)
{
	return is_perl(&compiler->program->mode);
}

static struct instruction *emit(struct compiler *compiler, enum opcode opcode)
{
	struct instruction *instruction = buffer_push(&compiler->code, sizeof(*instruction));

	instruction->opcode = opcode;
	instruction->level = compiler->level;
	IF_FEATURE_REGEX_PERL(instruction->behind_depth = compiler->behind_depth;)
	if (++compiler->program->size >= MAX_INSTRUCTIONS)
		refuse_regex(TOO_BIG);
	return instruction;
}

static struct instruction *emit_for(struct compiler *compiler, enum opcode opcode, const struct node *node)
{
	struct instruction *instruction = emit(compiler, opcode);

	instruction->group = node->group;
	if (is_perl_opcode(opcode, OP_ASSERT))
		instruction->needs_last_line = node->assertion_kind == END_OF_LAST_LINE;
	else if (is_perl_opcode(opcode, OP_REFERENCE))
		instruction->ignores_case = node->ignores_case;
	else if (ENABLE_FEATURE_REGEX_PERL)
		instruction->group_kind = node->group_kind;
	return instruction;
}

/* Returns the list of waiting jumps with the new one in it. */
static unsigned emit_jump(struct compiler *compiler, enum opcode opcode, unsigned waiting)
{
	emit(compiler, opcode)->target = waiting;
	return compiler->program->size - 1;
}

static void land_jumps(struct compiler *compiler, unsigned waiting)
{
	struct instruction *code = (struct instruction *)compiler->code.data;

	while (waiting != NO_JUMPS) {
		unsigned *target = &code[waiting].target;

		waiting = *target;
		*target = compiler->program->size;
	}
}

static void end_greedy_code(struct compiler *compiler)
{
	compiler->program->greedy_from = compiler->program->size;
}

static void enter_level(struct compiler *compiler)
{
	if (++compiler->level > (is_for_perl(compiler) ? MAX_LOOP_DEPTH : MAX_LEVELS))
		refuse_regex(is_for_perl(compiler) ? "repeats nested too deeply" : REGEX_TOO_DEEP);
	compiler->program->levels = MAX(compiler->program->levels, compiler->level);
}

static void leave_level(struct compiler *compiler, unsigned group)
{
	if (!is_for_perl(compiler))
		emit(compiler, OP_CLOSE)->group = group;
	compiler->level--;
}

/* Emit the code that comes before a branch of a look-behind, if the branch's length varies. */
static void depart(struct compiler *compiler, const struct node *branch)
{
	unsigned far_enough = NO_JUMPS;

	IF_FEATURE_REGEX_PERL(compiler->behind_depth++;)
	if (behind_depth(emit(compiler, OP_DEPART)) > MAX_BEHIND_DEPTH)
		refuse_regex("look-behinds nested too deeply");
	emit(compiler, OP_BACK)->length = branch->min;
	for (unsigned length = branch->min; length < branch->max; length++) {
		far_enough = emit_jump(compiler, OP_SPLIT, far_enough);
		emit(compiler, OP_BACK)->length = 1;
	}
	land_jumps(compiler, far_enough);
}

static void arrive(struct compiler *compiler)
{
	emit(compiler, OP_ARRIVE);
	IF_FEATURE_REGEX_PERL(compiler->behind_depth--;)
}

static void compile_branches(struct compiler *compiler, const struct node *group)
{
	unsigned exits = NO_JUMPS;

	for (const struct node *branch = group->child; branch; branch = branch->next) {
		unsigned choice = branch->next ? emit_jump(compiler, OP_SPLIT, NO_JUMPS) : NO_JUMPS;
		bool varies = is_look_behind(group_kind_of(group)) && branch->min != branch->max;

		if (varies)
			depart(compiler, branch);
		else if (is_look_behind(group_kind_of(group)) && branch->min)
			emit(compiler, OP_BACK)->length = branch->min;
		for (const struct node *piece = branch->child; piece; piece = piece->next)
			compile_node(compiler, piece);
		if (varies)
			arrive(compiler);
		if (branch->next) {
			exits = emit_jump(compiler, OP_JUMP, exits);
			land_jumps(compiler, choice);
			end_greedy_code(compiler);
		}
	}
	land_jumps(compiler, exits);
}

static void compile_iteration(struct compiler *compiler, const struct node *body)
{
	for (unsigned group = 1; group < REGEX_SPANS; group++)
		if (body->inner_groups >> group & 1)
			emit(compiler, OP_FORGET)->group = group;
	compile_node(compiler, body);
}

static void compile_reference(struct compiler *compiler, enum opcode opcode, const struct node *node)
{
	emit_for(compiler, opcode, node)->target = compiler->group_starts[node->group];
	compiler->program->referenced_groups |= 1 << node->group;
	end_greedy_code(compiler);
}

/* The back-reference that is all of a repeat's body, if its iterations are of one length; or NULL. */
static const struct node *lone_reference(const struct compiler *compiler, const struct node *body)
{
	if (!ENABLE_FEATURE_REGEX_BACKREFS || body->kind != NODE_GROUP || body->group || body->child->next)
		return NULL;
	const struct node *piece = body->child->child;
	bool is_lone = piece && !piece->next && piece->kind == NODE_BACK_REFERENCE;

	return is_lone && !compiler->program->mode.ignore_case && !is_for_perl(compiler) ? piece : NULL;
}

/*
 * Emit a choice between another iteration and a jump out of the repeat. Returns the list of waiting exits,
 * with the new jump in it.
 */
static unsigned emit_exit(struct compiler *compiler, enum opcode opcode, const struct node *repeat,
                          unsigned exits)
{
	if (is_for_perl(compiler))
		opcode = OP_SPLIT;
	if (is_lazy_repeat(repeat)) {
		emit_jump(compiler, OP_SPLIT, compiler->program->size + 2);
		opcode = OP_JUMP;
	}
	return emit_jump(compiler, opcode, exits);
}

static void compile_repeat(struct compiler *compiler, const struct node *repeat)
{
	const struct node *body = repeat->child;
	const struct node *reference = lone_reference(compiler, body);
	bool is_atom = body->kind == NODE_ATOM && !is_lazy_repeat(repeat);
	bool loops = repeat->max == UNBOUNDED && !is_atom && !reference;
	unsigned copies = repeat->max == UNBOUNDED ? repeat->min : repeat->max;
	unsigned exits = NO_JUMPS;
	unsigned start = 0;

	if (loops && !copies)
		copies = 1;
	if (!is_atom)
		enter_level(compiler);
	for (unsigned copy = 0; copy < copies; copy++) {
		if (copy >= repeat->min) {
			exits = emit_exit(compiler, is_atom || !copy ? OP_SPLIT : OP_AGAIN, repeat, exits);
			if (!is_atom)
				end_greedy_code(compiler);
		}
		start = compiler->program->size;
		if (is_for_perl(compiler) && !is_atom)
			emit_jump(compiler, OP_ITERATION, start + 1);
		compile_iteration(compiler, body);
		/* Refuse now what the remaining copies would only fill memory with. */
		if ((uint64_t)(compiler->program->size - start) * copies > MAX_INSTRUCTIONS)
			refuse_regex(TOO_BIG);
	}
	if (loops) {
		exits = emit_exit(compiler, OP_AGAIN, repeat, exits);
		emit(compiler, OP_LOOP)->target = start;
		end_greedy_code(compiler);
		compiler->program->has_loops = true;
	} else if (repeat->max == UNBOUNDED && reference) {
		compile_reference(compiler, OP_REFERENCE_RUN, reference);
	} else if (repeat->max == UNBOUNDED) {
		emit(compiler, OP_RUN)->atom = body->atom;
	}
	land_jumps(compiler, exits);
	if (!is_atom)
		leave_level(compiler, 0);
}

static void compile_perl_group(struct compiler *compiler, const struct node *group)
{
	unsigned start = compiler->program->size;
	unsigned skip = NO_JUMPS;
	bool is_body = group->group_kind != PLAIN_GROUP;

	if (group->group || is_body)
		emit_for(compiler, is_body ? OP_BODY : OP_OPEN, group);
	if (is_look_around(group->group_kind))
		skip = emit_jump(compiler, OP_JUMP, NO_JUMPS);
	compile_branches(compiler, group);
	if (group->group || is_body)
		emit_for(compiler, is_body ? OP_COMMIT : OP_CLOSE, group)->target = start;
	land_jumps(compiler, skip);
}

static void note_perl_features(struct nfa *program, const struct node *node)
{
	if (is_look_around(node->group_kind))
		program->has_look_around = true;
	if (is_mark(node))
		program->has_marks = true;
	if (node->group_kind == ATOMIC_GROUP || node->assertion_kind == END_OF_LAST_LINE)
		program->threads_overmatch = true;
}

static void compile_node(struct compiler *compiler, const struct node *node)
{
	if (ENABLE_FEATURE_REGEX_PERL)
		note_perl_features(compiler->program, node);
	switch (node->kind) {
	case NODE_ATOM:
		emit(compiler, OP_CHAR)->atom = node->atom;
		break;
	case NODE_ASSERTION:
		if (is_mark(node))
			emit(compiler, node->assertion_kind == SPAN_START_MARK ? OP_OPEN : OP_CLOSE);
		else
			emit_for(compiler, OP_ASSERT, node)->contexts = node->contexts;
		break;
	case NODE_BACK_REFERENCE:
		if (ENABLE_FEATURE_REGEX_BACKREFS)
			compile_reference(compiler, OP_REFERENCE, node);
		break;
	case NODE_REPEAT:
		compile_repeat(compiler, node);
		break;
	default:
		if (is_for_perl(compiler)) {
			compile_perl_group(compiler, node);
			break;
		}
		enter_level(compiler);
		if (ENABLE_FEATURE_REGEX_BACKREFS)
			compiler->group_starts[node->group] = compiler->program->size;
		if (node->group)
			emit(compiler, OP_OPEN)->group = node->group;
		compile_branches(compiler, node);
		leave_level(compiler, node->group);
	}
}

static ALWAYS_INLINE void compile(struct nfa *program, const struct tree *tree, bool must_take_text)
{
	struct compiler compiler = { .program = program };

	*program = (struct nfa){ .mode = tree->mode };
	compile_branches(&compiler, tree->root);
	if (must_take_text)
		emit(&compiler, OP_TOOK_TEXT);
	emit(&compiler, OP_MATCH);
	if (is_perl(&tree->mode))
		program->greedy_from = 0;
	program->code = (struct instruction *)compiler.code.data;
	program->needs_backtracker =
		referenced_groups(program) || has_byte_atoms(&program->mode) || has_look_around(program);
	nfa_analyze(program);
}

void nfa_compile(struct nfa *program, const struct tree *tree)
{
	compile(program, tree, false);
}

void nfa_compile_again(struct nfa *program, const struct tree *tree)
{
	compile(program, tree, true);
	program->needs_backtracker = program->code->is_anchored = true;
}
