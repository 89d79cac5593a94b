#include "libbb/regex/engines/backtrack.h"

enum {
	FIRST_SIZE = 64,
	PROBE_BITS = 3,
	PROBES = 1 << PROBE_BITS, /* the table has so many entries past its last index */
};

/* Kept between searches. */
static struct buffer table;

bool memo_grow(struct memo *memo, size_t bytes)
{
	size_t size = memo->size ? 2 * memo->size : FIRST_SIZE;
	size_t needed = (size + PROBES) * sizeof(struct memo_entry);

	if (needed >= bytes)
		return false;
	table.len = 0;
	memo->entries = buffer_push(&table, needed);
	memo->size = size;
	memo->is_crowded = false;
	return true;
}

static ALWAYS_INLINE bool is_run(const struct memo_entry *key)
{
	return key->place % MEMO_KINDS == MEMO_RUN;
}

static HOT_INLINE bool has_same_place(const struct memo_entry *entry, const struct memo_entry *key)
{
	return entry->place == key->place && (is_run(key) || entry->at == key->at);
}

/*
 * An entry before the start of the current attempt is never needed again. The exception is the entry of a
 * run, which serves every position.
 */
static HOT_INLINE bool is_needed(const struct memo *memo, const struct memo_entry *entry)
{
	return entry->place && (is_run(entry) || entry->at >= memo->search->from);
}

/*
 * Returns the entry for the key's place. If there is none, returns an entry to overwrite, and prefers one
 * that is no longer needed.
 */
static HOT_INLINE struct memo_entry *look_up(const struct memo *memo, const struct memo_entry *key)
{
	uint32_t hash = (key->place * 0x10dcd + (is_run(key) ? 0 : (uint32_t)key->at)) * 0x9e3779b1;
	struct memo_entry *first = memo->entries + ((hash ^ hash >> 16) & (memo->size - 1));
	struct memo_entry *victim = first + (hash >> (32 - PROBE_BITS));

	for (struct memo_entry *entry = first; entry < first + PROBES; entry++) {
		if (!entry->place || has_same_place(entry, key))
			return entry;
		if (!is_needed(memo, entry))
			victim = entry;
	}
	return victim;
}

struct memo_entry *memo_find(const struct memo *memo, const struct memo_entry *key)
{
	struct memo_entry *entry = look_up(memo, key);

	if (!has_same_place(entry, key))
		return NULL;
	return !ENABLE_FEATURE_FAST_BACKREFS || entry->generation == key->generation ? entry : NULL;
}

void memo_record(struct memo *memo, const struct memo_entry *result)
{
	struct memo_entry *entry = look_up(memo, result);

	if (is_needed(memo, entry) && !has_same_place(entry, result)) {
		memo->is_crowded =
			memo->size < MEMO_ENTRIES + memo->search->text.len / BYTES_PER_MEMO_ENTRY;
		/* To lose the entry of a run would cost a pass over the text. */
		if (is_run(entry) && !is_run(result))
			return;
	}
	path_share(result->path);
	path_release(entry->path);
	*entry = *result;
}
