/*
 * What Perl's regexes add to an ERE, as PCRE2 10.43 reads them for GNU grep 3.8: classes are ASCII, and $
 * is only the very end. Whatever else has a meaning there is refused, so that nothing is read in another
 * sense. parse.c has the grammar, and calls on this file at each item, group and repeat.
 *
 * The flags of the parser change as it goes. Between \Q and \E they have REGEX_FIXED.
 */
#include "libbb/regex/syntax/parser.h"

#include <limits.h>

#define RECURSION "recursion"

/* The names of the groups so far, by number. A group without a name has an empty one. */
static struct text names[REGEX_SPANS];

/*
 * Consume a group name and its closing character. Returns the number of a group so far that has this name,
 * or 0.
 */
static unsigned take_name(struct regex_parser *parser, char closing, struct text *name)
{
	unsigned group = MIN(parser->tree->group_count, REGEX_SPANS - 1);
	int c;

	*name = text_slice(parser->rest, 0, 0);
	while (is_word_char(c = perl_take_char(parser), false))
		name->len++;
	if (c != closing || !name->len || is_digit(*name->data))
		refuse_regex("bad group name");
	while (group && !text_equals(names[group], *name))
		group--;
	return group;
}

/* Consume any digits. A number that is too big stays too big to be that of a group. */
static unsigned take_group_number(struct regex_parser *parser)
{
	uint64_t number = text_take_number(&parser->rest);

	return MIN(number, UINT_MAX);
}

/*
 * Consume what follows \g or \g{. That is N or -N, or a name if there are braces. Returns the group, or 0
 * if there is none.
 */
static unsigned take_g_reference(struct regex_parser *parser, bool has_brace)
{
	unsigned next_group = parser->tree->group_count + 1;
	bool is_relative = text_take(&parser->rest, "-");
	unsigned number = take_group_number(parser);

	if (has_brace && !is_relative && !number)
		return take_name(parser, '}', names);
	if (has_brace && perl_take_char(parser) != '}')
		return 0;
	return is_relative ? next_group - MIN(number, next_group) : number;
}

/* Consume \N, if that comes next and is a back-reference, and return N; or else 0. */
static unsigned take_number_reference(struct regex_parser *parser)
{
	struct text before = parser->rest;
	unsigned number = text_take(&parser->rest, "\\") ? take_group_number(parser) : 0;

	/*
	 * A number above 9 and above the count of groups so far is an octal code, unless it starts with 8
	 * or 9.
	 */
	if (number && before.data[1] != '0' &&
	    (number <= 9 || number <= parser->tree->group_count || before.data[1] >= '8'))
		return number;
	parser->rest = before;
	return 0;
}

enum item_kind {
	ITEM_ASSERTION,
	ITEM_WORD_ASSERTION,
	ITEM_LINE_START,
	ITEM_END_OF_LAST_LINE,
	ITEM_KEEP,
	ITEM_NAMED_REFERENCE,
	ITEM_G_REFERENCE,
	ITEM_RECURSION,
	ITEM_VERB,
	ITEM_CONDITION,
	ITEM_OTHER,
};

/* How an item can start. The first row that matches counts, and the last matches anything. */
static const struct item {
	char spelling[sizeof("(?P=")];
	unsigned char kind;
	char closing;      /* ends the name or number of a reference */
	uint16_t contexts; /* in which an assertion holds */
} items[] = {
	{ "\\b", ITEM_WORD_ASSERTION, .contexts = AT_WORD_BOUNDARY },
	{ "\\B", ITEM_WORD_ASSERTION, .contexts = NOT_AT_WORD_BOUNDARY },
	{ "\\A", ITEM_ASSERTION, .contexts = AT_TEXT_START },
	{ "\\z", ITEM_ASSERTION, .contexts = AT_TEXT_END },
	{ "^", ITEM_LINE_START, .contexts = AT_PERL_LINE_START },
	{ "\\K", ITEM_KEEP, .contexts = ANYWHERE },
	{ "\\Z", ITEM_END_OF_LAST_LINE, .contexts = AT_LINE_END },
	{ "\\k<", ITEM_NAMED_REFERENCE, .closing = '>' },
	{ "\\k'", ITEM_NAMED_REFERENCE, .closing = '\'' },
	{ "\\k{", ITEM_NAMED_REFERENCE, .closing = '}' },
	{ "(?P=", ITEM_NAMED_REFERENCE, .closing = ')' },
	{ "\\g<", .kind = ITEM_RECURSION },
	{ "\\g'", .kind = ITEM_RECURSION },
	{ "\\g{", ITEM_G_REFERENCE, .closing = '}' },
	{ "\\g", .kind = ITEM_G_REFERENCE },
	{ "(*", .kind = ITEM_VERB },
	{ "(?(", .kind = ITEM_CONDITION },
	{ "", .kind = ITEM_OTHER },
};

