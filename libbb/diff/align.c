/*
 * A line without a partner is changed whatever the rest do, and so is set aside: that alone settles
 * most edits. The others are aligned by Myers's greedy search, which finds the fewest changes in
 * time that is their number squared.
 *
 * To stay linear, a search stops at some number of changes, which is large until a budget is spent.
 * The next goes on from the furthest long run of equal lines that it met. If it met none, a block
 * may have been removed or added whole, so we look for its end; failing that, the furthest path will do.
 */
#include "libbb/diff/lines.h"

#include "libbb/base/alloc.h"
#include "libbb/text/buffer.h"

enum {
	LONG_SEARCH = 2000,
	SHORT_SEARCH = 48,
	LONG_SEARCHES = 8,
	LONG_RUN = 16,
	MOST_VAIN_LOOKS = 8,
	OFF_THE_GRID = -1,
};

/* The lines that are still to be aligned. */
struct rest {
	struct line **lines;
	ptrdiff_t count;
};

/* A path of so many changes, of which so many are removals. */
struct path {
	ptrdiff_t changes, removals;
};

struct aligner {
	struct rest old, new;
	struct path anchor;  /* the furthest that ends in a long run, or at the end of both sides */
	struct buffer reach; /* for each path, the most old lines that one like it gets past */
};

static ptrdiff_t *reach_of(const struct aligner *aligner, struct path path)
{
	return (ptrdiff_t *)aligner->reach.data + path.changes * (path.changes + 1) / 2 + path.removals;
}

static ptrdiff_t new_lines_passed(struct path path, ptrdiff_t old_lines)
{
	return old_lines - path.removals + (path.changes - path.removals);
}

/* The old lines passed just after the path's last change, with the better choice of that. */
static ptrdiff_t after_last_change(const struct aligner *aligner, struct path path, bool *is_removal)
{
	struct path without_removal = { path.changes - 1, path.removals - 1 };
	struct path without_addition = { path.changes - 1, path.removals };
	ptrdiff_t by_removal = path.removals ? *reach_of(aligner, without_removal) : OFF_THE_GRID;
	ptrdiff_t by_addition =
		path.removals < path.changes ? *reach_of(aligner, without_addition) : OFF_THE_GRID;

	if (by_removal != OFF_THE_GRID && ++by_removal > aligner->old.count)
		by_removal = OFF_THE_GRID;
	if (new_lines_passed(path, by_addition) > aligner->new.count)
		by_addition = OFF_THE_GRID;
	*is_removal = by_removal > by_addition;
	return MAX(by_removal, by_addition);
}

static ptrdiff_t equal_lines(const struct aligner *aligner, ptrdiff_t old, ptrdiff_t new, ptrdiff_t most)
{
	ptrdiff_t count = 0;

	most = MIN(most, MIN(aligner->old.count - old, aligner->new.count - new));
	while (count < most &&
	       aligner->old.lines[old + count]->kind == aligner->new.lines[new + count]->kind)
		count++;
	return count;
}

/* Of both sides together. */
static ptrdiff_t lines_passed(const struct aligner *aligner, struct path path)
{
	ptrdiff_t old = *reach_of(aligner, path);

	return old == OFF_THE_GRID ? 0 : old + new_lines_passed(path, old);
}

/* Work out the path's reach. True if that is the end of both sides. */
static bool extend(struct aligner *aligner, struct path path)
{
	bool is_removal;
	ptrdiff_t old = path.changes ? after_last_change(aligner, path, &is_removal) : 0;
	ptrdiff_t run = old == OFF_THE_GRID
	                        ? 0
	                        : equal_lines(aligner, old, new_lines_passed(path, old), PTRDIFF_MAX);

	*reach_of(aligner, path) = old + run;
	bool is_whole = lines_passed(aligner, path) == aligner->old.count + aligner->new.count;

	if (is_whole ||
	    (run >= LONG_RUN && lines_passed(aligner, path) > lines_passed(aligner, aligner->anchor)))
		aligner->anchor = path;
	return is_whole;
}

/* Also sets the anchor, which is the path of no changes if there is no other. */
static struct path furthest_path(struct aligner *aligner, ptrdiff_t most_changes)
{
	struct path furthest = aligner->anchor = (struct path){ 0 };

