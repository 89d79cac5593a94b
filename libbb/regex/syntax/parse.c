/*
 * Pattern to tree, by recursive descent:
 *
 *   group = branch { "|" branch }    branch = { piece }    piece = item { repeat }
 *
 * A BRE and an ERE differ in which operators take a backslash, and in where * ^ $ are special.
 * Perl's regex is an ERE with what perl.c adds.
 */
#include "libbb/base/alloc.h"
#include "libbb/process/message.h"
#include "libbb/process/named_value.h"
#include "libbb/regex/syntax/parser.h"

enum { MUSL_MAX_COUNT = 255 };

struct bounds {
	uint16_t min, max;
};

static struct node **parse_branches(struct regex_parser *parser, struct node **end);

static ALWAYS_INLINE bool is_extended(const struct regex_parser *parser)
{
	return regex_has(parser->flags, REGEX_EXTENDED);
}

static ALWAYS_INLINE bool reads_perl(const struct regex_parser *parser)
{
	return regex_has(parser->flags, REGEX_PERL);
}

static ALWAYS_INLINE bool is_for_regcomp(const struct regex_parser *parser)
{
	return regex_has(parser->flags, REGEX_REGCOMP);
}

/* Does this dialect give a meaning to \c? Then it has to be built in. */
static ALWAYS_INLINE bool is_gnu_operator(struct regex_parser *parser, int c)
{
	if (!is_one_of(c, parser->operators))
		return false;
	refuse_regex_if(MISSING(FEATURE_REGEX_GNU, BEYOND_POSIX));
	return true;
}

/* Consume one of ( ) { } | + ? if it comes next as an operator. */
static bool take_operator(struct regex_parser *parser, char c)
{
	const char escaped[] = { '\\', c, '\0' };
	const char *spelling = is_extended(parser) ? &escaped[1] : escaped;
	struct text rest = parser->rest;

	if (regex_has(parser->flags, REGEX_FIXED) || !text_take(&rest, spelling))
		return false;
	if (regex_has(parser->flags, REGEX_PLAN9) && c == '{')
		return false;
	if (!is_extended(parser) && is_one_of(c, "|+?") && !is_gnu_operator(parser, c))
		return false;
	parser->rest = rest;
	return true;
}

static bool operator_follows(struct regex_parser *parser, char c)
{
	struct text before = parser->rest;
	bool follows = take_operator(parser, c);

	parser->rest = before;
	return follows;
}

static bool branch_ends(struct regex_parser *parser)
{
	if (reads_perl(parser))
		perl_skip_ignored(parser);
	return !parser->rest.len || operator_follows(parser, '|') ||
	       (parser->depth && operator_follows(parser, ')'));
}

/* \w \W \s \S, and musl's \d \D */
static struct node *new_shorthand(struct regex_parser *parser, int letter)
{
	struct charset *set = regex_new_set(parser, false);
	bool is_word = letter == 'w' || letter == 'W';
	bool is_digits = (REGEX_FLAGS_BUILT & REGEX_MUSL) && is_one_of(letter, "dD");

	set->negated = letter == 'W' || letter == 'S' || (is_digits && letter == 'D');
	charset_add(set, MEMBER_CLASS, is_word ? CLASS_ALNUM : is_digits ? CLASS_DIGIT : CLASS_SPACE);
	if (is_word)
		charset_add(set, '_', '_');
	charset_finish(set);
	return new_set_atom(parser, set);
}

static struct node *new_gnu_operator(struct regex_parser *parser, int c)
{
	static const struct word_assertion {
		char spelling;
		uint16_t contexts;
	} word_assertions[] = {
		{ '<', AT_WORD_START },    { '>', AT_WORD_END },          { 'b', AT_WORD_BOUNDARY },
		{ 'y', AT_WORD_BOUNDARY }, { 'B', NOT_AT_WORD_BOUNDARY },
	};

	for (const struct word_assertion *row = word_assertions;
	     row < word_assertions + ARRAY_SIZE(word_assertions); row++)
		if (c == row->spelling)
			return new_word_assertion(parser, row->contexts);
	if (c == '`' || c == '\'')
		return new_assertion(parser, c == '`' ? AT_TEXT_START : AT_TEXT_END);
	return new_shorthand(parser, c);
}

static struct node *parse_escape(struct regex_parser *parser)
{
	if (!parser->rest.len)
		refuse_regex("regex ends in a backslash");
	int c = regex_take_char(parser);