static struct node *new_perl_assertion(struct regex_parser *parser, const struct item *item)
{
	struct node *node = new_assertion(parser, item->contexts);

	if (item->kind == ITEM_WORD_ASSERTION) {
		parser->tree->mode.sees_words = true;
	} else if (item->kind == ITEM_LINE_START && !(parser->flags & REGEX_MULTILINE)) {
		node->contexts = AT_TEXT_START;
	} else if (item->kind == ITEM_END_OF_LAST_LINE) {
		node->assertion_kind = END_OF_LAST_LINE;
	} else if (item->kind == ITEM_KEEP) {
		if (parser->flags & PERL_IN_LOOK)
			refuse_in_perl("\\K in look-around");
		parser->tree->has_keep = true;
		node->assertion_kind = SPAN_START_MARK;
	}
	return node;
}

static struct node *new_perl_reference(struct regex_parser *parser, unsigned group)
{
	if (group >= REGEX_SPANS || !(parser->closed_groups >> group & 1))
		refuse_in_perl("a reference ahead, or beyond \\9");
	struct node *node = new_back_reference(parser, group);

	node->ignores_case = parser->flags & REGEX_IGNORE_CASE;
	return node;
}

struct node *perl_parse_item(struct regex_parser *parser)
{
	const struct item *item = items;
	unsigned group;

	parser->flags &= ~PERL_AFTER_N;
	if (parser->flags & REGEX_FIXED)
		return NULL;
	while (!text_take(&parser->rest, item->spelling))
		item++;
	switch (item->kind) {
	case ITEM_VERB:
		refuse_in_perl("verbs");
	case ITEM_CONDITION:
		refuse_in_perl("conditions");
	case ITEM_RECURSION:
		refuse_in_perl(RECURSION);
	case ITEM_NAMED_REFERENCE:
		return new_perl_reference(parser, take_name(parser, item->closing, names));
	case ITEM_G_REFERENCE:
		return new_perl_reference(parser, take_g_reference(parser, item->closing == '}'));
	case ITEM_OTHER:
		group = take_number_reference(parser);
		return group ? new_perl_reference(parser, group) : perl_parse_atom(parser);
	default:
		return new_perl_assertion(parser, item);
	}
}

/* The flag that a letter in (?imsx) stands for, or 0. */
static unsigned flag_of(int letter)
{
	switch (letter) {
	case 'i':
		return REGEX_IGNORE_CASE;
	case 'm':
		return REGEX_MULTILINE;
	case 's':
		return PERL_DOT_ALL;
	case 'x':
		return PERL_SPACED;
	default:
		return 0;
	}
}

/* Consume the flags after (?, and the ) or colon that ends them. Returns true for a colon. */
static bool parse_flags(struct regex_parser *parser)
{
	bool sets = true;

	for (;;) {
		if (text_take(&parser->rest, "xx"))
			refuse_in_perl("(?xx");
		int c = perl_take_char(parser);
		unsigned flag = flag_of(c);

		if (c == ')' || c == ':')
			return c == ':';
		if (flag && sets)
			parser->flags |= flag;
		else if (flag)
			parser->flags &= ~flag;
		else if (c == '-' && sets)
			sets = false;
		else
			refuse_in_perl(is_one_of(c, "R&P+0123456789") ? RECURSION : xformat("(?%c", c));
	}
}

/* What can follow the ( of a group. The first row that matches counts, and the last matches anything. */
static const struct group_opening {
	char spelling[sizeof("?<=")];
	unsigned char kind;
	char name_closing; /* ends the name, if the group has one */
	bool has_flags;
} group_openings[] = {
	{ "?>", .kind = ATOMIC_GROUP },
	{ "?=", .kind = LOOK_AHEAD },
	{ "?!", .kind = NEGATIVE_LOOK_AHEAD },
	{ "?<=", .kind = LOOK_BEHIND },
	{ "?<!", .kind = NEGATIVE_LOOK_BEHIND },
	{ "?'", PLAIN_GROUP, .name_closing = '\'' },
	{ "?<", PLAIN_GROUP, .name_closing = '>' },
	{ "?P<", PLAIN_GROUP, .name_closing = '>' },
	{ "?", PLAIN_GROUP, .has_flags = true },
	{ "", .kind = PLAIN_GROUP },
};

enum opening perl_open_group(struct regex_parser *parser, struct node *group)
{
	const struct group_opening *opening = group_openings;
	unsigned number = parser->tree->group_count + 1;
	struct text *name = &names[number < REGEX_SPANS ? number : 0];

