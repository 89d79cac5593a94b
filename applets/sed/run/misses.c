/* --must-match: a miss is an s command that has replaced nothing. */
#include "applets/sed/run/run.h"

#include "libbb/base/alloc.h"
#include "libbb/base/fatal.h"

static void report_miss(const struct editor *ed, const struct command *command, const char *file)
{
	char *cause = xformat("s replaced nothing%s%s", file ? " in " : "", file ? file : "");

	output_flush_all();
	script_complain(ed->program.script, command->end, cause);
	release(cause);
}

bool report_misses(struct editor *ed, const char *file)
{
	bool has_missed = false;

	for (size_t i = 0; i < ed->program.count; i++) {
		const struct command *command = &ed->program.commands[i];

		if (command->name != 's')
			continue;
		if (!command->substitution->has_replaced) {
			report_miss(ed, command, file);
			has_missed = true;
		}
		command->substitution->has_replaced = false;
	}
	if (has_missed && !ed->input_status)
		ed->input_status = STATUS_UNCHANGED;
	return has_missed;
}
