/*
 * Finding, in one pass over a line, the first of many rules whose plain strings the line holds. Each rule
 * is filed in a hash table under a key: a few bytes of its strings that the other rules share the least.
 */
#ifndef APPLETS_SED_RULES_KEYS_H
#define APPLETS_SED_RULES_KEYS_H

#include "libbb/text/buffer.h"

/* A rule, with strings as struct demands has them. They are borrowed for good. */
struct keyed_rule {
	const char *strings;
	uint32_t command;
	uint32_t key;            /* private */
	struct keyed_rule *next; /* private: in its bucket */
};

/* It lives until the program ends. All zeros is a table without rules. */
struct key_table {
	struct keyed_rule **buckets;
	unsigned bucket_shift;
	unsigned widths; /* a bit for each width of key that is in use */
};

/* The rules are in the order of their commands, and are borrowed for good. */
void file_rules(struct key_table *table, struct keyed_rule *rules, size_t count);

/*
 * The first command, from this one on, whose strings are all in the line; or UINT32_MAX. Sets *steps to
 * the number of bytes and rules that it looked at.
 */
uint32_t first_keyed_rule(const struct key_table *table, struct text line, uint32_t from, size_t *steps);

#endif
