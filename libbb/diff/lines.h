/* The two sides of a diff, as lines with numbers that are equal where the lines are. */
#ifndef LIBBB_DIFF_LINES_H
#define LIBBB_DIFF_LINES_H

#include "libbb/base/text.h"

enum { OLD, NEW, SIDES };

struct line {
	const char *start; /* it reaches to the start of the next, and so includes its newline */
	size_t kind;
	bool is_changed;
	bool has_partner; /* the other side has a line of its kind */
};

struct lines {
	struct line *list; /* owned; an unchanged one with only a start follows the last */
	size_t count;
};

/* Takes at most so many lines from the start of each padded text, which they borrow. */
void split_lines(struct lines sides[SIDES], const struct text texts[SIDES], size_t most);

static inline struct text line_text(const struct line *line)
{
	return (struct text){ line->start, line[1].start - line->start };
}

/* align.c. Which lines a diff is to remove and add. */

/* Set is_changed so that the other lines of the two sides are the same, in order. */
void mark_changes(struct lines sides[SIDES]);

/* window.c. Taking a diff in parts, so that only the lines near a change are listed and aligned. */
enum { CONTEXT_LINES = 3 };

/* The caller starts with a zeroed window, and sets rest to the two texts. */
struct diff_window {
	struct lines sides[SIDES];  /* with their changes marked; no hunk reaches beyond them */
	size_t lines_before[SIDES]; /* in the whole texts */
	struct text rest[SIDES];    /* padded */
};

/* Move on to the next changes. False if there are none, and then the window owns nothing. */
bool next_window(struct diff_window *window);

#endif
