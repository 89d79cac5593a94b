#include "applets/sed/fast/start.h"

#include "applets/sed/fast/lone_s.h"
#include "libbb/alloc.h"

static bool is_numeric(const struct address *address)
{
	return address->kind != ADDRESS_NONE && address->kind != ADDRESS_PATTERN &&
	       address->kind != ADDRESS_LAST;
}

struct shortcuts *shortcuts_new(const struct editor *ed)
{
	const struct program *program = &ed->program;
	struct shortcuts *shortcuts =
		xcalloc(1, sizeof(*shortcuts) + program->pattern_count * sizeof(struct ruled_out));

	for (size_t i = 0; i < program->count; i++) {
		const struct command *command = &program->commands[i];

		shortcuts->uses_line_numbers |=
			command->name == '=' || is_numeric(&command->first) || is_numeric(&command->last);
	}
	shortcuts->shifts = xcalloc(program->count, sizeof(struct shifts));
	shortcuts->has_lone_s = ENABLE_FEATURE_FAST_REGEX && is_lone_s(ed);
	return shortcuts;
}
