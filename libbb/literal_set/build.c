/* From a list of patterns to the tables of a set, in time linear in its bytes. */
#include "libbb/base/alloc.h"
#include "libbb/literal_set/literal_set.h"
#include "libbb/literal_set/tables.h"
#include "libbb/scan/scan.h"
#include "libbb/text/utf8.h"

/* With fewer entries, or fewer bytes of single-byte characters, a regex is as quick or quicker. */
enum { FEWEST_ENTRIES = 16, FEWEST_BYTES = 2048 };

/* Added to the size of a table, so that a short list gets sparse ones. */
enum { SPARE_FILTER_WORDS = 1024, SPARE_MARKS = 4096 };

/* The bytes of an entry as the search will see them. */
static struct text path_of(struct literal_set *set, const struct entry *entry)
{
	struct text text = entry_text(entry);

	return set->rules.ignore_case ? keys_make(&set->keys, text, reads_utf8(&set->rules)) : text;
}

/* The head is as long as every entry allows: it holds no dot. */
static void choose_head(struct literal_set *set)
{
	set->head_len = LONGEST_HEAD;
	for (size_t at = 0; at < set->entries.len; at += entry_size(entry_at(set, at))) {
		if (entry_at(set, at)->starts_line)
			continue;
		struct text path = path_of(set, entry_at(set, at));

		set->has_heads = true;
		size_t len = scan_byte(path, ANY_CHARACTER);

		set->head_len = MIN(set->head_len, len);
	}
	set->head_radix = set->head_len > 1 ? 2U << (31 / set->head_len) : 0;
}

static uint64_t add_head(struct literal_set *set, struct text path)
{
	uint32_t rolled = 0;

	for (size_t at = 0; at < set->head_len; at++)
		rolled = roll(set, rolled, path.data[at]);
	*filter_word(set, rolled) |= 1U << filter_bit(rolled, 0) | 1U << filter_bit(rolled, 1);
	return head_node(set, path.data);
}

/* Mark the nodes of an entry, and return the last. */
static uint64_t add_path(struct literal_set *set, const struct entry *entry)
{
	struct text path = path_of(set, entry);
	uint64_t node = entry->starts_line ? LINE_START_NODE : add_head(set, path);

	for (size_t at = entry->starts_line ? 0 : set->head_len;; at++) {
		unsigned char *mark = mark_of(set, node);
		unsigned bits = 1 << presence_bit(node);

		if (at == path.len) {
			*mark |= bits | MARK_ENTRY_ENDS;
			return node;
		}
		bool is_dot = path.data[at] == ANY_CHARACTER;

		*mark |= bits | (is_dot ? MARK_DOT_FOLLOWS : 0);
		node = child_node(node, is_dot ? ANY_SYMBOL : (unsigned char)path.data[at]);
	}
}

static bool same_entry(const struct entry *a, const struct entry *b)
{
	return a->starts_line == b->starts_line && a->ends_line == b->ends_line &&
	       text_equals(entry_text(a), entry_text(b));
}

/* An entry that repeats gets no second slot, or its run of slots would grow with the list. */
static void add_entry(struct literal_set *set, size_t offset)
{
	const struct entry *entry = entry_at(set, offset);
	uint64_t node = add_path(set, entry);
	struct slot *slot = &set->slots[place_of(node, set->slot_count)];

	for (; slot->tag; slot = next_slot(set, slot))
		if (slot->tag == tag_of(node) && same_entry(entry, entry_at(set, slot->entry)))
			return;
	*slot = (struct slot){ tag_of(node), offset };
}

static void fill_tables(struct literal_set *set, size_t count)
{
	choose_head(set);
	set->filter_size = set->has_heads ? count + SPARE_FILTER_WORDS : 0;
	set->mark_count = set->entries.len + SPARE_MARKS;
	set->slot_count = count + count / 2 + 1;
	set->filter = xcalloc(set->filter_size, sizeof(*set->filter));
	/* An empty head matches at every position. */
	if (!set->head_len)
		memset(set->filter, 0xff, set->filter_size * sizeof(*set->filter));
	set->marks = xcalloc(set->mark_count, sizeof(*set->marks));
	set->slots = xcalloc(set->slot_count, sizeof(*set->slots));
	for (size_t at = 0; at < set->entries.len; at += entry_size(entry_at(set, at)))
		add_entry(set, at);
}

static bool is_long(struct text patterns)
{
	if (!ENABLE_FEATURE_FAST_REGEX || patterns.len >= FEWEST_BYTES)
		return true;
	for (size_t at = 0; at < patterns.len; at++)
		if (char_at(patterns, at, utf8_locale()).len > 1)
			return true;
	return false;
}

struct literal_set *literal_set_take(struct buffer *list, unsigned flags)
{
	enum {
		KNOWN_FLAGS = REGEX_FIXED | REGEX_EXTENDED | REGEX_IGNORE_CASE | REGEX_WHOLE_WORD |
		              REGEX_WHOLE_LINE
	};
	struct text patterns = buffer_text(list);

	if ((flags & ~KNOWN_FLAGS) || !is_long(patterns))
		return NULL;
	struct match_rules rules = {
		.is_fixed = flags & REGEX_FIXED,
		.is_extended = flags & REGEX_EXTENDED,
		.ignore_case = flags & REGEX_IGNORE_CASE,
		.whole_words = (flags & REGEX_WHOLE_WORD) && !(flags & REGEX_WHOLE_LINE),
		.whole_lines = flags & REGEX_WHOLE_LINE,
		.utf8 = utf8_locale(),
	};
	struct buffer entries = { 0 };
	struct buffer others = { 0 };
	size_t count = 0;

	while (patterns.len) {
		size_t len = scan_byte(patterns, '\n');

		if (entry_append(&entries, text_slice(patterns, 0, len), &rules))
			count++;
		else
			buffer_append(&others, text_slice(patterns, 0, len + 1));
		patterns = text_slice(patterns, len + 1, patterns.len);
	}
	if (count < FEWEST_ENTRIES) {
		buffer_release(&entries);
		buffer_release(&others);
		return NULL;
	}
	struct literal_set *set = xcalloc(1, sizeof(*set));

	buffer_release(list);
	*list = others;
	set->rules = rules;
	set->entries = entries;
	fill_tables(set, count);
	return set;
}
