#include "libbb/regex/ways.h"

struct boundary {
	const struct instruction *instruction;
	size_t at;
	unsigned rest;
	unsigned outer; /* the first later boundary that ends a level outside this one's */
};

/* Kept between searches, so that a search allocates nothing. */
static struct buffer store;

static HOT_INLINE struct boundary *boundary_of(unsigned way)
{
	return (struct boundary *)store.data + (way - 1);
}

void ways_drop_after(unsigned way)
{
	store.len = way * sizeof(struct boundary);
}

/* The boundary at which the way ends this level. OP_MATCH ends level 0. */
static unsigned end_of_level(unsigned way, unsigned level)
{
	while (way != NO_WAY) {
		const struct boundary *boundary = boundary_of(way);

		if (boundary->instruction->opcode == OP_OPEN || boundary->instruction->opcode == OP_FORGET)
			way = boundary->rest;
		else if (boundary->instruction->level > level)
			way = boundary->outer;
		else
			break;
	}
	return way;
}

size_t way_end(unsigned way, unsigned level)
{
	return boundary_of(end_of_level(way, level))->at;
}

unsigned way_through(const struct instruction *instruction, size_t at, unsigned rest)
{
	unsigned outer = end_of_level(rest, instruction->level - 1);

	*(struct boundary *)buffer_reserve(&store, sizeof(struct boundary)) =
		(struct boundary){ instruction, at, rest, outer };
	store.len += sizeof(struct boundary);
	return store.len / sizeof(struct boundary);
}

unsigned better_way(unsigned first, unsigned second, unsigned level)
{
	unsigned best = first;

	if (first == NO_WAY || second == NO_WAY)
		return MAX(first, second);
	/* From the inside out, so the outermost difference has the last word. */
	for (unsigned a = end_of_level(first, level), b = end_of_level(second, level); a != b;
	     a = boundary_of(a)->outer, b = boundary_of(b)->outer)
		if (boundary_of(a)->at != boundary_of(b)->at)
			best = boundary_of(a)->at > boundary_of(b)->at ? first : second;
	return best;
}

void report_way(unsigned way, const struct search *search)
{
	size_t at = search->from;

	for (unsigned group = 0; group < search->count; group++)
		search->spans[group] = (struct span){ 0, 0 };
	for (; way != NO_WAY; way = boundary_of(way)->rest) {
		const struct instruction *instruction = boundary_of(way)->instruction;

		at = boundary_of(way)->at;
		if (instruction->group >= search->count)
			continue;
		if (instruction->opcode != OP_CLOSE)
			search->spans[instruction->group].start = at;
		search->spans[instruction->group].end = at;
	}
	if (search->count)
		search->spans[0] = (struct span){ search->from, at };
}
