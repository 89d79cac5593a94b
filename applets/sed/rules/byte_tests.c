#include "applets/sed/rules/byte_tests.h"

enum { MOST_TESTS_ANYWHERE = 3 }; /* for one rule */

static uint32_t add_test(struct byte_tests *tests, const struct byte_demand *demand)
{
	uint32_t bit = tests->used + 1;

	for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
		if (byte_set_has(&demand->set, byte))
			tests->passed_by[demand->place][byte] |= bit;
	tests->used |= bit;
	if (demand->place == ANY_BYTE)
		tests->anywhere |= bit;
	return bit;
}

/* A test of an end needs no pass over the line, so a rule that has one gets no other. */
uint32_t add_byte_tests(struct byte_tests *tests, const struct demands *demands)
{
	const struct byte_demand *list = (const struct byte_demand *)demands->bytes.data;
	size_t count = demands->bytes.len / sizeof(*list);
	uint32_t bits = 0;

	for (size_t i = 0; i < count; i++)
		if (list[i].place != ANY_BYTE)
			bits |= add_test(tests, &list[i]);
	if (bits)
		return bits;
	size_t chosen = MIN(count, MOST_TESTS_ANYWHERE);

	/* They are spread over the regex, since neighbours in a word tend to come together. */
	for (size_t i = 0; i < chosen; i++)
		bits |= add_test(tests, &list[i * count / chosen]);
	return bits;
}

static ALWAYS_INLINE uint32_t passed_by_four(const uint32_t *passed_by, const unsigned char *at)
{
	return passed_by[at[0]] | passed_by[at[1]] | passed_by[at[2]] | passed_by[at[3]];
}

/* Not inlined, so that the loop has the registers to itself. */
__attribute__((noinline)) uint32_t tests_passed_anywhere(const struct byte_tests *tests, struct text line)
{
	const uint32_t *passed_by = tests->passed_by[ANY_BYTE];
	const unsigned char *at = (const unsigned char *)line.data, *end = at + line.len;
	uint32_t passed = 0;

	if (line.len < 4) {
		while (at != end)
			passed |= passed_by[*at++];
		return passed;
	}
	/* The last four may overlap those before them. */
	for (end -= 4; at < end; at += 4)
		passed |= passed_by_four(passed_by, at);
	return passed | passed_by_four(passed_by, end);
}
