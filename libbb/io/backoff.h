/*
 * The fast path scans ahead to pass many unread lines at once, which pays only while it finds long runs.
 * A back-off makes it rarer for as long as it does not. All zeros is one that has seen no scan.
 */
#ifndef LIBBB_IO_BACKOFF_H
#define LIBBB_IO_BACKOFF_H

#include "libbb/io/reader.h"

/* Tests build with 0, to scan at every chance. */
#ifndef SKIP_WAIT_UNIT
#define SKIP_WAIT_UNIT 1
#endif

struct backoff {
	unsigned wait;   /* chances to let go by */
	unsigned misses; /* a measure of how little the scans have gained of late */
};

/*
 * Ask at each chance. On a yes the unread bytes follow a delimiter, as regex_rule_out_lines needs,
 * and note_scan is to be told the result.
 */
static ALWAYS_INLINE bool scan_is_due(struct backoff *backoff, const struct reader *reader)
{
	if (!ENABLE_FEATURE_FAST_PATH)
		return false;
	if (backoff->wait) {
		backoff->wait--;
		return false;
	}
	return reader->position && reader_has_unread(reader);
}

static inline void note_scan(struct backoff *backoff, size_t bytes_gained)
{
	enum { WORTHWHILE = 96, TOLERATED_MISSES = 8, MOST_MISSES = 16 };

	if (bytes_gained >= WORTHWHILE) {
		backoff->misses -= MIN(backoff->misses, bytes_gained / WORTHWHILE);
		return;
	}
	if (backoff->misses < MOST_MISSES)
		backoff->misses++;
	if (backoff->misses > TOLERATED_MISSES)
		backoff->wait = SKIP_WAIT_UNIT << (backoff->misses - TOLERATED_MISSES);
}

#endif
