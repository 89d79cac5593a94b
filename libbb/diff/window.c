/*
 * Equal lines at the start are passed as bytes. Of what follows, so many lines of each side are aligned.
 * The last quarter of that alignment may be bent to fit its end, so the window is cut back to a gap between
 * hunks before it. If too little is equal up to there, a block may have moved beyond the window, and one
 * twice as long is tried. Each try either doubles or passes half of its lines, so the time stays linear.
 */
#include "libbb/base/alloc.h"
#include "libbb/diff/lines.h"

enum { FIRST_WINDOW_LINES = 1 << 15 };

static void pass_bytes(struct diff_window *window, int side, size_t len)
{
	window->rest[side] = text_slice(window->rest[side], len, window->rest[side].len);
}

/* Leaves the context of the first change. */
static void pass_equal_lines(struct diff_window *window)
{
	struct text old = window->rest[OLD], new = window->rest[NEW];
	size_t most = MIN(old.len, new.len);
	size_t len = 0, lines = 0;

	for (; len < most && old.data[len] == new.data[len]; len++)
		if (old.data[len] == '\n')
			lines++;
	if (lines <= CONTEXT_LINES)
		return;
	for (unsigned newlines = 0; newlines <= CONTEXT_LINES;)
		if (old.data[--len] == '\n')
			newlines++;
	for (int side = OLD; side < SIDES; side++) {
		pass_bytes(window, side, len + 1);
		window->lines_before[side] += lines - CONTEXT_LINES;
	}
}

static size_t len_of_side(const struct diff_window *window, int side)
{
	const struct lines *lines = &window->sides[side];

	return lines->list[lines->count].start - lines->list->start;
}

static bool holds_all_the_rest(const struct diff_window *window)
{
	return len_of_side(window, OLD) == window->rest[OLD].len &&
	       len_of_side(window, NEW) == window->rest[NEW].len;
}

/* End the sides in the last gap within so many lines. Returns the equal lines up to there. */
static size_t cut_at_last_gap(struct lines sides[SIDES], size_t most)
{
	const struct lines old = sides[OLD], new = sides[NEW];
	size_t equal = 0, equal_at_cut = 0, run = 0;

	for (size_t in_old = 0, in_new = 0;
	     in_old < MIN(old.count, most) && in_new < MIN(new.count, most);) {
		bool is_removed = old.list[in_old].is_changed, is_added = new.list[in_new].is_changed;

		if (is_removed || is_added) {
			in_old += is_removed;
			in_new += is_added;
			run = 0;
			continue;
		}
		in_old++;
		in_new++;
		equal++;
		if (++run > (size_t)2 * CONTEXT_LINES) {
			sides[OLD].count = in_old - (CONTEXT_LINES + 1);
			sides[NEW].count = in_new - (CONTEXT_LINES + 1);
			equal_at_cut = equal;
		}
	}
	return equal_at_cut;
}

static void release_sides(struct diff_window *window)
{
	release(window->sides[OLD].list);
	release(window->sides[NEW].list);
}

bool next_window(struct diff_window *window)
{
	for (int side = OLD; side < SIDES && window->sides[side].list; side++) {
		pass_bytes(window, side, len_of_side(window, side));
		window->lines_before[side] += window->sides[side].count;
	}
	release_sides(window);
	if (text_equals(window->rest[OLD], window->rest[NEW]))
		return false;
	pass_equal_lines(window);
	for (size_t lines = FIRST_WINDOW_LINES;; lines *= 2) {
		split_lines(window->sides, window->rest, lines);
		mark_changes(window->sides);
		if (holds_all_the_rest(window) ||
		    cut_at_last_gap(window->sides, lines - lines / 4) >= lines / 2)
			return true;
		release_sides(window);
	}
}
