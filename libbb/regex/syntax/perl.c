/*
 * What Perl's regexes add to an ERE, as PCRE2 10.43 reads them for GNU grep 3.8: classes are ASCII, and $
 * is only the very end. Whatever else has a meaning there is refused, so that nothing is read in another
 * sense. parse.c has the grammar, and calls on this file at each item, group and repeat.
 *
 * The flags of the parser change as it goes. Between \Q and \E they have REGEX_FIXED.
 */
#include "libbb/regex/syntax/parser.h"

#define RECURSION "recursion"

/* Of the groups so far, by their numbers. Empty for one that has none. */
static struct text names[REGEX_SPANS];

/* Consume a name and what closes it, as that of the next group. Returns the first group that has it. */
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

/* After \g or \g{: N or -N, or in braces a name. Returns the group, or else 0. */
static uint64_t take_g_reference(struct regex_parser *parser, bool has_brace)
{
	unsigned next_group = parser->tree->group_count + 1;
	bool is_relative = text_take(&parser->rest, "-");
	uint64_t number = text_take_number(&parser->rest);

	if (has_brace && !is_relative && !number)
		return take_name(parser, '}', names);
	if (has_brace && perl_take_char(parser) != '}')
		return 0;
	return is_relative ? next_group - MIN(number, next_group) : number;
}

/* Consume \N, if that comes next and is a back-reference, and return N; or else 0. */
static uint64_t take_number_reference(struct regex_parser *parser)
{
	struct text before = parser->rest;
	uint64_t number = text_take(&parser->rest, "\\") ? text_take_number(&parser->rest) : 0;

	/* Beyond 9 and the groups so far, a number that can be octal is. */
	if (number && before.data[1] != '0' &&
	    (number <= 9 || number <= parser->tree->group_count || before.data[1] >= '8'))
		return number;
	parser->rest = before;
	return 0;
}

/* How the items start that are neither atoms nor groups, with their strings in the same order. */
enum item {
	BOUNDARY = 1,
	NO_BOUNDARY,
	TEXT_START,
	TEXT_END,
	LINE_START,
	KEEP,
	LAST_LINE_END,
	K_ANGLE,
	K_QUOTE,
	K_BRACE,
	P_EQUALS,
	G_ANGLE,
	G_QUOTE,
	G_BRACE,
	G_PLAIN,
	VERB,
	CONDITION
};

#define ITEMS                               \
	"\\b\0\\B\0\\A\0\\z\0^\0\\K\0\\Z\0" \
	"\\k<\0\\k'\0\\k{\0(?P=\0"          \
	"\\g<\0\\g'\0\\g{\0\\g\0"           \
	"(*\0(?(\0"

static struct node *new_perl_assertion(struct regex_parser *parser, enum item item)
{
	static const uint16_t contexts[] = { [BOUNDARY] = AT_WORD_BOUNDARY,
		                             NOT_AT_WORD_BOUNDARY,
		                             AT_TEXT_START,
		                             AT_TEXT_END,
		                             AT_PERL_LINE_START,
		                             ANYWHERE,
		                             AT_LINE_END };

	if (item == LINE_START && !(parser->flags & REGEX_MULTILINE))
		item = TEXT_START;
	if (item == KEEP && (parser->flags & PERL_IN_LOOK))
		refuse_in_perl("\\K in look-around");
	struct node *node = new_assertion(parser, contexts[item]);

	if (item == KEEP)
		parser->tree->has_keep = true;
	if (item <= NO_BOUNDARY)
		parser->tree->mode.sees_words = true;
	if (item >= KEEP)
		node->manner = item == KEEP ? STARTS_SPAN : IN_LAST_LINE;
	return node;
}

struct node *perl_parse_item(struct regex_parser *parser)
{
	parser->flags &= ~PERL_AFTER_N;
	if (parser->flags & REGEX_FIXED)
		return NULL;
	enum item item = text_take_one_of(&parser->rest, ITEMS);
	uint64_t group;

	if (item >= VERB)
		refuse_in_perl(item == VERB ? "verbs" : "conditions");
	if (item >= G_BRACE)
		group = take_g_reference(parser, item == G_BRACE);
	else if (item >= G_ANGLE)
		refuse_in_perl(RECURSION);
	else if (item >= K_ANGLE)
		group = take_name(parser, ">'})"[item - K_ANGLE], names);
	else if (item)
		return new_perl_assertion(parser, item);
	else if (!(group = take_number_reference(parser)))
		return perl_parse_atom(parser);
	if (group >= REGEX_SPANS || !(parser->closed_groups >> group & 1))
		refuse_in_perl("a reference ahead, or beyond \\9");
	struct node *node = new_back_reference(parser, group);

