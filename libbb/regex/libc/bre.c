/* It is a BRE because musl has back-references only there, and \| as well. */
#include "libbb/regex/libc/bre.h"

#include "libbb/regex/syntax/tree.h"

enum {
	LIBC_MAX_COUNT = 255,
	MAX_ATOM_COUNT = 4 * LIBC_MAX_COUNT, /* regcomp's memory grows with its square */
};

struct writer {
	struct bre *bre;
	const struct match_mode *mode;
	unsigned depth;
	/*
	 * musl takes a group for empty while a group around it is open, unless that one ends the regex.
	 * hidden_groups has a bit for each such group.
	 */
	unsigned hidden_groups;
	bool ends_regex; /* of the piece that is being written */
};

static void write_branches(struct writer *writer, const struct node *group, unsigned prefix);

int libc_byte(const struct match_mode *mode, int byte)
{
	if (byte == mode->line_break)
		return '\n';
	if (byte == '\0' || byte == '\n')
		return DISPLACED;
	return byte == DISPLACED ? '\0' : byte;
}

static void put(struct writer *writer, const char *string)
{
	buffer_append(&writer->bre->text, text_of(string));
}

static void put_char(struct writer *writer, int code)
{
	append_char(&writer->bre->text, code, writer->mode->utf8);
}

static void put_range(struct writer *writer, int first, int last)
{
	put_char(writer, first);
	if (last > first) {
		put(writer, "-");
		put_char(writer, last);
	}
}

static void open_group(struct writer *writer, unsigned group)
{
	put(writer, "\\(");
	writer->bre->group_count++;
	if (group)
		writer->bre->numbers[group] = writer->bre->group_count;
}

static void write_literal(struct writer *writer, int code)
{
	if (!code)
		refuse_regex("\\x19 in a regex" BEYOND_LIBC);
	if (is_one_of(code, ".*[^$\\"))
		put(writer, "\\");
	put_char(writer, code);
}

/* White space is spelled out: by its name it would take \n, which may stand for NUL. */
static void write_wide_class(struct writer *writer, enum char_class class)
{
	enum { LAST_SPACE = 0x3000 };

	if (class != CLASS_SPACE && class != CLASS_BLANK) {
		buffer_format(&writer->bre->text, "[:%s:]", class_name(class));
		return;
	}
	for (int code = ASCII_LIMIT; code <= LAST_SPACE; code++)
		if (class_has(class, code, true))
			put_char(writer, code);
}

static void write_wide_members(struct writer *writer, const struct charset *set)
{
	size_t count;
	const struct member *members = charset_members(set, &count);

	for (size_t i = 0; i < count; i++) {
		if (members[i].first == MEMBER_CLASS)
			write_wide_class(writer, members[i].last);
		else if (members[i].last >= ASCII_LIMIT)
			put_range(writer, MAX(members[i].first, ASCII_LIMIT), members[i].last);
	}
	if (set->has_wide_cases && byte_set_has(&set->bytes, 'I') != set->negated)
		put_char(writer, DOTLESS_I);
	if (set->has_wide_cases && byte_set_has(&set->bytes, 'S') != set->negated)
		put_char(writer, LONG_S);
}

/* What goes between the brackets, but for the characters that have to come last. */
static void write_list(struct writer *writer, const struct charset *set, const bool *listed)
{
	if (listed[']'])
		put(writer, "]");
	for (int first = 1, end; first < BYTE_VALUES; first = end + 1) {
		for (end = first; listed[end] && !is_one_of(end, "][^-");)
			end++;
		if (end > first)
			put_range(writer, first, end - 1);
	}
	if (ENABLE_FEATURE_UTF8 && set->utf8)
		write_wide_members(writer, set);
	if (listed['['])
		put(writer, "[");
}

static void write_set(struct writer *writer, const struct charset *set)
{
	struct buffer *text = &writer->bre->text;
	bool listed[BYTE_VALUES + 1] = { 0 };
	size_t start = text->len;

	for (int byte = 0; byte < (set->utf8 ? ASCII_LIMIT : BYTE_VALUES); byte++)
		listed[libc_byte(writer->mode, byte)] = byte_set_has(&set->bytes, byte) != set->negated;
	put(writer, set->negated ? "[^" : "[");
	size_t list_start = text->len;

	write_list(writer, set, listed);
	if (text->len > list_start || listed['-']) {
		bool dash_is_first = text->len == list_start;

		buffer_format(text, "%s%s%s]", listed['-'] && dash_is_first ? "-" : "",
		              listed['^'] ? "^" : "", listed['-'] && !dash_is_first ? "-" : "");
		return;
	}
	text->len = start;
	if (set->negated)
		put(writer, listed['^'] ? "[^^]" : ".");
	else
		write_literal(writer, listed['^'] ? '^' : '\0');
}

static void write_atom(struct writer *writer, const struct atom *atom)
{
	*(struct atom *)buffer_push(&writer->bre->atoms, sizeof(*atom)) = *atom;
	if (atom->set)
		write_set(writer, atom->set);
	else
		write_literal(writer, libc_byte(writer->mode, atom->code));
}

