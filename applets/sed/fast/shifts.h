/*
 * y on many bytes at once. Most tables move a few ranges of bytes, each by one distance, as from
 * a-z to A-Z: that takes a few vector instructions for each range.
 */
#ifndef APPLETS_SED_FAST_SHIFTS_H
#define APPLETS_SED_FAST_SHIFTS_H

#include "libbb/base/text.h"

enum { MOST_SHIFTS = 4 };

/* The bytes from low to low + span have the distance added. */
struct shift {
	unsigned char low, span, distance;
};

/* All zeros until first used; then good for one table. */
struct shifts {
	bool is_studied;
	unsigned count; /* above MOST_SHIFTS if the table is to be looked up */
	struct shift list[MOST_SHIFTS];
};

/* Both the text and the place for the result are padded, and the padding is written to. */
void translate_padded(struct shifts *shifts, const unsigned char *table, char *to, struct text text);

#endif
