/* Searching a line for the entries of a set; tables.h says how. */
#include "libbb/literal_set/literal_set.h"
#include "libbb/literal_set/tables.h"
#include "libbb/text/charclass.h"

struct set_search {
	struct literal_set *set;
	struct text line;
	struct text path; /* what the trie reads: the line, or its keys */
	size_t start;     /* in path, of the match being tried */
	bool wants_longest, has_match;
	struct span match;
};

static bool may_start_at(const struct match_rules *rules, struct text line, size_t at)
{
	if (reads_utf8(rules) && at < line.len && utf8_start(line, at) != at)
		return false;
	return !rules->whole_words || !at ||
	       !is_word_char(
		       char_at(line, char_before(line, at, reads_utf8(rules)), reads_utf8(rules)).code,
		       reads_utf8(rules));
}

static void try_entry(struct set_search *search, const struct entry *entry)
{
	struct literal_set *set = search->set;
	size_t start = search->start;

	if (are_shifted(&set->keys)) {
		keys_advance(&set->keys, start, SIZE_MAX);
		if (set->keys.in_copy != start)
			return;
		start = set->keys.in_source;
	}
	size_t end = start;

	if ((entry->starts_line && start) || !may_start_at(&set->rules, search->line, start) ||
	    !entry_matches(entry, search->line, &end, &set->rules))
		return;
	search->has_match = true;
	search->match = (struct span){ start, MAX(search->match.end, end) };
}

static __attribute__((noinline)) void try_entries(struct set_search *search, uint64_t node)
{
	const struct literal_set *set = search->set;

	for (struct slot *slot = &set->slots[place_of(node, set->slot_count)]; slot->tag;
	     slot = next_slot(set, slot))
		if (slot->tag == tag_of(node))
			try_entry(search, entry_at(set, slot->entry));
}

/* Try all entries at or below a node, which the path has reached at an offset. */
static void walk(struct set_search *search, uint64_t node, size_t at)
{
	const struct literal_set *set = search->set;
	struct text path = search->path;

	for (;; node = child_node(node, (unsigned char)path.data[at++])) {
		unsigned mark = *mark_of(set, node);

		if (!(mark >> presence_bit(node) & 1))
			return;
		if (mark & MARK_ENTRY_ENDS)
			try_entries(search, node);
		if (at == path.len || (search->has_match && !search->wants_longest))
			return;
		if (mark & MARK_DOT_FOLLOWS)
			walk(search, child_node(node, ANY_SYMBOL),
			     char_after(path, at, reads_utf8(&set->rules)));
	}
}

/* The end of the first head from this one on that passes the filter, or NULL. */
static __attribute__((noinline)) const char *next_head(const struct literal_set *set, const char *end,
                                                       const char *last_end, uint32_t *state)
{
	for (uint32_t rolled = *state;; rolled = roll(set, rolled, *end++)) {
		uint32_t word = *filter_word(set, rolled);

		if (__builtin_expect(word >> filter_bit(rolled, 0) & 1, 0) &&
		    (word >> filter_bit(rolled, 1) & 1)) {
			*state = rolled;
			return end;
		}
		if (end == last_end)
			return NULL;
	}
}

/* Walk from each head that passes the filter, until one leads to a match. */
static void try_heads(struct set_search *search, size_t from)
{
	const struct literal_set *set = search->set;
	struct text path = search->path;
	const char *end = path.data + from;
	uint32_t rolled = 0;

	if (path.len - from < set->head_len)
		return;
	for (unsigned i = 0; i < set->head_len; i++)
		rolled = roll(set, rolled, *end++);
	for (; (end = next_head(set, end, text_end(path), &rolled)); rolled = roll(set, rolled, *end++)) {
		search->start = end - set->head_len - path.data;
		/* An entry that starts with ^ has matched further left. */
		if (search->has_match && search->start)
			return;
		walk(search, head_node(set, end - set->head_len), end - path.data);
		if (search->has_match || end == text_end(path))
			return;
	}
}

bool literal_set_search(struct literal_set *set, struct text line, size_t from, struct span *match)
{
	struct set_search search = { set, line, line, .wants_longest = match };

	if (set->rules.ignore_case)
		search.path = from ? buffer_text(&set->keys.copy)
		                   : keys_make(&set->keys, line, reads_utf8(&set->rules));
	if (are_shifted(&set->keys)) {
		keys_advance(&set->keys, SIZE_MAX, from);
		from = set->keys.in_copy;
	}
	if (!from)
		walk(&search, LINE_START_NODE, 0);
	if (set->has_heads && (match || !search.has_match))
		try_heads(&search, from);
	if (match)
		*match = search.match;
	return search.has_match;
}
