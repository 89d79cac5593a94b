/*
 * Prefilters: a few short windows of byte tests (scan.h), of which every match must contain one. A
 * scan for them rules out most text before any matcher sees it.
 */
#ifndef LIBBB_REGEX_FAST_PREFILTER_H
#define LIBBB_REGEX_FAST_PREFILTER_H

#include "libbb/regex/budgets.h"
#include "libbb/regex/syntax/tree.h"
#include "libbb/scan/scan.h"

/* A chance of 1, in the fixed point that estimates use. */
#define CERTAIN ((uint64_t)1 << 30)

struct prefilter {
	struct window_set *set; /* owned; NULL when the regex has no useful prefilter */
	uint64_t chance;        /* estimated, that it passes at a given byte */
	size_t near_bytes;      /* to try one by one first: where it passes often, that beats a scan */
};

/* Where a match can start. */
struct starts {
	struct prefilter prefilter;
	bool first_bytes[BYTE_VALUES];
};

/* The windows are where a match starts. */
struct prefilter prefilter_for_start(const struct tree *tree);

/* The windows are anywhere in the match. */
struct prefilter prefilter_for_match(const struct tree *tree);

/* For a block of lines: the windows may take in the delimiter, where the regex has ^ or $. */
struct prefilter prefilter_for_lines(const struct tree *tree, char delimiter);

/* The first offset from at on where a window passes, or text.len. */
static HOT_INLINE size_t prefilter_next(const struct prefilter *prefilter, struct text text, size_t at)
{
	return at + scan_windows(text_slice(text, at, text.len), prefilter->set);
}

/* The same for where a match starts. */
static HOT_INLINE size_t next_start(const struct starts *starts, struct text text, size_t at)
{
	const char *next = text.data + at;

	for (const char *near = next + MIN(starts->prefilter.near_bytes, text.len - at); next != near;
	     next++)
		if (starts->first_bytes[(unsigned char)*next])
			return next - text.data;
	at = next - text.data;
	return at < text.len ? prefilter_next(&starts->prefilter, text, at) : at;
}

enum { FREQUENCY_SCALE = 1024 };

/* How often the test passes, from 0 to FREQUENCY_SCALE. The test's fold is 0 or CASE_BIT. */
unsigned test_frequency(struct byte_test test);

#endif
