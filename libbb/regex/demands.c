/* One walk over the pieces that every match passes, in their order. */
#include "libbb/regex/demands.h"

#include "libbb/base/alloc.h"
#include "libbb/regex/syntax/tree.h"
#include "libbb/text/utf8.h"

enum {
	SHORTEST_STRING = 2,
	/* Without intervals, a pattern of this length is within every limit of the compiler. */
	LONGEST_SIMPLE_PATTERN = 500,
};

struct walk {
	struct demands *demands;
	bool utf8, wants_bytes;
	size_t string_start;          /* of the string that is being collected */
	bool is_at_start;             /* no character has been passed since a ^ */
	const struct atom *last_atom; /* that takes the character just before this point; or NULL */
};

static void demand_byte(struct walk *walk, enum byte_place place, const struct atom *atom)
{
	if (!walk->wants_bytes)
		return;
	struct byte_demand *demand = buffer_push(&walk->demands->bytes, sizeof(*demand));

	*demand = (struct byte_demand){ place, *atom_bytes(atom, walk->utf8) };
	/* The set has only the bytes that start a character, and the last byte may be a later one. */
	if (atom_wide(atom, walk->utf8) != WIDE_NONE)
		for (unsigned byte = ASCII_LIMIT; byte < BYTE_VALUES; byte++)
			byte_set_add(&demand->set, byte);
}

static void end_string(struct walk *walk)
{
	struct buffer *strings = &walk->demands->strings;

	if (strings->len - walk->string_start < SHORTEST_STRING)
		strings->len = walk->string_start;
	else
		buffer_append_byte(strings, '\0');
	walk->string_start = strings->len;
}

/* Nothing is known of the text that a piece takes here. */
static void pass_unknown(struct walk *walk)
{
	end_string(walk);
	walk->is_at_start = false;
	walk->last_atom = NULL;
}

/* Is it one character, or an ASCII letter in its two cases? */
static bool is_plain(const struct atom *atom, bool utf8)
{
	if (!atom->set)
		return atom->code < STRAY_BYTE;
	return atom->code && atom_wide(atom, utf8) == WIDE_NONE;
}

static void pass_atom(struct walk *walk, const struct atom *atom)
{
	struct buffer *strings = &walk->demands->strings;
	size_t start = strings->len;

	demand_byte(walk, walk->is_at_start ? FIRST_BYTE : ANY_BYTE, atom);
	walk->is_at_start = false;
	walk->last_atom = atom;
	if (!is_plain(atom, walk->utf8)) {
		end_string(walk);
		return;
	}
	append_char(strings, atom->code, walk->utf8);
	for (; start < strings->len; start++)
		strings->data[start] = (char)loose_byte(strings->data[start]);
}

static void pass_piece(struct walk *walk, const struct node *piece)
{
	if (piece->kind == NODE_ATOM) {
		pass_atom(walk, &piece->atom);
	} else if (piece->kind == NODE_ASSERTION) {
		walk->is_at_start |= piece->contexts == AT_TEXT_START;
		if (piece->contexts == AT_TEXT_END && walk->last_atom)
			demand_byte(walk, LAST_BYTE, walk->last_atom);
	} else if (piece->kind == NODE_GROUP && !piece->child->next) {
		for (const struct node *inner = piece->child->child; inner; inner = inner->next)
			pass_piece(walk, inner);
	} else if (piece->kind == NODE_REPEAT && piece->min && piece->child->kind == NODE_ATOM) {
		pass_atom(walk, &piece->child->atom);
		end_string(walk);
	} else {
		pass_unknown(walk);
	}
}

static bool has_interval(const struct node *node)
{
	for (; node; node = node->next)
		if ((node->kind == NODE_REPEAT &&
		     (node->min > 1 || (node->max > 1 && node->max != UNBOUNDED))) ||
		    has_interval(node->child))
			return true;
	return false;
}

static bool is_assertion(const struct node *piece, enum assertion contexts)
{
	return piece && piece->kind == NODE_ASSERTION && piece->contexts == contexts;
}

/* Is the regex c, ^c or c$, for an atom c that takes one byte? */
static bool tests_one_byte(const struct tree *tree)
{
	const struct node *piece = tree->root->child->child;
	bool is_anchored = is_assertion(piece, AT_TEXT_START);

	if (is_anchored)
		piece = piece->next;
	if (tree->root->child->next || !piece || piece->kind != NODE_ATOM ||
	    atom_wide(&piece->atom, tree->mode.utf8) != WIDE_NONE)
		return false;
	return !piece->next ||
	       (!is_anchored && is_assertion(piece->next, AT_TEXT_END) && !piece->next->next);
}

void find_demands(struct demands *demands, const struct regex_source *source, bool wants_bytes)
{
	struct owner owner = { 0 };
	struct tree tree;

	allocate_for(&owner);
	tree_parse(&tree, source);
	allocate_for(NULL);
	struct walk walk = { .demands = demands, .utf8 = tree.mode.utf8, .wants_bytes = wants_bytes };

	demands->strings.len = demands->bytes.len = 0;
	pass_piece(&walk, tree.root);
	end_string(&walk);
	buffer_append_byte(&demands->strings, '\0');
	demands->is_exact = tests_one_byte(&tree);
	demands->is_simple = source->pattern.len <= LONGEST_SIMPLE_PATTERN && !has_interval(tree.root) &&
	                     !tree.has_back_references && !has_byte_atoms(&tree.mode);
	demands->group_count = tree.group_count;
	release_owned(&owner);
}
