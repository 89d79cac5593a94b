#include "applets/sed/rules/dormant.h"

#include "libbb/base/alloc.h"
#include "libbb/regex/demands.h"

enum {
	CHUNK_BYTES = 16000,
	/* A pattern that has been woken so often stays awake, unless MOST_KEPT others do. */
	WAKES_TO_KEEP = 3,
	MOST_KEPT = 1024,
};

static struct {
	char *free; /* in the chunk that is being filled */
	size_t free_len;
	struct demands demands;
	struct pattern *woken; /* the one that is awake only for now; or NULL */
	unsigned kept_count;
} dormancy;

/* A padded copy that lasts for good. A block of its own would take two to five times the memory. */
static void *packed_copy(const void *original, size_t len)
{
	size_t size = (len + sizeof(uint64_t) - 1) / sizeof(uint64_t) * sizeof(uint64_t);

	if (size > dormancy.free_len) {
		dormancy.free_len = MAX(size, CHUNK_BYTES);
		dormancy.free = xrealloc(NULL, dormancy.free_len + TEXT_SLACK);
	}
	char *copy = dormancy.free;

	dormancy.free += size;
	dormancy.free_len -= size;
	return memcpy(copy, original, len);
}

static void *pack(const void *block, size_t len)
{
	if (!len)
		return (void *)block;
	void *copy = packed_copy(block, len);

	release((void *)block);
	return copy;
}

bool study_pattern(struct pattern *pattern)
{
	struct demands *demands = &dormancy.demands;

	find_demands(demands, &pattern->source, false);
	pattern->strings = packed_copy(demands->strings.data, demands->strings.len);
	pattern->group_count = MIN(demands->group_count, REGEX_SPANS);
	return *pattern->strings && demands->is_simple;
}

static void pack_pattern(struct pattern **place)
{
	if (!is_dormant(*place))
		return;
	struct pattern *pattern = *place = pack(*place, sizeof(**place));
	struct text *text = &pattern->source.pattern;

	pattern->source.owner = pattern;
	text->data = pack(text->data, text->len);
}

void pack_command(struct command *command)
{
	if (command->first.kind == ADDRESS_PATTERN)
		pack_pattern(&command->first.pattern);
	if (command->name != 's' || !is_dormant(command->substitution->pattern))
		return;
	struct substitution *s = command->substitution = pack(command->substitution, sizeof(*s));

	pack_pattern(&s->pattern);
	s->parts = pack(s->parts, s->part_count * sizeof(*s->parts));
	for (size_t i = 0; i < s->part_count; i++)
		s->parts[i].text.data = pack(s->parts[i].text.data, s->parts[i].text.len);
}

void wake_pattern(struct pattern *pattern, bool is_for_good)
{
	struct pattern *woken = dormancy.woken;

	if (woken && !is_for_good) {
		regex_free(woken->regex);
		woken->regex = NULL;
		woken->is_dormant = true;
	}
	pattern->regex = regex_compile(&pattern->source);
	pattern->is_dormant = false;
	dormancy.woken = NULL;
	if (is_for_good || (dormancy.kept_count < MOST_KEPT && ++pattern->wakes == WAKES_TO_KEEP))
		dormancy.kept_count++;
	else
		dormancy.woken = pattern;
}
