#include "applets/sed/run/ranges.h"

void reset_ranges(struct program *program)
{
	for (size_t i = 0; i < program->count; i++) {
		struct command *command = &program->commands[i];
		bool from_line_zero = command->first.kind == ADDRESS_LINE && !command->first.line;

		command->range = from_line_zero ? RANGE_OPEN : RANGE_WAITING;
	}
}
