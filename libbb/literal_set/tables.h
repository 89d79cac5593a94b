/*
 * The tables of a set, which build.c fills and search.c reads.
 *
 * The entries form a trie that has no pointers: a node is the hash of the path to it, and all that
 * is kept of it is a few bits in marks. A search tries each start in the line, in three steps.
 *
 * 1. The head, its first few bytes, must be in a Bloom filter. Most starts end here.
 * 2. It walks down the trie, a byte at a time, for as long as the nodes are marked.
 * 3. Where a mark says that an entry ends, it finds that in slots and compares it with the line.
 *
 * Nodes share marks, so the first two steps can say yes in error, but never no. A start costs at
 * most the length of the longest entry, for each placing of dots that fits the text.
 */
#ifndef LIBBB_LITERAL_SET_TABLES_H
#define LIBBB_LITERAL_SET_TABLES_H

#include "libbb/literal_set/entry.h"
#include "libbb/literal_set/keys.h"

enum {
	LONGEST_HEAD = sizeof(uint64_t),
	LINE_START_NODE = 1, /* the root of the entries that start with ^, which have no head */
	ANY_SYMBOL = 256,    /* the edge for a dot; the others are bytes */
	PRESENCE_BITS = 6,   /* of a mark; a node sets one */
	MARK_ENTRY_ENDS = 1 << PRESENCE_BITS,
	MARK_DOT_FOLLOWS = 2 << PRESENCE_BITS,
	FILTER_WORD_BITS = 32,
};

struct slot {
	uint32_t tag;   /* of the entry's last node; 0 in a free slot */
	uint32_t entry; /* an offset in entries */
};

struct literal_set {
	struct match_rules rules;
	struct buffer entries;
	bool has_heads; /* some entry can start anywhere */
	unsigned head_len;
	uint32_t head_radix; /* a power of two whose power head_len overflows to 0 */
	uint32_t *filter;
	unsigned char *marks;
	struct slot *slots; /* with linear probing; never full */
	uint32_t filter_size, mark_count, slot_count;
	struct keys keys; /* under ignore_case, of the line being searched */
};

static ALWAYS_INLINE uint64_t scramble(uint64_t bits)
{
	return bits * 0x9e3779b97f4a7c15;
}

/* The node of the head that starts here. */
static ALWAYS_INLINE uint64_t head_node(const struct literal_set *set, const char *head)
{
	uint64_t bytes = 0;

	for (size_t at = 0; at < set->head_len; at++)
		bytes = bytes << 8 | (unsigned char)head[at];
	return scramble(bytes);
}

static ALWAYS_INLINE uint64_t child_node(uint64_t node, unsigned symbol)
{
	return scramble((node << 32 | node >> 32) + symbol + 1);
}

/* A place in a table, from the high half of the node. */
static ALWAYS_INLINE uint32_t place_of(uint64_t node, uint32_t table_size)
{
	return (node >> 32) * table_size >> 32;
}

/*
 * The filter is consulted at each byte, so it has a hash of its own that is quick on a 32-bit CPU. It is a
 * rolling hash: the bytes before a head have been shifted out of it.
 */
static ALWAYS_INLINE uint32_t roll(const struct literal_set *set, uint32_t rolled, char byte)
{
	return rolled * set->head_radix + (unsigned char)byte;
}

static ALWAYS_INLINE uint32_t *filter_word(const struct literal_set *set, uint32_t rolled)
{
	return &set->filter[(uint64_t)(rolled * 0x9e3779b1) * set->filter_size >> 32];
}

/* A head sets two bits in its word. */
static ALWAYS_INLINE unsigned filter_bit(uint32_t rolled, unsigned which)
{
	return (which ? rolled * 0x2c1b3c6d >> 27 : rolled * 0x9e3779b1 >> 7) % FILTER_WORD_BITS;
}

static ALWAYS_INLINE unsigned char *mark_of(const struct literal_set *set, uint64_t node)
{
	return &set->marks[place_of(node, set->mark_count)];
}

static ALWAYS_INLINE unsigned presence_bit(uint64_t node)
{
	return place_of(node << 32, PRESENCE_BITS);
}

static ALWAYS_INLINE uint32_t tag_of(uint64_t node)
{
	return (uint32_t)node | 1;
}

static ALWAYS_INLINE struct slot *next_slot(const struct literal_set *set, struct slot *slot)
{
	return slot + 1 < set->slots + set->slot_count ? slot + 1 : set->slots;
}

static ALWAYS_INLINE const struct entry *entry_at(const struct literal_set *set, size_t offset)
{
	return (const struct entry *)(set->entries.data + offset);
}

#endif
