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
	if (is_perl(mode))
		set->folds_simply = parser->flags & REGEX_IGNORE_CASE;
	if (regex_has(parser->flags, REGEX_VALID_ONLY))
		set->is_valid_only = true;
	if (negated && regex_has(parser->flags, REGEX_MULTILINE) && !is_perl(mode)) {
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
	struct charset *unshared = NULL;
	bool is_shared = (!ENABLE_FEATURE_UTF8 || letter < ASCII_LIMIT) && !is_perl(&parser->tree->mode);
	bool utf8 = ENABLE_FEATURE_UTF8 && parser->tree->mode.utf8;
	struct charset **set = is_shared ? &ascii_letters[utf8][letter - 'A'] : &unshared;

	if (!*set) {
		struct charset *cases = regex_new_set(parser, false);

		(is_perl(&parser->tree->mode) ? charset_add_perl : charset_add)(cases, letter, letter);
		charset_finish(cases);
		if (is_shared) {
			disown(cases);
			disown(cases->members.data);
		}
		*set = cases;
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
		node->atom.code = is_perl(mode) && code >= ASCII_LIMIT ? code : fold_case(code, mode->utf8);
		node->atom.set = cases_of(parser, node->atom.code);
	}
	return node;
}

struct node *new_back_reference(struct regex_parser *parser, unsigned group)
{
	struct node *node = new_node(parser, NODE_BACK_REFERENCE, NULL);

	refuse_regex_if(MISSING(FEATURE_REGEX_BACKREFS, IN_POSIX));
	if (!(parser->closed_groups >> group & 1))
		refuse_regex(REGEX_NO_SUCH_GROUP);
	node->group = group;
	parser->tree->has_back_references = true;
	return node;
}

int regex_take_code(struct regex_parser *parser, int base, unsigned most_digits)
{
	int limit = ENABLE_FEATURE_UTF8 && parser->tree->mode.utf8 ? STRAY_BYTE : BYTE_VALUES;
	int code = 0;

	for (; most_digits && parser->rest.len && digit_value(*parser->rest.data) < base && code < limit;
	     most_digits--)
		code = code * base + digit_value(regex_take_char(parser));
	bool is_surrogate = code >= 0xd800 && code <= 0xdfff;

	if (code >= limit || is_surrogate)
		refuse_regex(REGEX_BAD_CODE);
	return code;
}
