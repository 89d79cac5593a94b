/*
 * Scanning ahead to skip many unread lines pays only while it finds long runs of them. A back-off makes the
 * scans rarer for as long as they find little. A zeroed back-off has seen no scan yet.
 */
#ifndef LIBBB_IO_BACKOFF_H
#define LIBBB_IO_BACKOFF_H

#include "libbb/io/reader.h"

/* Tests build with 0, to scan at every chance. */
#ifndef SKIP_WAIT_UNIT
#define SKIP_WAIT_UNIT 1
#endif

struct backoff {
	unsigned wait;   /* how many chances to scan are still to be passed up */
	unsigned misses; /* a measure of how little the scans have gained of late */
};

/* Call this whenever a scan is possible. If it returns true, scan and give the result to note_scan. */
static ALWAYS_INLINE bool backoff_is_over(struct backoff *backoff)
{
	if (!backoff->wait)
		return true;
	backoff->wait--;
	return false;
}

/*
 * The same for a reader. If it returns true, the unread bytes follow a delimiter, as regex_rule_out_lines
 * needs.
 */
static ALWAYS_INLINE bool scan_is_due(struct backoff *backoff, const struct reader *reader)
{
	return ENABLE_FEATURE_WORD_SCAN && backoff_is_over(backoff) && reader->position &&
	       reader_has_unread(reader);
}

/*
 * The bytes that a scan must skip to be worthwhile. A scan between cycles costs more than one in place of a
 * search.
 */
enum { WORTH_A_SEARCH = 24, WORTH_A_CYCLE = 96 };

static ALWAYS_INLINE void note_scan(struct backoff *backoff, size_t bytes_gained, size_t worthwhile)
{
	enum { TOLERATED_MISSES = 8, MOST_MISSES = 16 };

	if (bytes_gained >= worthwhile) {
		backoff->misses -= MIN(backoff->misses, bytes_gained / worthwhile);
		return;
	}
	if (backoff->misses < MOST_MISSES)
		backoff->misses++;
	if (backoff->misses > TOLERATED_MISSES)
		backoff->wait += SKIP_WAIT_UNIT << (backoff->misses - TOLERATED_MISSES);
}

#endif
