/* e, and the e flag of s: run shell commands. */
#include "applets/sed/run/run.h"
#include "libbb/base/alloc.h"
#include "libbb/io/programs.h"

static void run_into_scratch(struct editor *ed, struct text command)
{
	char *string = xformat("%.*s", (int)command.len, command.data);

	ed->scratch.len = 0;
	xrun_shell(string, &ed->scratch);
	release(string);
}

void execute_pattern(struct editor *ed)
{
	struct buffer *result = &ed->scratch;

	run_into_scratch(ed, ed->pattern.text);
	if (result->len && result->data[result->len - 1] == ed->delimiter)
		result->len--;
	space_adopt(&ed->pattern, result);
}

void execute(struct editor *ed, const struct command *command)
{
	settle_stream(ed, &ed->out);
	if (!command->text.len) {
		execute_pattern(ed);
		/* GNU sed's e supplies a missing final newline, unless an s has changed the line. */
		ed->pattern.is_unterminated &= ed->has_replaced;
		return;
	}
	run_into_scratch(ed, text_slice(command->text, 0, command->text.len - 1));
	print_bytes(ed, buffer_text(&ed->scratch));
}
