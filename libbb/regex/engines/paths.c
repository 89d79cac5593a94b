#include "libbb/regex/engines/paths.h"

struct path {
	uint32_t references; /* or, once there is none, the next free path */
	uint32_t written_slots;
	size_t positions[]; /* the slots, and then the end of each level */
};

/* Kept between searches, so that a search allocates nothing. A path_id is an offset in words. */
static struct {
	struct buffer store;
	unsigned slot_count, last_level, position_count;
	path_id first_free;
	bool is_first_best; /* as in Perl, where the ends of levels do not count */
} paths;

static ALWAYS_INLINE bool is_first_best(void)
{
	return ENABLE_FEATURE_REGEX_PERL && paths.is_first_best;
}

static HOT_INLINE struct path *record_of(path_id path)
{
	return (struct path *)((size_t *)paths.store.data + path - 1);
}

void paths_start(const struct search *search)
{
	paths.store.len = 0;
	paths.first_free = NO_PATH;
	if (ENABLE_FEATURE_REGEX_PERL)
		paths.is_first_best = search->program->mode.is_perl;
	paths.slot_count = wants_groups(search) ? start_slot(search->count) : 0;
	paths.last_level = wants_groups(search) ? search->program->levels : 0;
	paths.position_count = paths.slot_count + paths.last_level + 1;
}

static HOT_INLINE path_id allocate(void)
{
	size_t size = sizeof(struct path) + paths.position_count * sizeof(size_t);
	path_id path = paths.first_free;

	if (path != NO_PATH) {
		paths.first_free = record_of(path)->references;
	} else {
		path = paths.store.len / sizeof(size_t) + 1;
		buffer_reserve(&paths.store, size);
		paths.store.len += size;
	}
	record_of(path)->references = 1;
	return path;
}

path_id path_new(size_t end)
{
	path_id path = allocate();
	struct path *record = record_of(path);

	record->written_slots = 0;
	for (unsigned i = paths.slot_count; i < paths.position_count; i++)
		record->positions[i] = end;
	return path;
}

path_id path_share(path_id path)
{
	if (path != NO_PATH)
		record_of(path)->references++;
	return path;
}

void path_release(path_id path)
{
	if (path != NO_PATH && !--record_of(path)->references) {
		record_of(path)->references = paths.first_free;
		paths.first_free = path;
	}
}

static path_id copy_of_shared(path_id shared)
{
	path_id path = allocate();
	struct path *to = record_of(path);
	struct path *from = record_of(shared);

	from->references--;
	to->written_slots = from->written_slots;
	for (unsigned i = paths.position_count; i--;)
		to->positions[i] = from->positions[i];
	return path;
}

/*
 * Paths are built backward, so the last iteration comes first, and a slot keeps the first value written to
 * it. For Perl, a boundary of group 0 is a mark such as \K (syntax/tree.h).
 */
path_id path_prepend(path_id path, const struct instruction *boundary, size_t at, size_t value)
{
	unsigned slot = slot_of(boundary);
	bool writes = (boundary->group || is_first_best()) && slot < paths.slot_count &&
	              !(record_of(path)->written_slots >> slot & 1);

	if (!writes && boundary->opcode != OP_CLOSE)
		return path;
	if (record_of(path)->references > 1)
		path = copy_of_shared(path);
	struct path *record = record_of(path);

	if (boundary->opcode == OP_CLOSE && !is_first_best())
		record->positions[paths.slot_count + boundary->level] = at + boundary->min_length;
	if (writes) {
		record->positions[slot] = value;
		record->written_slots |= 1U << slot;
	}
	return path;
}

size_t path_end(path_id path, unsigned level)
{
	return record_of(path)->positions[paths.slot_count + MIN(level, paths.last_level)];
}

path_id better_path(path_id first, path_id second, unsigned level)
{
	if (first == NO_PATH || second == NO_PATH || is_first_best())
		return first == NO_PATH ? second : first;
	for (unsigned i = 0; i <= MIN(level, paths.last_level); i++) {
		size_t one = path_end(first, i);
		size_t other = path_end(second, i);

		if (one != other)
			return one > other ? first : second;
	}
	return first;
}

void report_path(path_id path, const struct search *search)
{
	const struct path *record = record_of(path);
	size_t end = path_end(path, 0);

	for (unsigned group = 0; group < search->count; group++) {
		const size_t *slots = &record->positions[start_slot(group)];
		bool took_part = (record->written_slots >> end_slot(group) & 1) && slots[1] != NO_POSITION;

		search->spans[group] = took_part ? (struct span){ slots[0], slots[1] }
		                                 : (struct span){ group ? end : search->from, end };
		if (marks_unset_groups(&search->program->mode) && group && !took_part)
			search->spans[group] = (struct span){ NO_POSITION, NO_POSITION };
	}
	/* In a Perl regex, a mark such as \K can move either end of the match. */
	if (ENABLE_FEATURE_REGEX_PERL && record->written_slots)
		search->spans[0].start = record->written_slots >> start_slot(0) & 1
		                                 ? record->positions[start_slot(0)]
		                                 : search->from;
}
