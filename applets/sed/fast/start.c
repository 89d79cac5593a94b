#include "applets/sed/fast/start.h"

#include "applets/sed/fast/known.h"
#include "applets/sed/fast/lone_s.h"
#include "libbb/base/alloc.h"

static bool address_ignores_line_numbers(const struct address *address)
{
	return address->kind == ADDRESS_NONE || address->kind == ADDRESS_PATTERN ||
	       address->kind == ADDRESS_LAST;
}

static bool ignores_line_numbers(const struct command *command)
{
	return address_ignores_line_numbers(&command->first) &&
	       address_ignores_line_numbers(&command->last) &&
	       is_one_of(command->name, "s{}:abcdDeFgGhHilnNpPqQrRtTvwWxyz");
}

struct shortcuts *shortcuts_new(const struct editor *ed)
{
	const struct program *program = &ed->program;
	struct shortcuts *shortcuts =
		xcalloc(1, sizeof(*shortcuts) + program->pattern_count * sizeof(struct ruled_out));

	for (size_t i = 0; i < program->count; i++)
		shortcuts->uses_line_numbers |= !ignores_line_numbers(&program->commands[i]);
	shortcuts->knows_script = is_known_script(ed);
	shortcuts->shifts = xcalloc(program->count, sizeof(struct shifts));
	shortcuts->has_lone_s = ENABLE_FEATURE_FAST_REGEX && shortcuts->knows_script && is_lone_s(ed);
	return shortcuts;
}
