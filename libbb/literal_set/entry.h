/* One plain pattern: reading it, and comparing it with a line. */
#ifndef LIBBB_LITERAL_SET_ENTRY_H
#define LIBBB_LITERAL_SET_ENTRY_H

#include "libbb/text/buffer.h"

/* How an entry spells a dot. No pattern of a list holds a newline. */
#define ANY_CHARACTER '\n'

struct match_rules {
	bool is_fixed, is_extended, ignore_case, whole_words, whole_lines, utf8;
};

static ALWAYS_INLINE bool reads_utf8(const struct match_rules *rules)
{
	return ENABLE_FEATURE_UTF8 && rules->utf8;
}

struct entry {
	uint32_t len : 30;
	uint32_t starts_line : 1;
	uint32_t ends_line : 1;
	char bytes[]; /* without escapes; under ignore_case, as fold_case gives them */
};

/* Entries lie end to end, each padded to keep the next aligned. */
static ALWAYS_INLINE size_t entry_size(const struct entry *entry)
{
	return sizeof(*entry) + (entry->len + sizeof(*entry) - 1) / sizeof(*entry) * sizeof(*entry);
}

static ALWAYS_INLINE struct text entry_text(const struct entry *entry)
{
	return (struct text){ entry->bytes, entry->len };
}

/* Append the entry for a pattern, or return false if that is not plain. */
bool entry_append(struct buffer *entries, struct text pattern, const struct match_rules *rules);

/* Does it match from *at on? Then *at is the end. What precedes the start is not looked at. */
bool entry_matches(const struct entry *entry, struct text line, size_t *at,
                   const struct match_rules *rules);

#endif
