/*
 * To scan ahead, and pass many unread lines at once, pays only while it finds long runs.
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

/* Ask at each chance. On a yes, note_scan is to be told the result. */
static ALWAYS_INLINE bool backoff_is_over(struct backoff *backoff)
{
	if (!backoff->wait)
		return true;
	backoff->wait--;
	return false;
}

/* The same for a reader. On a yes its unread bytes follow a delimiter, as regex_rule_out_lines needs. */
static ALWAYS_INLINE bool scan_is_due(struct backoff *backoff, const struct reader *reader)
{
	return ENABLE_FEATURE_WORD_SCAN && backoff_is_over(backoff) && reader->position &&
	       reader_has_unread(reader);
}

/* A scan is worthwhile if it gains so many bytes. Between cycles it takes more to pay for one. */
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
