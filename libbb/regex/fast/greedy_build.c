/* Tree to pieces, and what can be known in advance about where a run may usefully end. */
#include "libbb/base/alloc.h"
#include "libbb/regex/fast/greedy.h"

struct builder {
	struct greedy greedy;
	struct buffer pieces;
	int count;
	int joinable; /* the last piece, if no group starts or ends after it; or NO_PIECE */
	int span_end; /* the piece after the mark that ends the span; or NO_PIECE */
	size_t nodes_left;
};

static bool add_node(struct builder *builder, const struct node *node);

static struct piece *piece_at(const struct builder *builder, int index)
{
	return (struct piece *)builder->pieces.data + index;
}

static struct piece *new_piece(struct builder *builder, enum piece_kind kind)
{
	struct piece *piece = buffer_push(&builder->pieces, sizeof(*piece));

	piece->kind = kind;
	builder->joinable = builder->count++;
	return piece;
}

static struct piece *joinable_piece(const struct builder *builder, enum piece_kind kind)
{
	if (builder->joinable == NO_PIECE || piece_at(builder, builder->joinable)->kind != kind)
		return NULL;
	return piece_at(builder, builder->joinable);
}

/* Every run starts as PIECE_CHAR_RUN, and [0-9][0-9]* becomes one. */
static void add_run(struct builder *builder, const struct atom *atom, size_t min, size_t max)
{
	struct piece *piece = joinable_piece(builder, PIECE_CHAR_RUN);
	const struct byte_set *bytes = atom_bytes(atom, builder->greedy.mode.utf8);

	if (!piece || !same_atom(&piece->atom, atom)) {
		piece = new_piece(builder, PIECE_CHAR_RUN);
		piece->atom = *atom;
		for (int byte = 0; byte < BYTE_VALUES; byte++)
			piece->accepts[byte] = byte_set_has(bytes, byte);
	}
	piece->min += min;
	piece->max = max == UNBOUNDED || piece->max == SIZE_MAX ? SIZE_MAX : piece->max + max;
}

static void add_literal(struct builder *builder, int code)
{
	struct piece *piece = joinable_piece(builder, PIECE_LITERAL);

	if (!piece)
		piece = new_piece(builder, PIECE_LITERAL);
	append_char(&piece->literal, code, builder->greedy.mode.utf8);
	piece->accepts[(unsigned char)piece->literal.data[0]] = true;
	piece->min = piece->max = piece->literal.len;
}

static bool add_group(struct builder *builder, const struct node *group)
{
	int first = builder->count;

	if (group->child->next)
		return false;
	if (group->group)
		builder->joinable = NO_PIECE;
	for (const struct node *piece = group->child->child; piece; piece = piece->next)
		if (!add_node(builder, piece))
			return false;
	if (group->group) {
		builder->joinable = NO_PIECE;
		builder->greedy.groups[group->group].first = first;
		builder->greedy.groups[group->group].after = builder->count;
	}
	return true;
}

static bool add_repeat(struct builder *builder, const struct node *repeat)
{
	if (repeat->child->kind == NODE_ATOM) {
		add_run(builder, &repeat->child->atom, repeat->min, repeat->max);
		return true;
	}
	if (repeat->min != repeat->max || !repeat->min)
		return false;
	for (unsigned i = 0; i < repeat->min; i++)
		if (!add_node(builder, repeat->child))
			return false;
	return true;
}

/* A back-reference gets a copy of where its group is now: a later iteration may move it. */
static void add_back_reference(struct builder *builder, unsigned group)
{
	struct piece *piece = new_piece(builder, PIECE_BACK_REFERENCE);

	piece->source = builder->greedy.groups[group];
}

/* If a group has one branch with one piece, returns that piece. Otherwise returns NULL. */
static const struct node *lone_piece(const struct node *group)
{
	const struct node *piece = group->child->child;

	return group->child->next || !piece || piece->next ? NULL : piece;
}

/*
 * Add a node that only Perl has, or return false if the matcher cannot run it. It can run a mark, a
 * look-around at one atom, and a repeat of one atom that is possessive, or lazy with no maximum.
 */
