/* The difference between two texts, in linear time. Runs of equal lines take no memory. */
#ifndef LIBBB_DIFF_DIFF_H
#define LIBBB_DIFF_DIFF_H

#include "libbb/io/output.h"

enum diff_style {
	DIFF_EXACT,
	DIFF_VISIBLE, /* control characters are escaped */
	DIFF_COLORED, /* that, and colors */
};

struct change {
	const char *path;
	struct text old, new; /* padded, and not equal */
	bool creates_file;
};

/* Write the unified diff that "patch -p0" and "git apply -p0" need to make the change. */
void write_diff(struct output *output, const struct change *change, enum diff_style style);

#endif