	if (c >= '1' && c <= '9' && !regex_has(parser->flags, REGEX_PLAN9) &&
	    !(is_for_regcomp(parser) && is_extended(parser))) {
		if (is_extended(parser))
			refuse_regex_if(MISSING(FEATURE_REGEX_GNU, BEYOND_POSIX));
		return new_back_reference(parser, c - '0');
	}
	bool is_musl = regex_has(parser->flags, REGEX_MUSL);

	if (is_musl && is_one_of(c, "dD"))
		return new_shorthand(parser, c);
	/* As anchors these differ from ^ and $ only in multi-line mode, which musl's users lack. */
	if (is_musl && is_one_of(c, "`'") && !regex_has(parser->flags, REGEX_MULTILINE))
		return new_literal(parser, c);
	/* These three come here in an ERE, or in a BRE with nothing to repeat: as characters. */
	bool is_character = is_one_of(c, "|+?");

	if (!(is_character && is_extended(parser)) && is_gnu_operator(parser, c) && !is_character)
		return new_gnu_operator(parser, c);
	return new_literal(parser, is_musl ? musl_escaped_char(parser, c) : c);
}

/* Returns NULL for a group that only sets flags, such as (?i). */
static struct node *parse_group(struct regex_parser *parser)
{
	struct node *group = new_node(parser, NODE_GROUP, NULL);
	unsigned outer_flags = parser->flags;
	enum opening opening = reads_perl(parser) ? perl_open_group(parser, group) : CAPTURES;
	unsigned number = opening == CAPTURES ? ++parser->tree->group_count : REGEX_SPANS;
	unsigned closed_before = parser->closed_groups;

	if (opening == ONLY_SETS_FLAGS)
		return NULL;
	if (++parser->depth > REGEX_MAX_DEPTH)
		refuse_regex(REGEX_TOO_DEEP);
	parse_branches(parser, &group->child);
	parser->depth--;
	if (!take_operator(parser, ')'))
		refuse_regex("unmatched ( in regex");
	/* In Perl no iteration drops what an earlier one has captured. */
	if (!reads_perl(parser))
		group->inner_groups = parser->closed_groups & ~closed_before;
	if (number < REGEX_SPANS) {
		group->group = number;
		parser->closed_groups |= 1 << number;
	}
	if (ENABLE_FEATURE_REGEX_PERL) {
		parser->flags = outer_flags;
		perl_close_group(group);
	}
	return group;
}

/* [[:<:]] and [[:>:]], after the first bracket; otherwise NULL. */
static struct node *parse_word_bracket(struct regex_parser *parser)
{
	if (regex_has(parser->flags, REGEX_PLAN9 | REGEX_REGCOMP))
		return NULL;
	bool is_start = text_take(&parser->rest, "[:<:]]");

	if (!is_start && !text_take(&parser->rest, "[:>:]]"))
		return NULL;
	refuse_regex_if(MISSING(FEATURE_REGEX_WORD_BRACKETS, BEYOND_POSIX));
	return new_word_assertion(parser, is_start ? AT_WORD_START : AT_WORD_END);
}

/* A group that captures nothing. Its characters are not in the pattern, so they get nodes of their own. */
static struct node *new_value(struct regex_parser *parser, struct text value)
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

static struct node *parse_plain_item(struct regex_parser *parser, bool starts_branch)
{
	bool multiline = regex_has(parser->flags, REGEX_MULTILINE);
	unsigned no_start = regex_has(parser->flags, REGEX_NOT_BOL) ? AT_TEXT_START : 0;
	unsigned no_end = regex_has(parser->flags, REGEX_NOT_EOL) ? AT_TEXT_END : 0;
	int c = regex_take_char(parser);

	if (regex_has(parser->flags, REGEX_FIXED))
		return new_literal(parser, c);
	if (c == '\\')
		return parse_escape(parser);
	if (c == '^' && (is_extended(parser) || starts_branch))
		return new_assertion(parser, (multiline ? AT_LINE_START : AT_TEXT_START) & ~no_start);
	if (c == '$' && (is_extended(parser) || branch_ends(parser)))
		return new_assertion(parser, (multiline ? AT_LINE_END : AT_TEXT_END) & ~no_end);
	if (c == '[') {
		struct node *boundary = parse_word_bracket(parser);

		return boundary ? boundary : new_set_atom(parser, regex_parse_bracket(parser));
	}
	if (c == '.') {
		struct charset *any = regex_new_set(parser, true);

		charset_finish(any);
		return new_set_atom(parser, any);
	}
	return new_literal(parser, c);
}