	if (parser->flags & REGEX_IGNORE_CASE)
		node->manner = IN_ANY_CASE;
	return node;
}

/* After (?, up to a ) or a colon. True for the colon. */
static bool parse_flags(struct regex_parser *parser)
{
	static const char letters[] = "imsx";
	static const unsigned flags[] = { REGEX_IGNORE_CASE, REGEX_MULTILINE, PERL_DOT_ALL, PERL_SPACED };
	bool sets = true;

	for (;;) {
		if (text_take(&parser->rest, "xx"))
			refuse_in_perl("(?xx");
		int c = perl_take_char(parser);
		const char *letter = find_in(letters, c);

		if (c == ')' || c == ':')
			return c == ':';
		if (letter && sets)
			parser->flags |= flags[letter - letters];
		else if (letter)
			parser->flags &= ~flags[letter - letters];
		else if (c == '-' && sets)
			sets = false;
		else
			refuse_in_perl(is_one_of(c, "R&P+0123456789") ? RECURSION : xformat("(?%c", c));
	}
}

enum opening perl_open_group(struct regex_parser *parser, struct node *group)
{
	/* The first are in the order of enum manner. */
	enum { QUOTE = NOT_BEHIND + 1, ANGLE, P_ANGLE, FLAGS };
	unsigned opening = text_take_one_of(&parser->rest, "?>\0?=\0?!\0?<=\0?<!\0?'\0?<\0?P<\0?\0");
	unsigned number = parser->tree->group_count + 1;
	struct text *name = &names[number < REGEX_SPANS ? number : 0];

	name->len = 0;
	if (opening == FLAGS)
		return parse_flags(parser) ? ONLY_GROUPS : ONLY_SETS_FLAGS;
	if (opening >= QUOTE && take_name(parser, opening == QUOTE ? '\'' : '>', name))
		refuse_regex("bad group name");
	if (!opening || opening >= QUOTE)
		return CAPTURES;
	group->manner = opening;
	if (is_look(opening))
		parser->flags |= PERL_IN_LOOK;
	return ONLY_GROUPS;
}

/* How many characters a node can take. From UNBOUNDED on they are not counted. */
struct lengths {
	uint32_t min, max;
};

static struct lengths lengths_of(const struct node *node)
{
	struct lengths all = { node->kind == NODE_ATOM, node->kind == NODE_ATOM };

	if (node->kind == NODE_BACK_REFERENCE)
		all.max = UNBOUNDED;
	for (const struct node *child = node->child; child && !is_look(node->manner); child = child->next) {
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

	if (group->manner != BEHIND && group->manner != NOT_BEHIND)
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
		repeat->manner = LAZY;
	} else if (perl_take(parser, "+")) {
		repeat = new_node(parser, NODE_GROUP, new_node(parser, NODE_BRANCH, repeat));
		repeat->manner = ATOMIC;
	}
	return repeat;
}

/* Put a mark before the piece that the link leads to. */
static void insert_mark(struct regex_parser *parser, struct node **link, enum manner manner)
{
	struct node *mark = new_assertion(parser, ANYWHERE);

	mark->manner = manner;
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

/* Is there a lazy repeat that can be empty, or such a branch before another? */
static bool has_empty_first_option(const struct node *node)
{
	for (; node; node = node->next) {
		bool comes_first = node->manner == LAZY || (node->kind == NODE_BRANCH && node->next);

		if (comes_first && !lengths_of(node).min)
			return true;
		if (!is_look(node->manner) && has_empty_first_option(node->child))
			return true;
	}
	return false;
}

/*
 * (?<=X)Y(?=Z) is XYZ, with a span that has only Y, for a search that starts earlier by the length of X.
 * Then every engine and prefilter knows all three. A back-reference could tell that X is no longer atomic.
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
	if (first->manner == BEHIND && has_one_length(first)) {
		first->manner = PLAINLY;
		tree->mode.lead = first->child->min;
		insert_mark(parser, &first->next, STARTS_SPAN);
	}
	while ((*link)->next)
		link = &(*link)->next;
	if ((*link)->manner == AHEAD) {
		(*link)->manner = PLAINLY;
		insert_mark(parser, link, ENDS_SPAN);
	}
}
