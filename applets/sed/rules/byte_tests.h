/*
 * Telling, in one pass over a line, which rules lack a byte that they need. Each test is a bit, and asks
 * for a byte of some set anywhere in the line, at its start or at its end.
 */
#ifndef APPLETS_SED_RULES_BYTE_TESTS_H
#define APPLETS_SED_RULES_BYTE_TESTS_H

#include "libbb/regex/demands.h"

/* All zeros is a set of no tests. */
struct byte_tests {
	uint32_t passed_by[BYTE_PLACES][BYTE_VALUES]; /* the tests that a byte passes at a place */
	uint32_t anywhere;                            /* the tests that need the pass over the line */
	uint32_t used;
};

/* Add tests for the most telling demands, and return their bits. That is 0 once all bits are used. */
uint32_t add_byte_tests(struct byte_tests *tests, const struct demands *demands);

static ALWAYS_INLINE uint32_t tests_passed_at_ends(const struct byte_tests *tests, struct text line)
{
	if (!line.len)
		return 0;
	return tests->passed_by[FIRST_BYTE][(unsigned char)line.data[0]] |
	       tests->passed_by[LAST_BYTE][(unsigned char)text_end(line)[-1]];
}

uint32_t tests_passed_anywhere(const struct byte_tests *tests, struct text line);

#endif