/* Perl allows blanks around each number of an interval. */
static ALWAYS_INLINE void skip_blanks_in_interval(struct regex_parser *parser)
{
	while (reads_perl(parser) && (text_take(&parser->rest, " ") || text_take(&parser->rest, "\t")))
		continue;
}

/* The bounds of an interval, after its opening brace. False if it is malformed. */
static bool parse_interval(struct regex_parser *parser, struct bounds *bounds)
{
	skip_blanks_in_interval(parser);
	const char *start = parser->rest.data;
	uint64_t low = text_take_number(&parser->rest);
	uint64_t high = low;
	bool has_low = parser->rest.data != start;
	bool is_open = false;

	skip_blanks_in_interval(parser);
	if (text_take(&parser->rest, ",")) {
		skip_blanks_in_interval(parser);
		is_open = !parser->rest.len || !is_digit(*parser->rest.data);
		high = is_open ? low : text_take_number(&parser->rest);
		skip_blanks_in_interval(parser);
	}
	if (reads_perl(parser) && is_open && !has_low)
		return false;
	if (is_for_regcomp(parser) && (!has_low || high > MUSL_MAX_COUNT))
		return false;
	if (parser->rest.data == start || !take_operator(parser, '}'))
		return false;
	if (high < low)
		refuse_regex("maximum below minimum in { }");
	if (high > REGEX_MAX_COUNT)
		refuse_regex("count above 32767 in { }");
	*bounds = (struct bounds){ low, is_open ? UNBOUNDED : high };
	return true;
}

/* Consume a repeat operator, if one comes next. */
static bool parse_repeat(struct regex_parser *parser, struct bounds *bounds)
{
	if (reads_perl(parser))
		perl_skip_ignored(parser);
	struct text before = parser->rest;

	*bounds = (struct bounds){ take_operator(parser, '+') ? 1 : 0, UNBOUNDED };
	if (bounds->min || (!regex_has(parser->flags, REGEX_FIXED) && text_take(&parser->rest, "*")))
		return true;
	bounds->max = 1;
	if (take_operator(parser, '?'))
		return true;
	if (!take_operator(parser, '{'))
		return false;
	if (parse_interval(parser, bounds))
		return true;
	if (ENABLE_FEATURE_NAMED_VALUES)
		refuse_regex_if(misplaced_value(parser->rest));
	if (!is_extended(parser) || !regex_has(parser->flags, REGEX_TOLERANT | REGEX_PERL) ||
	    (reads_perl(parser) && (parser->flags & PERL_AFTER_N)))
		refuse_regex(parser->rest.len ? "invalid count in { }" : "unterminated { in regex");
	parser->rest = before;
	return false;
}

/* Is the repeat that the text starts with spelled as {,2} or {1, 2}? */
static bool is_loose_interval(struct text repeat)
{
	if (!text_take(&repeat, "{"))
		return false;
	if (text_take(&repeat, ","))
		return true;
	text_take_number(&repeat);
	text_take(&repeat, ",");
	text_take_number(&repeat);
	return !text_take(&repeat, "}");
}

static struct node *parse_item(struct regex_parser *parser, bool starts_branch)
{
	bool is_tolerant = regex_has(parser->flags, REGEX_TOLERANT);
	struct text before = parser->rest;
	const struct named_value *value =
		ENABLE_FEATURE_NAMED_VALUES ? take_named_value(&parser->rest) : NULL;
	struct bounds bounds;

	if (value)
		return new_value(parser, text_of(value->text));
	struct node *item = reads_perl(parser) ? perl_parse_item(parser) : NULL;

	if (item)
		return item;
	if (take_operator(parser, '('))
		return parse_group(parser);
	if (!(is_extended(parser) && (is_tolerant || regex_has(parser->flags, REGEX_POSIX | REGEX_MUSL))) &&
	    take_operator(parser, ')'))
		refuse_regex("unmatched ) in regex");
	/* With nothing before it, a repeat is text in a BRE. POSIX leaves that open for an interval. */
	bool refuses_repeat = is_extended(parser) || (is_for_regcomp(parser) && *before.data != '*');
	bool refuses_interval = !is_tolerant && regex_has(parser->flags, REGEX_POSIX);

