/*
 * A key is 2, 3, 4 or 8 bytes wide. Its value is a rolling hash, out of which each byte has been shifted
 * once that many more have come. A search makes one pass over the line for each width that is in use.
 *
 * libbb/literal_set/ cannot serve here. It finds the leftmost match of whole patterns, and this has to
 * find the earliest rule by a part of its pattern.
 */
#include "applets/sed/rules/keys.h"

#include "libbb/base/alloc.h"
#include "libbb/regex/demands.h"

enum {
	KEY_BITS = 32,
	BUCKETS_PER_RULE = 4,
	FEWEST_BUCKETS_SHIFT = KEY_BITS - 10,
};

/*
 * A narrow key is met by chance more often, which its weight stands for. The widest weighs more only so
 * that its pass is not needed unless the rules have much in common.
 */
static const struct width {
	unsigned char bytes, shift, weight;
} widths[] = { { 4, 8, 2 }, { 8, 4, 7 }, { 3, 11, 32 }, { 2, 16, 255 } };

static ALWAYS_INLINE uint32_t roll(uint32_t key, unsigned shift, char byte)
{
	return (key << shift) + loose_byte(byte);
}

static ALWAYS_INLINE uint32_t bucket_of(uint32_t key, unsigned bucket_shift)
{
	return key * 0x9e3779b1 >> bucket_shift;
}

struct choice {
	uint32_t key;
	const struct width *width;
	size_t expected_hits;
};

/* How many keys of all the rules fall into each bucket. */
struct uses {
	uint16_t *counts;
	unsigned bucket_shift;
};

/*
 * Go through the keys of one width in a string. Count them or, if best is not NULL, improve that by the
 * counts. The lines are taken to be like the rules, so a key that many rules share is common in them.
 */
static void weigh_keys(const struct uses *uses, struct text string, const struct width *width,
                       struct choice *best)
{
	uint32_t key = 0;

	for (size_t at = 0; at < string.len; at++) {
		key = roll(key, width->shift, string.data[at]);
		if (at + 1 < width->bytes)
			continue;
		uint16_t *count = &uses->counts[bucket_of(key, uses->bucket_shift)];

		if (!best)
			*count += *count < UINT16_MAX;
		else if ((size_t)*count * width->weight < best->expected_hits)
			*best = (struct choice){ key, width, (size_t)*count * width->weight };
	}
}

/* A key of under four bytes is only for a string that has no more. */
static void weigh_strings(const struct uses *uses, const char *strings, struct choice *best)
{
	for (struct text string; (string = text_of(strings)).len; strings = text_end(string) + 1)
		for (const struct width *width = widths; width < widths + ARRAY_SIZE(widths); width++)
			if (string.len == width->bytes || (string.len > width->bytes && width->bytes >= 4))
				weigh_keys(uses, string, width, best);
}

void file_rules(struct key_table *table, struct keyed_rule *rules, size_t count)
{
	unsigned shift = FEWEST_BUCKETS_SHIFT;

	while ((UINT32_MAX >> shift) / BUCKETS_PER_RULE < count)
		shift--;
	size_t bucket_count = (size_t)(UINT32_MAX >> shift) + 1;
	struct uses uses = { xcalloc(bucket_count, sizeof(uint16_t)), shift };

	*table = (struct key_table){ xcalloc(bucket_count, sizeof(struct keyed_rule *)), shift, 0 };
	for (size_t i = 0; i < count; i++)
		weigh_strings(&uses, rules[i].strings, NULL);
	/* The last is filed first, so that each bucket lists its rules in order. */
	while (count--) {
		struct keyed_rule *rule = &rules[count];
		struct choice choice = { .width = widths, .expected_hits = SIZE_MAX };

		weigh_strings(&uses, rule->strings, &choice);
		struct keyed_rule **bucket = &table->buckets[bucket_of(choice.key, shift)];

		rule->key = choice.key;
		rule->next = *bucket;
		*bucket = rule;
		table->widths |= 1 << (choice.width - widths);
	}
	release(uses.counts);
}

struct key_search {
	const struct key_table *table;
	struct text line;
	uint32_t from, first;
	size_t steps; /* bytes and entries that were compared */
};

static bool holds_string(struct key_search *search, const unsigned char *string)
{
	for (const char *at = search->line.data, *end = text_end(search->line); at != end; at++) {
		size_t len = 0;

		while (at + len != end && loose_byte(at[len]) == string[len])
			len++;
		search->steps += len + 1;
		if (!string[len])
			return true;
	}
	return false;
}

/* Kept apart, so that the loop over the bytes has the registers to itself. */
static __attribute__((noinline)) void try_bucket(struct key_search *search, const struct keyed_rule *rule,
                                                 uint32_t key)
{
	for (; rule && rule->command < search->first; rule = rule->next) {
		const char *string = rule->strings;

		search->steps++;
		if (rule->key != key || rule->command < search->from)
			continue;
		while (*string && holds_string(search, (const unsigned char *)string))
			string = next_string(string);
		if (!*string)
			search->first = rule->command;
	}
}

static void scan_keys(struct key_search *search, unsigned shift)
{
	struct keyed_rule *const *buckets = search->table->buckets;
	unsigned bucket_shift = search->table->bucket_shift;
	uint32_t key = 0;

	search->steps += search->line.len;
	for (const char *at = search->line.data, *end = text_end(search->line); at != end; at++) {
		key = roll(key, shift, *at);
		const struct keyed_rule *rule = buckets[bucket_of(key, bucket_shift)];

		if (rule && (rule->key == key || rule->next))
			try_bucket(search, rule, key);
	}
}

uint32_t first_keyed_rule(const struct key_table *table, struct text line, uint32_t from, size_t *steps)
{
	struct key_search search = { table, line, from, UINT32_MAX, 0 };

	for (unsigned i = 0; table->widths >> i; i++)
		if (table->widths >> i & 1)
			scan_keys(&search, widths[i].shift);
	*steps = search.steps;
	return search.first;
}
