/* A rough guess at how often a test of a byte passes. */
#include "libbb/regex/fast/prefilter.h"

#include "libbb/regex/syntax/charset.h"

/* For text such as logs, source code and configuration. A later row overrides an earlier one. */
static void guess_frequencies(unsigned char frequencies[BYTE_VALUES])
{
	static const struct {
		const char *bytes;
		unsigned char frequency;
	} rows[] = { { " ", 120 },
		     { "etaoinsr", 45 },
		     { "jqxzkvwy", 6 },
		     { "0123456789\n\t.,:/_-=", 12 },
		     { "\xc3\xce\xcf\xd0\xd1\xe2\xe3", 40 },
		     /* The second bytes of the commonest Cyrillic letters, and of the next. */
		     { "\xbe\xb5\xb0\xb8\xbd\x82\x81", 20 },
		     { "\x80\xb2\xbb\xba\xbc\xb4\xbf\x83", 10 } };

	for (int byte = 0; byte < BYTE_VALUES; byte++)
		frequencies[byte] = byte >= 'a' && byte <= 'z' ? 18 : byte > ' ' ? 2 : 1;
	for (size_t i = 0; i < ARRAY_SIZE(rows); i++)
		for (const char *byte = rows[i].bytes; *byte; byte++)
			frequencies[(unsigned char)*byte] = rows[i].frequency;
}

unsigned test_frequency(struct byte_test test)
{
	/* The sums for the bytes below each value: of themselves, and with those that fold to them. */
	static uint16_t below[BYTE_VALUES + 1][2];
	bool folds = test.fold;

	if (!below[BYTE_VALUES][0]) {
		unsigned char own[BYTE_VALUES];

		guess_frequencies(own);
		for (int byte = 0; byte < BYTE_VALUES; byte++) {
			below[byte + 1][0] = below[byte][0] + own[byte];
			below[byte + 1][1] = below[byte][1] + own[byte] + own[byte & ~CASE_BIT];
		}
	}
	return MIN(below[test.low + test.span + 1][folds] - below[test.low][folds], FREQUENCY_SCALE);
}
