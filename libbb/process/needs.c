#include "libbb/process/needs.h"

#include "libbb/base/alloc.h"
#include "libbb/text/buffer.h"

static struct need {
	const char *symbol;
	enum conformance conformance; /* IN_POSIX only if every use is */
	struct need *next;
} * needs;

void record_need(const char *symbol, enum conformance conformance)
{
	struct need **link = &needs;

	while (*link && !same_string((*link)->symbol, symbol))
		link = &(*link)->next;
	if (!*link) {
		*link = xcalloc(1, sizeof(**link));
		disown(*link);
		**link = (struct need){ symbol, IN_POSIX, NULL };
	}
	if (conformance == BEYOND_POSIX)
		(*link)->conformance = conformance;
}

const char *list_needs(void)
{
	static struct buffer list;

	for (const struct need *need = needs; need; need = need->next)
		buffer_format(&list, "CONFIG_%s%s\n", need->symbol,
		              need->conformance == BEYOND_POSIX ? " (not POSIX)" : "");
	return buffer_string(&list);
}