	if (refuses_repeat ? !parse_repeat(parser, &bounds)
	                   : !(refuses_interval && take_operator(parser, '{')))
		return parse_plain_item(parser, starts_branch);
	/* Like Perl, take { 1, 2 } at the start of a regex as text. */
	if (reads_perl(parser) && is_loose_interval(before)) {
		parser->rest = before;
		return parse_plain_item(parser, starts_branch);
	}
	if (!is_tolerant)
		refuse_regex("nothing to repeat in regex");
	parser->rest = before;
	return new_node(parser, NODE_GROUP, new_node(parser, NODE_BRANCH, NULL));
}

/*
 * Can the piece be the child of a repeat as it is, or must it be wrapped in a group? A repeated atom
 * becomes OP_RUN, which backtracks by whole characters. That is wrong for an atom such as \xa9 in UTF-8,
 * which may have matched one byte of a character.
 */
static bool can_be_repeated(const struct node *piece)
{
	const struct atom *atom = &piece->atom;

	if (piece->kind != NODE_ATOM)
		return piece->kind == NODE_GROUP;
	return !ENABLE_FEATURE_UTF8 ||
	       !(atom->set ? atom->set->lists_stray_bytes : atom->code >= STRAY_BYTE);
}

/*
 * To grep -E, a { that starts no interval is plain text. Like GNU grep, refuse {} and {1,2,3} all the
 * same.
 */
static void refuse_botched_interval(struct text rest)
{
	unsigned commas = 0;

	if (!text_take(&rest, "{"))
		return;
	bool is_empty = text_take(&rest, "}");

	for (text_take_number(&rest); text_take(&rest, ","); text_take_number(&rest))
		commas++;
	if (is_empty || commas > 1)
		refuse_regex("invalid count in { }");
}

static ALWAYS_INLINE bool is_small_letter_or_digit(char byte)
{
	return (byte >= 'a' && byte <= 'z') || is_digit(byte);
}

/* Most of a pattern is often names. Within one there is no operator to look for. */
static bool is_within_name(const struct regex_parser *parser)
{
	return ENABLE_FEATURE_REGEX_QUICK_PARSE && !reads_perl(parser) && parser->rest.len > 1 &&
	       is_small_letter_or_digit(parser->rest.data[0]) &&
	       is_small_letter_or_digit(parser->rest.data[1]);
}

static struct node *parse_piece(struct regex_parser *parser, bool starts_branch)
{
	unsigned closed_before = parser->closed_groups;
	const char *start = parser->rest.data;
	struct node *piece = parse_item(parser, starts_branch);
	bool repeats_anchors = is_extended(parser) && regex_has(parser->flags, REGEX_TOLERANT | REGEX_MUSL);
	struct bounds bounds;

	if (ENABLE_FEATURE_REGEX_PERL && !piece)
		return NULL;
	/* In musl's BRE, only a * that follows ^ is text. */
	if (is_for_regcomp(parser) && !(*start == '^' && parser->rest.len && *parser->rest.data == '*'))
		repeats_anchors = true;
	while ((piece->kind != NODE_ASSERTION || repeats_anchors) && parse_repeat(parser, &bounds)) {
		/* In musl an anchor has to hold even if it may be repeated no times. */
		if (regex_has(parser->flags, REGEX_MUSL) && piece->kind == NODE_ASSERTION)
			continue;
		if (!can_be_repeated(piece)) {
			piece = new_node(parser, NODE_GROUP, new_node(parser, NODE_BRANCH, piece));
			piece->inner_groups = parser->closed_groups & ~closed_before;
		}
		if (piece->atom.code >= ASCII_LIMIT)
			note_utf8(parser);
		piece = new_node(parser, NODE_REPEAT, piece);
		piece->min = bounds.min;
		piece->max = bounds.max;
		if (reads_perl(parser))
			return perl_end_repeat(parser, piece);
	}
	if (regex_has(parser->flags, REGEX_CHECKS_BRACES) && is_extended(parser) &&
	    !is_one_of(*start, "*+?{") && piece->kind != NODE_ASSERTION &&
	    !regex_has(parser->flags, REGEX_FIXED))
		refuse_botched_interval(parser->rest);
	return piece;
}

/* Add branches to the end of a list, and return its new end. */
static struct node **parse_branches(struct regex_parser *parser, struct node **end)
{
	unsigned closed_before = parser->closed_groups;
	unsigned closed_in_any = 0;

