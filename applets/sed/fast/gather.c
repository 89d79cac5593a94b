/* A loop that does nothing but N until the last line, such as :a;N;$!ba, can take many lines at once. */
#include "applets/sed/fast/fast.h"

/* These traits need to see each line that N reads. */
#define WATCHING_TRAITS (UNBUFFERED | TEXT_MODE | DEBUG)

/* Before the last line, does the script loop from this N back to it without doing anything else? */
static bool is_in_idle_loop(const struct program *program, size_t start)
{
	size_t index = start + 1;

	for (size_t steps = 0; steps < program->count && index < program->count; steps++) {
		const struct command *command = &program->commands[index];
		enum address_kind kind = command->first.kind;

		if ((kind != ADDRESS_NONE && kind != ADDRESS_LAST) || command->last.kind != ADDRESS_NONE)
			return false;
		if ((kind == ADDRESS_NONE) == command->is_negated)
			index = command->name == '{' ? command->target : index + 1;
		else if (command->name == 'b')
			index = command->target;
		else if (is_one_of(command->name, ":{}"))
			index++;
		else
			return index == start;
	}
	return false;
}

const struct command *find_gathering(const struct editor *ed)
{
	const struct program *program = &ed->program;

	for (size_t i = 0; i < program->count && !has(&ed->settings, WATCHING_TRAITS); i++)
		if (program->commands[i].name == 'N' && is_in_idle_loop(program, i))
			return &program->commands[i];
	return NULL;
}

void gather_lines(struct editor *ed)
{
	struct text lines = reader_unread(&ed->reader);
	size_t count = SIZE_MAX;

	if (!lines.len)
		return;
	lines.len = scan_lines(text_slice(lines, 0, lines.len - 1), ed->delimiter, &count);
	if (!lines.len)
		return;
	space_append(&ed->pattern, ed->delimiter, text_slice(lines, 0, lines.len - 1));
	ed->line_number += count;
	reader_consume(&ed->reader, lines.len);
}
