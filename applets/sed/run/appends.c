/* The append queue: what a, r and R print before the next line is read. */
#include "applets/sed/run/run.h"

void queue_append(struct editor *ed, const struct command *command)
{
	const struct command **entry = buffer_push(&ed->appends, sizeof(const struct command *));

	*entry = command;
}

void flush_appends(struct editor *ed)
{
	const struct command **queue = (const struct command **)ed->appends.data;
	size_t count = ed->appends.len / sizeof(const struct command *);

	for (size_t i = 0; i < count; i++) {
		const struct command *command = queue[i];

		if (ENABLE_FEATURE_SED_FILES && command->name == 'r')
			copy_file(ed, command->text.data);
		else if (ENABLE_FEATURE_SED_FILES && ENABLE_FEATURE_SED_GNU_COMMANDS &&
		         command->name == 'R')
			copy_line_of_file(ed, command->file);
		else if (command->text.len)
			print_text(ed, text_slice(command->text, 0, command->text.len - 1), '\n');
		else
			settle_stream(ed, &ed->out);
	}
	ed->appends.len = 0;
}