static bool add_perl_node(struct builder *builder, const struct node *node)
{
	enum group_kind group_kind = node->group_kind;
	bool lazy = node->is_lazy;

	builder->joinable = NO_PIECE;
	if (node->assertion_kind == SPAN_START_MARK) {
		builder->greedy.groups[0].first = builder->count;
		return true;
	}
	if (node->assertion_kind == SPAN_END_MARK) {
		builder->span_end = builder->count;
		return true;
	}
	if (node->kind == NODE_GROUP && !(node = lone_piece(node)))
		return false;
	if (is_look_around(group_kind) && node->kind == NODE_ATOM)
		new_piece(builder, PIECE_ASSERTION)->atom = node->atom;
	else if (node->kind == NODE_REPEAT && node->child->kind == NODE_ATOM &&
	         (lazy ? node->max == UNBOUNDED : group_kind == ATOMIC_GROUP && !node->is_lazy))
		add_run(builder, &node->child->atom, node->min, lazy ? node->min : node->max);
	else
		return false;
	piece_at(builder, builder->joinable)->group_kind = group_kind;
	piece_at(builder, builder->joinable)->is_lazy = lazy;
	builder->joinable = NO_PIECE;
	return true;
}

static ALWAYS_INLINE bool is_perl_node(const struct node *node)
{
	return ENABLE_FEATURE_REGEX_PERL &&
	       (node->group_kind != PLAIN_GROUP || node->assertion_kind != PLAIN_ASSERTION ||
	        node->is_lazy || node->ignores_case);
}

static bool add_node(struct builder *builder, const struct node *node)
{
	if (builder->count >= MOST_PIECES - 1 || !builder->nodes_left--)
		return false;
	if (is_perl_node(node))
		return add_perl_node(builder, node);
	switch (node->kind) {
	case NODE_ATOM:
		if (node->atom.set)
			add_run(builder, &node->atom, 1, 1);
		else
			add_literal(builder, node->atom.code);
		return true;
	case NODE_ASSERTION:
		new_piece(builder, node->contexts == AT_TEXT_START ? PIECE_TEXT_START
		                   : node->contexts == AT_TEXT_END ? PIECE_TEXT_END
		                                                   : PIECE_ASSERTION)
			->contexts = node->contexts;
		return true;
	case NODE_BACK_REFERENCE:
		if (ENABLE_FEATURE_REGEX_BACKREFS)
			add_back_reference(builder, node->group);
		return !builder->greedy.mode.ignore_case;
	case NODE_REPEAT:
		return add_repeat(builder, node);
	default:
		return add_group(builder, node);
	}
}

/* How many bytes have this value in the table; *last is the last of them. */
static unsigned count_bytes(const bool table[BYTE_VALUES], bool value, int *last)
{
	unsigned count = 0;

	for (int byte = 0; byte < BYTE_VALUES; byte++) {
		if (table[byte] == value) {
			count++;
			*last = byte;
		}
	}
	return count;
}

/* Count bytes and not characters wherever that gives the same end. */
static void choose_run_kind(struct piece *piece, bool utf8)
{
	enum wide wide = atom_wide(&piece->atom, utf8);
	int refused = 0;
	unsigned refusals = count_bytes(piece->accepts, false, &refused);

	piece->takes_all_wide = wide == WIDE_ALL;
	piece->takes_any = !refusals;
	piece->is_scanned = refusals <= 1;
	if (wide == WIDE_SOME || (wide == WIDE_ALL && (piece->min > 1 || piece->max != SIZE_MAX)))
		return;
	piece->stop = (char)refused;
	piece->kind = piece->min == 1 && piece->max == 1 ? PIECE_BYTE
	              : refusals == 0                    ? PIECE_RUN_ANY
	              : refusals == 1                    ? PIECE_RUN_TO
	                                                 : PIECE_BYTE_RUN;
}

/*
 * After a run gives a character back, the following pieces have to start with that character. Were
 * they all empty instead, they would have matched before: unless an assertion decides, or the text
 * of a group. The same goes for what follows a lazy run that has taken more. Returns whether there is any
 * such character.
 */
