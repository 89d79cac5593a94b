/* A rough guess at how often a test of a byte passes. */
#include "libbb/regex/fast/prefilter.h"

#include "libbb/regex/syntax/charset.h"

/* For text such as logs, source code and configuration. */
static unsigned byte_frequency(int byte)
{
	if (byte == ' ')
		return 120;
	if (byte >= 'a' && byte <= 'z')
		return is_one_of(byte, "etaoinsr") ? 45 : is_one_of(byte, "jqxzkvwy") ? 6 : 18;
	if (is_digit(byte) || is_one_of(byte, "\n\t.,:/_-="))
		return 12;
	if (byte >= 0xc0)
		return is_one_of(byte, "\xc3\xce\xcf\xd0\xd1\xe2\xe3") ? 40 : 2;
	return byte > ' ' ? 2 : 1;
}

unsigned test_frequency(struct byte_test test)
{
	/* The sums for the bytes below each value: of themselves, and with those that fold to them. */
	static uint16_t below[BYTE_VALUES + 1][2];
	bool folds = test.fold;

	if (!below[BYTE_VALUES][0]) {
		for (int byte = 0; byte < BYTE_VALUES; byte++) {
			unsigned own = byte_frequency(byte);

			below[byte + 1][0] = below[byte][0] + own;
			below[byte + 1][1] = below[byte][1] + own + byte_frequency(byte & ~CASE_BIT);
		}
	}
	return MIN(below[test.low + test.span + 1][folds] - below[test.low][folds], FREQUENCY_SCALE);
}