/* Away from its own end of a branch, an anchor is one only in a group. */
static void write_anchor(struct writer *writer, const char *anchor, bool is_at_end)
{
	if (!is_at_end)
		open_group(writer, 0);
	put(writer, anchor);
	if (!is_at_end)
		put(writer, "\\)");
}

static void write_assertion(struct writer *writer, const struct node *node, bool is_first)
{
	unsigned contexts = node->contexts;

	writer->bre->has_line_anchors |= contexts == AT_LINE_START || contexts == AT_LINE_END;
	writer->bre->has_text_anchors |= contexts == AT_TEXT_START || contexts == AT_TEXT_END;
	if (contexts == AT_TEXT_START || contexts == AT_LINE_START)
		write_anchor(writer, "^", is_first);
	else if (contexts == AT_TEXT_END || contexts == AT_LINE_END)
		write_anchor(writer, "$", !node->next);
	else if (contexts == AT_WORD_START || contexts == AT_WORD_END)
		put(writer, contexts == AT_WORD_START ? "\\<" : "\\>");
	else
		put(writer, contexts == AT_WORD_BOUNDARY ? "\\b" : "\\B");
}

static void write_group(struct writer *writer, const struct node *group)
{
	if (++writer->depth > REGEX_MAX_DEPTH)
		refuse_regex("regex nested too deeply");
	unsigned hidden_before = writer->hidden_groups;

	if (!writer->ends_regex)
		writer->hidden_groups |= group->inner_groups;
	open_group(writer, group->group);
	write_branches(writer, group, 0);
	put(writer, "\\)");
	writer->hidden_groups = hidden_before;
	writer->depth--;
}

/* A count that is too high for libc is shared among several copies of the atom. */
static void write_repeat(struct writer *writer, const struct node *repeat)
{
	const struct node *body = repeat->child;
	bool is_open = repeat->max == UNBOUNDED;
	unsigned min = repeat->min;
	unsigned max = is_open ? min : repeat->max;

	if (max > (body->kind == NODE_ATOM ? MAX_ATOM_COUNT : LIBC_MAX_COUNT))
		refuse_regex("so high a count in { }" BEYOND_LIBC);
	for (; max > LIBC_MAX_COUNT; max -= LIBC_MAX_COUNT, min -= MIN(min, LIBC_MAX_COUNT)) {
		write_atom(writer, &body->atom);
		buffer_format(&writer->bre->text, "\\{%u,%u\\}", MIN(min, LIBC_MAX_COUNT), LIBC_MAX_COUNT);
	}
	writer->ends_regex &= min <= 1;
	if (body->kind == NODE_ATOM)
		write_atom(writer, &body->atom);
	else
		write_group(writer, body);
	if (is_open)
		buffer_format(&writer->bre->text, "\\{%u,\\}", min);
	else
		buffer_format(&writer->bre->text, "\\{%u,%u\\}", min, max);
}

static void write_piece(struct writer *writer, const struct node *piece, bool is_first)
{
	struct bre *bre = writer->bre;

	switch (piece->kind) {
	case NODE_ATOM:
		write_atom(writer, &piece->atom);
		break;
	case NODE_ASSERTION:
		write_assertion(writer, piece, is_first);
		break;
	case NODE_BACK_REFERENCE:
		if (bre->numbers[piece->group] >= REGEX_SPANS)
			refuse_regex("a back-reference after so many groups and anchors" BEYOND_LIBC);
		if (writer->hidden_groups >> piece->group & 1)
			refuse_regex("a group around both a group and its back-reference" BEYOND_LIBC);
		buffer_format(&bre->text, "\\%u", bre->numbers[piece->group]);
		break;
	case NODE_REPEAT:
		write_repeat(writer, piece);
		break;
	default:
		write_group(writer, piece);
	}
}

static void write_branches(struct writer *writer, const struct node *group, unsigned prefix)
{
	bool group_ends_regex = writer->ends_regex;

	for (const struct node *branch = group->child; branch; branch = branch->next) {
		if (prefix & BRE_ANCHORED)
			put(writer, "^");
		/* Not a dot, which REG_NEWLINE keeps from a line break. */
		if (prefix & BRE_AFTER_CHAR)
			put(writer, writer->mode->utf8 ? "[\1-\xf4\x8f\xbf\xbf]" : "[\1-\xff]");
		for (const struct node *piece = branch->child; piece; piece = piece->next) {
			writer->ends_regex = group_ends_regex && !piece->next;
			write_piece(writer, piece, !prefix && piece == branch->child);
		}
		if (branch->next)
			put(writer, "\\|");
	}
}

void bre_write(struct bre *bre, const struct tree *tree, unsigned prefix)
{
	struct writer writer = { .bre = bre, .mode = &tree->mode, .ends_regex = true };

	write_branches(&writer, tree->root, prefix);
	if (bre->has_line_anchors && bre->has_text_anchors)
		refuse_regex("\\` or \\' beside ^ or $ under M" BEYOND_LIBC);
}