	aligner->reach.len = 0;
	for (struct path path = { 0 }; path.changes <= most_changes; path.changes++) {
		buffer_push(&aligner->reach, (path.changes + 1) * sizeof(ptrdiff_t));
		for (path.removals = 0; path.removals <= path.changes; path.removals++) {
			if (extend(aligner, path))
				return path;
			if (lines_passed(aligner, path) > lines_passed(aligner, furthest))
				furthest = path;
		}
	}
	return furthest;
}

static void drop_first(struct rest *rest, ptrdiff_t count)
{
	rest->lines += count;
	rest->count -= count;
}

static void take_path(struct aligner *aligner, struct path whole)
{
	ptrdiff_t passed = *reach_of(aligner, whole);

	for (struct path path = whole; path.changes; path.changes--) {
		bool is_removal;
		ptrdiff_t old = after_last_change(aligner, path, &is_removal);

		if (is_removal)
			aligner->old.lines[old - 1]->is_changed = true;
		else
			aligner->new.lines[new_lines_passed(path, old) - 1]->is_changed = true;
		if (is_removal)
			path.removals--;
	}
	drop_first(&aligner->old, passed);
	drop_first(&aligner->new, new_lines_passed(whole, passed));
}

/* Find the shortest block on either side after which a long run is equal, and mark it changed. */
static bool pass_block(struct aligner *aligner)
{
	for (ptrdiff_t len = 1; len < MAX(aligner->old.count, aligner->new.count); len++) {
		bool is_old = equal_lines(aligner, len, 0, LONG_RUN) == LONG_RUN;
		struct rest *rest = is_old ? &aligner->old : &aligner->new;

		if (is_old || equal_lines(aligner, 0, len, LONG_RUN) == LONG_RUN) {
			for (ptrdiff_t i = 0; i < len; i++)
				rest->lines[i]->is_changed = true;
			drop_first(rest, len);
			return true;
		}
	}
	return false;
}

static void align_rest(struct aligner *aligner)
{
	unsigned vain_looks = 0;

	for (size_t searches = 0; aligner->old.count || aligner->new.count; searches++) {
		struct path furthest =
			furthest_path(aligner, searches < LONG_SEARCHES ? LONG_SEARCH : SHORT_SEARCH);

		if (lines_passed(aligner, aligner->anchor)) {
			take_path(aligner, aligner->anchor);
		} else if (vain_looks == MOST_VAIN_LOOKS || !pass_block(aligner)) {
			if (vain_looks < MOST_VAIN_LOOKS)
				vain_looks++;
			take_path(aligner, furthest);
		}
	}
}

static bool same_line(const struct line *old, const struct line *new)
{
	return old->kind == new->kind;
}

/* The caller releases the list. */
static struct rest lines_with_partners(struct line *first, const struct line *end)
{
	struct rest rest = { xcalloc(end - first, sizeof(struct line *)), 0 };

	for (struct line *line = first; line < end; line++) {
		if (line->has_partner)
			rest.lines[rest.count++] = line;
		else
			line->is_changed = true;
	}
	return rest;
}

static void align(struct lines sides[SIDES])
{
	struct line *old = sides[OLD].list, *old_end = old + sides[OLD].count;
	struct line *new = sides[NEW].list, *new_end = new + sides[NEW].count;

	for (; old < old_end && new < new_end &&same_line(old, new); new ++)
		old++;
	for (; old < old_end && new < new_end &&same_line(old_end - 1, new_end - 1); new_end--)
		old_end--;
	const struct aligner start = { lines_with_partners(old, old_end),
		                       .new = lines_with_partners(new, new_end) };
	struct aligner aligner = start;

	align_rest(&aligner);
	buffer_release(&aligner.reach);
	release(start.old.lines);
	release(start.new.lines);
}

/*
 * Most edits change lines where they stand. So pair each old line with the new line at the same position,
 * if that makes the diff no longer.
 */
static void prefer_line_for_line(struct line *old, struct line *new, size_t count)
{
	size_t aligned = 0, in_place = 0;

	for (size_t i = 0; i < count; i++) {
		if (old[i].is_changed)
			aligned++;
		if (!same_line(&old[i], &new[i]))
			in_place++;
	}
	for (size_t i = 0; i < count && in_place <= aligned; i++)
		old[i].is_changed = new[i].is_changed = !same_line(&old[i], &new[i]);
}

void mark_changes(struct lines sides[SIDES])
{
	align(sides);
	if (sides[OLD].count == sides[NEW].count)
		prefer_line_for_line(sides[OLD].list, sides[NEW].list, sides[OLD].count);
}