	while (!text_take(&parser->rest, opening->spelling))
		opening++;
	name->len = 0;
	if (opening->has_flags)
		return parse_flags(parser) ? ONLY_GROUPS : ONLY_SETS_FLAGS;
	if (opening->name_closing && take_name(parser, opening->name_closing, name))
		refuse_regex("bad group name");
	group->group_kind = opening->kind;
	if (is_look_around(opening->kind))
		parser->flags |= PERL_IN_LOOK;
	return opening->kind == PLAIN_GROUP ? CAPTURES : ONLY_GROUPS;
}

/* How many characters a node can take. Both counts stop at UNBOUNDED. */
struct lengths {
	uint32_t min, max;
};

static struct lengths lengths_of(const struct node *node)
{
	struct lengths all = { node->kind == NODE_ATOM, node->kind == NODE_ATOM };

	if (node->kind == NODE_BACK_REFERENCE)
		all.max = UNBOUNDED;
	for (const struct node *child = node->child; child && !is_look_around(node->group_kind);
	     child = child->next) {
		struct lengths part = lengths_of(child);

		if (node->kind == NODE_BRANCH)
			all = (struct lengths){ all.min + part.min, all.max + part.max };
		else if (node->kind == NODE_REPEAT)
			all = (struct lengths){ part.min * node->min, part.max * node->max };
		else if (child == node->child)
			all = part;
		else
			all = (struct lengths){ MIN(all.min, part.min), MAX(all.max, part.max) };
		all = (struct lengths){ MIN(all.min, UNBOUNDED), MIN(all.max, UNBOUNDED) };
	}
	return all;
}

void perl_close_group(struct node *group)
{
	enum { MOST_VARIABLE_LENGTH = 255 };

	if (!is_look_behind(group->group_kind))
		return;
	for (struct node *branch = group->child; branch; branch = branch->next) {
		struct lengths lengths = lengths_of(branch);

		if (lengths.max == UNBOUNDED)
			refuse_in_perl("look-behind of unbounded length");
		if (lengths.min != lengths.max && lengths.max > MOST_VARIABLE_LENGTH)
			refuse_in_perl("variable look-behind of over 255 characters");
		branch->min = lengths.min;
		branch->max = lengths.max;
	}
}

struct node *perl_end_repeat(struct regex_parser *parser, struct node *repeat)
{
	if (perl_take(parser, "?")) {
		repeat->is_lazy = true;
	} else if (perl_take(parser, "+")) {
		repeat = new_node(parser, NODE_GROUP, new_node(parser, NODE_BRANCH, repeat));
		repeat->group_kind = ATOMIC_GROUP;
	}
	return repeat;
}

/* Put a mark before the piece that the link leads to. */
static void insert_mark(struct regex_parser *parser, struct node **link, enum assertion_kind kind)
{
	struct node *mark = new_assertion(parser, ANYWHERE);

	mark->assertion_kind = kind;
	mark->next = *link;
	*link = mark;
}

static bool has_one_length(const struct node *look_behind)
{
	for (const struct node *branch = look_behind->child; branch; branch = branch->next)
		if (branch->min != branch->max || branch->min != look_behind->child->min)
			return false;
	return true;
}

/* Is there a lazy repeat that can be empty, or a branch that can be empty and is not the last? */
static bool has_empty_first_option(const struct node *node)
{
	for (; node; node = node->next) {
		bool comes_first = node->is_lazy || (node->kind == NODE_BRANCH && node->next);

		if (comes_first && !lengths_of(node).min)
			return true;
		if (!is_look_around(node->group_kind) && has_empty_first_option(node->child))
			return true;
	}
	return false;
}

/*
 * Rewrite (?<=X)Y(?=Z) as XYZ, with marks that limit the reported span to Y. The search then starts
 * earlier by the length of X. This lets every engine and prefilter use all three parts. A regex with a
 * back-reference is left alone, because X is no longer atomic and that could change its captures.
 */
void perl_finish(struct regex_parser *parser)
{
	struct tree *tree = parser->tree;
	struct node *branch = tree->root->child;
	struct node **link = &branch->child;
	struct node *first = *link;

	if (has_byte_atoms(&tree->mode))
		refuse_in_perl("invalid UTF-8");
	tree->may_prefer_empty = has_empty_first_option(tree->root);
	/* The text of a look-around must not count as taken. */
	if (regex_has(parser->flags, REGEX_TAKES_TEXT))
		return;
	if (!first || branch->next || tree->has_back_references)
		return;
	if (first->group_kind == LOOK_BEHIND && has_one_length(first)) {
		first->group_kind = PLAIN_GROUP;
		tree->mode.lead = first->child->min;
		insert_mark(parser, &first->next, SPAN_START_MARK);
	}
	while ((*link)->next)
		link = &(*link)->next;
	if ((*link)->group_kind == LOOK_AHEAD) {
		(*link)->group_kind = PLAIN_GROUP;
		insert_mark(parser, link, SPAN_END_MARK);
	}
}