	do {
		struct node *branch = *end = new_node(parser, NODE_BRANCH, NULL);

		/* In Perl, an earlier iteration may have taken another branch. */
		if (!reads_perl(parser))
			parser->closed_groups = closed_before;
		for (struct node **piece = &branch->child;
		     is_within_name(parser) || !branch_ends(parser);) {
			*piece = is_within_name(parser) ? new_literal(parser, regex_take_char(parser))
			                                : parse_piece(parser, piece == &branch->child);
			if (!ENABLE_FEATURE_REGEX_PERL || *piece)
				piece = &(*piece)->next;
		}
		closed_in_any |= parser->closed_groups;
		end = &branch->next;
	} while (take_operator(parser, '|'));
	parser->closed_groups = closed_in_any;
	return end;
}

/* Each line numbers its own groups from 1; a match goes through only one line. */
static void parse_list(struct regex_parser *parser, struct node *group)
{
	struct text list = parser->rest;
	struct node **end = &group->child;

	for (size_t at = 0, stop; at <= list.len; at = stop + 1) {
		for (stop = at; stop < list.len && list.data[stop] != '\n';)
			stop++;
		parser->rest = text_slice(list, at, stop);
		parser->tree->group_count = parser->closed_groups = 0;
		end = parse_branches(parser, end);
	}
}

/* Make the root match only between two assertions. */
static void confine(struct regex_parser *parser, struct node *before, struct node *after)
{
	struct node *root = parser->tree->root;

	before->next = new_node(parser, NODE_GROUP, root->child);
	before->next->next = after;
	root->child = new_node(parser, NODE_BRANCH, before);
}

static void parse_as(struct tree *tree, const struct regex_source *source, bool utf8)
{
	/* A repeat of a repeat takes the most: itself, a group and a branch. */
	enum { NODES_PER_BYTE = 3, EXTRA_NODES = 8 };
	unsigned flags = source->flags;
	bool perl = regex_has(flags, REGEX_PERL);
	size_t size;

	if (__builtin_mul_overflow(source->pattern.len + EXTRA_NODES, NODES_PER_BYTE * sizeof(struct node),
	                           &size))
		die_out_of_memory();
	struct regex_parser parser = { source->pattern, flags, source->operators, .tree = tree,
		                       .unused_node = xrealloc(NULL, size) };
	*tree = (struct tree){ .root = new_node(&parser, NODE_GROUP, NULL) };
	tree->mode.utf8 = utf8;
	tree->mode.ignore_case = regex_has(flags, REGEX_IGNORE_CASE) && !perl;
	if (perl)
		tree->mode.is_perl = true;
	IF_FEATURE_REGCOMP(tree->mode.marks_unset_groups = is_for_regcomp(&parser);)
	tree->mode.line_break = regex_has(flags, REGEX_NUL_LINES) ? '\0' : '\n';
	if (regex_has(flags, REGEX_LIST))
		parse_list(&parser, tree->root);
	else
		parse_branches(&parser, &tree->root->child);
	if (regex_has(flags, REGEX_WHOLE_LINE))
		confine(&parser, new_assertion(&parser, AT_TEXT_START),
		        new_assertion(&parser, AT_TEXT_END));
	else if (regex_has(flags, REGEX_WHOLE_WORD))
		confine(&parser, new_word_assertion(&parser, NOT_AFTER_WORD),
		        new_word_assertion(&parser, NOT_BEFORE_WORD));
	if (perl)
		perl_finish(&parser);
	else if (FAVOURS_SPEED && ENABLE_REGEX_BUILTIN && !tree->has_back_references &&
	         !regex_has(flags, REGEX_KEEP_TREE))
		tree_flatten_repeats(tree->root);
}

void tree_parse(struct tree *tree, const struct regex_source *source)
{
	/* libc and Perl read all of a regex as characters, or all of it as bytes. */
	bool may_mix = ENABLE_REGEX_BUILTIN && !regex_has(source->flags, REGEX_KEEP_TREE);

	refuse_through(source);
	parse_as(tree, source, utf8_locale());
	/* Where nothing else needs characters, as in [\x80-\xff], every engine can run it on bytes. */
	if (has_byte_atoms(&tree->mode) && !(may_mix && (tree->has_wide_atoms || tree->mode.sees_words))) {
		release(tree->root);
		parse_as(tree, source, false);
	}
}
