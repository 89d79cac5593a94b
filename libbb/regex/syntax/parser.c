/* What all parts of the parser need: the next character, new sets and nodes, and a way to give up. */
#include "libbb/regex/syntax/parser.h"

#include "libbb/base/alloc.h"
#include "libbb/regex/syntax/tree.h"

static const struct regex_source *current;

void refuse_through(const struct regex_source *source)
{
	current = source;
}

void refuse_regex(const char *cause)
{
	current->refuse(current->owner, cause);
	__builtin_unreachable();
}

int regex_take_char(struct regex_parser *parser)
{
	struct match_mode *mode = &parser->tree->mode;
	int code = text_take_char(&parser->rest, mode->utf8);

	if (ENABLE_FEATURE_UTF8 && code >= STRAY_BYTE)
		mode->has_byte_atoms = true;
	return code;
}

struct charset *regex_new_set(const struct regex_parser *parser, bool negated)
{
	const struct match_mode *mode = &parser->tree->mode;
	struct charset *set = xcalloc(1, sizeof(*set));

	set->negated = negated;
	set->utf8 = mode->utf8;
	set->ignore_case = mode->ignore_case;
	if (regex_has(parser->flags, REGEX_VALID_ONLY))
		set->is_valid_only = true;
	if (negated && regex_has(parser->flags, REGEX_MULTILINE)) {
		charset_add(set, '\n', '\n');
		charset_add(set, mode->line_break, mode->line_break);
	}
	return set;
}

struct node *new_node(struct regex_parser *parser, enum node_kind kind, struct node *child)
{
	struct node *node = parser->unused_node++;

	*node = (struct node){ .kind = kind, .child = child };
	return node;
}

struct node *new_assertion(struct regex_parser *parser, enum assertion contexts)
{
	struct node *node = new_node(parser, NODE_ASSERTION, NULL);

	node->contexts = contexts;
	return node;
}

struct node *new_word_assertion(struct regex_parser *parser, enum assertion contexts)
{
	note_utf8(parser);
	parser->tree->mode.sees_words = true;
	return new_assertion(parser, contexts);
}

struct node *new_set_atom(struct regex_parser *parser, const struct charset *set)
{
	struct node *node = new_node(parser, NODE_ATOM, NULL);

	node->atom.set = set;
	if (ENABLE_FEATURE_UTF8 && (set->negated || set->lists_wide_chars)) {
		note_utf8(parser);
		parser->tree->has_wide_atoms = true;
	}
	return node;
}

static const struct charset *cases_of(const struct regex_parser *parser, int letter)
{
	static struct charset *ascii_letters[1 + ENABLE_FEATURE_UTF8]['Z' - 'A' + 1];
	struct charset *wide_letter = NULL;
	bool is_ascii = !ENABLE_FEATURE_UTF8 || letter < ASCII_LIMIT;
	bool utf8 = ENABLE_FEATURE_UTF8 && parser->tree->mode.utf8;
	struct charset **set = is_ascii ? &ascii_letters[utf8][letter - 'A'] : &wide_letter;

	if (!*set) {
		*set = regex_new_set(parser, false);
		charset_add(*set, letter, letter);
		charset_finish(*set);
	}
	return *set;
}

struct node *new_literal(struct regex_parser *parser, int code)
{
	const struct match_mode *mode = &parser->tree->mode;
	struct node *node = new_node(parser, NODE_ATOM, NULL);

	node->atom.code = code;
	if (ENABLE_FEATURE_UTF8 && code >= ASCII_LIMIT && code < STRAY_BYTE)
		parser->tree->has_wide_atoms = true;
	if (regex_has(parser->flags, REGEX_IGNORE_CASE) && class_has(CLASS_ALPHA, code, mode->utf8)) {
		if (code >= ASCII_LIMIT)
			note_utf8(parser);
		node->atom.code = fold_case(code, mode->utf8);
		node->atom.set = cases_of(parser, node->atom.code);
	}
	return node;
}

/* The characters are not in the pattern, so they get nodes of their own. */
struct node *new_value(struct regex_parser *parser, struct text value)
{
	struct node *branch = new_node(parser, NODE_BRANCH, NULL);
	struct node *group = new_node(parser, NODE_GROUP, branch);
	struct node *unused_node = parser->unused_node;
	struct text rest = parser->rest;

	parser->rest = value;
	parser->unused_node = xcalloc(value.len, sizeof(struct node));
	for (struct node **piece = &branch->child; parser->rest.len; piece = &(*piece)->next)
		*piece = new_literal(parser, regex_take_char(parser));
	parser->rest = rest;
	parser->unused_node = unused_node;
	return group;
}