static bool find_retries(struct piece *piece)
{
	int only = NO_BYTE;

	for (const struct piece *next = piece + 1; next->kind != PIECE_MATCH; next++) {
		bool is_unknown = next->kind == PIECE_TEXT_START || next->kind == PIECE_ASSERTION ||
		                  next->kind == PIECE_BACK_REFERENCE;

		for (int byte = 0; byte < BYTE_VALUES; byte++)
			piece->retries[byte] |= (piece->accepts[byte] || is_lazy(piece)) &&
			                        (is_unknown || next->accepts[byte]);
		if (next->min || is_unknown || next->kind == PIECE_TEXT_END)
			break;
	}
	unsigned count = count_bytes(piece->retries, true, &only);

	piece->only_retry = count == 1 ? only : NO_BYTE;
	return count != 0;
}

static bool is_run(const struct piece *piece)
{
	return piece->kind != PIECE_LITERAL && piece->max;
}

static bool cannot_fail(const struct piece *piece)
{
	if (piece->kind == PIECE_TEXT_END)
		return piece[-1].kind == PIECE_RUN_ANY && piece[-1].max == SIZE_MAX;
	return is_run(piece) && !piece->min;
}

/* This assumes that no piece gives characters back. */
static enum bound bound_of(const struct piece *first)
{
	if (first->kind == PIECE_TEXT_START)
		return ONE_ATTEMPT_AT_START;
	if (!first->max)
		return first->kind == PIECE_MATCH ? SHORT_FAILURES : UNBOUNDED_ATTEMPTS;
	const struct piece *next = first + 1;

	while (cannot_fail(next))
		next++;
	if (next->kind == PIECE_MATCH && first->min <= (is_run(first) ? 1 : WINDOW_MAX))
		return SHORT_FAILURES;
	if (is_run(first) && first[1].kind == PIECE_TEXT_END && first[2].kind == PIECE_MATCH)
		return ONE_ATTEMPT_AT_END;
	return UNBOUNDED_ATTEMPTS;
}

static void study_pieces(struct greedy *greedy, bool has_back_references)
{
	int choice = NO_PIECE;
	int first = 0;

	for (int i = 0; i == 0 || greedy->pieces[i - 1].kind != PIECE_MATCH; i++) {
		struct piece *piece = &greedy->pieces[i];

		piece->previous_choice = choice;
		if (piece->kind != PIECE_CHAR_RUN)
			continue;
		choose_run_kind(piece, greedy->mode.utf8);
		bool gives_back = piece->min < piece->max && group_kind_of_piece(piece) != ATOMIC_GROUP;

		if (((gives_back || is_lazy(piece)) && find_retries(piece)) || is_lazy(piece))
			choice = i;
	}
	while (greedy->pieces[first].kind == PIECE_ASSERTION)
		first++;
	bool is_unlimited = greedy->pieces[first].max == SIZE_MAX || is_lazy(&greedy->pieces[first]);

	greedy->leading_run = is_unlimited && !has_back_references ? first : NO_PIECE;
	greedy->finds_best = !has_back_references || choice == NO_PIECE || is_perl(&greedy->mode);
	if (choice == NO_PIECE && !has_back_references)
		greedy->bound = bound_of(greedy->pieces);
}

struct greedy *greedy_build(const struct tree *tree, size_t pattern_len)
{
	enum { MOST_REPEATED_NODES = 4096 };
	struct builder builder = { .greedy.mode = tree->mode,
		                   .joinable = NO_PIECE,
		                   .span_end = NO_PIECE,
		                   .nodes_left = pattern_len + MOST_REPEATED_NODES };

	if (!add_node(&builder, tree->root)) {
		for (int i = 0; i < builder.count; i++)
			buffer_release(&piece_at(&builder, i)->literal);
		buffer_release(&builder.pieces);
		return NULL;
	}
	struct greedy *greedy = xcalloc(1, sizeof(*greedy));

	builder.greedy.groups[0].after = ENABLE_FEATURE_REGEX_PERL && builder.span_end != NO_PIECE
	                                         ? builder.span_end
	                                         : builder.count;
	new_piece(&builder, PIECE_MATCH);
	*greedy = builder.greedy;
	greedy->pieces = piece_at(&builder, 0);
	study_pieces(greedy, tree->has_back_references);
	return greedy;
}
