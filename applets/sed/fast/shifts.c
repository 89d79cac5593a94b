/*
 * y on many bytes at once. Most tables move a few ranges of bytes, each by one distance, as from
 * a-z to A-Z: that takes a few vector instructions for each range.
 */
#include "applets/sed/fast/fast.h"

#include "libbb/scan/scan.h"

enum { LANES = 16 };

typedef unsigned char lanes __attribute__((vector_size(LANES)));

static COLD void study_table(struct shifts *shifts, const unsigned char *table)
{
	unsigned char last = 0;

	shifts->is_studied = true;
	for (unsigned byte = 0; byte <= UINT8_MAX; byte++) {
		unsigned char distance = table[byte] - byte;

		if (distance && distance == last)
			shifts->list[shifts->count - 1].span++;
		else if (distance && ++shifts->count > MOST_SHIFTS)
			return;
		else if (distance)
			shifts->list[shifts->count - 1] = (struct shift){ byte, 0, distance };
		last = distance;
	}
}

/* The first shift goes from the text to the result, and each further one adds to that. */
static void apply_shift(struct shift shift, char *to, const char *so_far, struct text text)
{
	for (size_t at = 0; at < text.len; at += LANES) {
		lanes old, new;

		memcpy(&old, text.data + at, LANES);
		memcpy(&new, so_far + at, LANES);
		new += (lanes)(old - shift.low <= shift.span) & shift.distance;
		memcpy(to + at, &new, LANES);
	}
}

static void look_up(const unsigned char *table, char *to, struct text text)
{
	enum { STEP = 8 };

	for (size_t at = 0; at < text.len; at += STEP) {
#pragma GCC unroll 8
		for (size_t i = 0; i < STEP; i++)
			to[at + i] = (char)table[(unsigned char)text.data[at + i]];
	}
}

void translate_padded(struct shifts *shifts, const unsigned char *table, char *to, struct text text)
{
	if (SCAN_HAS_VECTORS && !shifts->is_studied)
		study_table(shifts, table);
	if (!SCAN_HAS_VECTORS || !shifts->count || shifts->count > MOST_SHIFTS) {
		look_up(table, to, text);
		return;
	}
	for (unsigned i = 0; i < shifts->count; i++)
		apply_shift(shifts->list[i], to, i ? to : text.data, text);
}
