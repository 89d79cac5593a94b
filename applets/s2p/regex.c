/*
 * Regexes in Perl. Perl takes the first match it finds and sed the longest. The two are the same
 * when only single characters repeat (greedy_from in libbb/regex/nfa/nfa.h says why). Any other
 * regex is also written as a tree, for the helper posix_regex.
 */
#include "applets/s2p/s2p.h"
#include "libbb/regex/syntax/tree.h"

static bool repeats_groups(const struct node *node)
{
	if (node->kind == NODE_REPEAT && node->child->kind != NODE_ATOM)
		return true;
	for (const struct node *child = node->child; child; child = child->next)
		if (repeats_groups(child))
			return true;
	return false;
}

bool perl_agrees(const struct pattern *pattern)
{
	const struct tree *tree = regex_tree(pattern->regex);

	return !tree->has_back_references && !repeats_groups(tree->root);
}

/* A psed regex has no alternatives, so every child of a node is needed. */
static bool is_optional(const struct node *node)
{
	if (node->kind == NODE_ATOM)
		return false;
	if (node->kind == NODE_REPEAT && !node->min)
		return true;
	for (const struct node *child = node->child; child; child = child->next)
		if (!is_optional(child))
			return false;
	return true;
}

bool may_match_empty(const struct pattern *pattern)
{
	return is_optional(regex_tree(pattern->regex)->root);
}

/* A regex that is not valid UTF-8 is about bytes, which decode turns into stray ones. */
static void emit_code(struct perl *perl, const struct tree *tree, int code, const char *specials)
{
	bool is_stray = utf8_locale() && !tree->mode.utf8 && code >= ASCII_LIMIT;

	emit_char(perl, is_stray ? STRAY_BYTE + code : code, specials);
}

static void emit_class(struct perl *perl, enum char_class class)
{
	/* Perl's take in the digits of every script, and leave out symbols beyond ASCII. */
	if (class == CLASS_DIGIT || class == CLASS_XDIGIT)
		emit(perl, class == CLASS_DIGIT ? "0-9" : "0-9A-Fa-f");
	else
		emit(perl, "[:%s:]%s", class_name(class),
		     class == CLASS_PUNCT && utf8_locale() ? "\\p{S}" : "");
}

static void emit_set(struct perl *perl, const struct tree *tree, const struct charset *set)
{
	size_t count;
	const struct member *members = charset_members(set, &count);

	emit(perl, !count ? "." : set->negated ? "[^" : "[");
	for (size_t i = 0; i < count; i++) {
		if (members[i].first == MEMBER_CLASS) {
			emit_class(perl, members[i].last);
			continue;
		}
		/* Unescaped, [:a:] and its like would look to Perl like a misplaced class. */
		emit_code(perl, tree, members[i].first, i ? IN_LIST : IN_LIST ":.=");
		if (members[i].last != members[i].first) {
			emit(perl, "-");
			emit_code(perl, tree, members[i].last, IN_LIST);
		}
	}
	emit(perl, "%s", count ? "]" : "");
}

static const char *assertion_text(unsigned contexts)
{
	switch (contexts) {
	case AT_TEXT_START:
		return "^";
	case AT_TEXT_END:
		return "\\z";
	case AT_WORD_START:
		return "\\b(?=\\w)";
	case AT_WORD_END:
		return "\\b(?<=\\w)";
	default:
		return contexts == AT_WORD_BOUNDARY ? "\\b" : "\\B";
	}
}

static void emit_quantifier(struct perl *perl, const struct node *repeat)
{
	if (repeat->max != UNBOUNDED)
		emit(perl, repeat->min == repeat->max ? "{%u}" : "{%u,%u}", repeat->min, repeat->max);
	else
		emit(perl, repeat->min ? "{%u,}" : "*", repeat->min);
}

static void emit_node(struct perl *perl, const struct tree *tree, const struct node *node)
{
	bool has_parentheses = node->kind == NODE_GROUP && node != tree->root;

	if (node->kind == NODE_ATOM && node->atom.set)
		emit_set(perl, tree, node->atom.set);
	else if (node->kind == NODE_ATOM)
		emit_code(perl, tree, node->atom.code, IN_REGEX);
	else if (node->kind == NODE_ASSERTION)
		emit(perl, "%s", assertion_text(node->contexts));
	else if (node->kind == NODE_BACK_REFERENCE)
		emit(perl, "\\g{%u}", node->group);
	else if (has_parentheses)
		emit(perl, node->group ? "(" : "(?:");
	for (const struct node *child = node->child; child; child = child->next)
		emit_node(perl, tree, child);
	if (has_parentheses)
		emit(perl, ")");
	if (node->kind == NODE_REPEAT)
		emit_quantifier(perl, node);
}

