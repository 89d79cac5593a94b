#include "libbb/regex/syntax/tree.h"

#include "libbb/base/alloc.h"

void tree_reverse(struct node *node)
{
	struct node *reversed = NULL;

	while (node->child) {
		struct node *child = node->child;

		tree_reverse(child);
		node->child = child->next;
		child->next = reversed;
		reversed = child;
	}
	node->child = reversed;
}

/* Move the rest of a branch into the group that follows the first piece of another. */
static void join_branch(struct node *kept, struct node *branch)
{
	struct node *first = kept->child;

	if (!kept->is_factored) {
		struct node *nodes = xcalloc(2, sizeof(*nodes));

		nodes[0] = (struct node){ .kind = NODE_GROUP, .child = &nodes[1] };
		nodes[1] = (struct node){ .kind = NODE_BRANCH, .child = first->next };
		first->next = nodes;
		kept->is_factored = true;
	}
	branch->child = branch->child->next;
	branch->next = first->next->child;
	first->next->child = branch;
}

static ALWAYS_INLINE bool same_in_perl(const struct node *one, const struct node *other)
{
	return !ENABLE_FEATURE_REGEX_PERL ||
	       (one->group_kind == other->group_kind && one->assertion_kind == other->assertion_kind &&
	        one->is_lazy == other->is_lazy && one->ignores_case == other->ignores_case);
}

static bool same_node(const struct node *one, const struct node *other)
{
	if (!one || !other || !same_atom(&one->atom, &other->atom) || one->kind != other->kind ||
	    one->group != other->group || one->contexts != other->contexts || one->min != other->min ||
	    one->max != other->max || !same_in_perl(one, other))
		return false;
	for (one = one->child, other = other->child; one && other; one = one->next, other = other->next)
		if (!same_node(one, other))
			return false;
	return !one && !other;
}

/* Each branch is compared with a bounded number of those that are kept, so the time is linear. */
static void factor_branches(struct node *group)
{
	for (struct node **link = &group->child; *link;) {
		struct node *branch = *link;
		struct node *kept = group->child;
		unsigned tries = BYTE_VALUES;

		while (kept != branch && tries && !same_node(kept->child, branch->child)) {
			kept = kept->next;
			tries--;
		}
		if (kept != branch && tries) {
			*link = branch->next;
			join_branch(kept, branch);
		} else {
			link = &branch->next;
		}
	}
}

void tree_factor_prefixes(struct node *node, unsigned depth)
{
	if (node->kind == NODE_GROUP) {
		if (!depth--)
			return;
		factor_branches(node);
	}
	for (struct node *child = node->child; child; child = child->next)
		tree_factor_prefixes(child, depth);
}

void tree_flatten_repeats(struct node *node)
{
	for (; node; node = node->next) {
		tree_flatten_repeats(node->child);
		if (node->kind != NODE_REPEAT || node->min > 1 || node->max != UNBOUNDED)
			continue;
		const struct node *branch = node->child->child;
		const struct node *piece = branch && !branch->next ? branch->child : NULL;

		if (piece && !piece->next && piece->max == UNBOUNDED)
			node->max = 1;
	}
}