void emit_regex_body(struct perl *perl, const struct pattern *pattern)
{
	const struct tree *tree = regex_tree(pattern->regex);

	/* Perl warns of a repeated group that can be empty. */
	if (repeats_groups(tree->root))
		buffer_format(perl->uses, "repeated-groups");
	emit(perl, "/");
	emit_node(perl, tree, tree->root);
	emit(perl, "/");
}

void emit_regex_flags(struct perl *perl)
{
	emit(perl, utf8_locale() ? "su" : "s");
}

static void emit_tree(struct perl *perl, const struct tree *tree, const struct node *node);

static void emit_children(struct perl *perl, const struct tree *tree, const struct node *first)
{
	emit(perl, "[\n");
	perl->indent++;
	for (const struct node *child = first; child; child = child->next) {
		emit_tree(perl, tree, child);
		emit(perl, ",\n");
	}
	perl->indent--;
	emit(perl, "] }");
}

static void emit_tree(struct perl *perl, const struct tree *tree, const struct node *node)
{
	if (node->kind == NODE_GROUP) {
		emit(perl, "{ group => %u, inner => [", node->group);
		for (unsigned group = 1; group < REGEX_SPANS; group++)
			if (node->inner_groups >> group & 1)
				emit(perl, "%u,", group);
		emit(perl, "], items => ");
		emit_children(perl, tree, node->child->child);
	} else if (node->kind == NODE_REPEAT && node->child->kind != NODE_ATOM) {
		emit(perl, node->max == UNBOUNDED ? "{ min => %u, " : "{ min => %u, max => %u, ", node->min,
		     node->max);
		emit(perl, "items => ");
		emit_children(perl, tree, node->child);
	} else if (node->kind == NODE_BACK_REFERENCE) {
		emit(perl, "{ same_as => %u }", node->group);
	} else {
		emit(perl, "{ regex => qr/\\G");
		emit_node(perl, tree, node);
		emit(perl, "/");
		emit_regex_flags(perl);
		emit(perl, ", min => %u }",
		     node->kind == NODE_REPEAT ? node->min : node->kind == NODE_ATOM);
	}
}

static void emit_compiled(struct perl *perl, const struct pattern *pattern)
{
	emit(perl, "qr");
	emit_regex_body(perl, pattern);
	emit_regex_flags(perl);
}

static unsigned define_posix_regex(struct translator *translator, const struct pattern *pattern)
{
	const struct tree *tree = regex_tree(pattern->regex);
	struct perl *setup = &translator->setup;

	emit(setup, "my $regex_%u = posix_regex(", ++translator->regex_count);
	/* With back-references, Perl may not even agree on where the match starts. */
	if (tree->has_back_references)
		emit(setup, "undef");
	else
		emit_compiled(setup, pattern);
	emit(setup, ", %u, ", tree->group_count);
	emit_tree(setup, tree, tree->root);
	emit(setup, ");\n");
	return translator->regex_count;
}

void emit_regex_value(struct translator *translator, const struct pattern *pattern)
{
	struct perl *perl = &translator->cycle;

	if (!pattern->regex) {
		emit(perl, "last_regex()");
		return;
	}
	if (translator->has_empty_regex)
		emit(perl, "$last_regex = ");
	if (perl_agrees(pattern))
		emit_compiled(perl, pattern);
	else
		emit(perl, "$regex_%u", define_posix_regex(translator, pattern));
}

void emit_regex_test(struct translator *translator, const struct pattern *pattern)
{
	struct perl *perl = &translator->cycle;

	if (translator->has_empty_regex || regex_tree(pattern->regex)->has_back_references) {
		emit(perl, "search(");
		emit_regex_value(translator, pattern);
		emit(perl, ", 0)");
	} else {
		emit_regex_body(perl, pattern);
		emit_regex_flags(perl);
	}
}
