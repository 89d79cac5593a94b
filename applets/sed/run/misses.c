/*
 * A miss is an s command that has replaced nothing, or a regex address that has selected no line.
 * --must-match reports it, and --or-append makes up for it.
 */
#include "applets/sed/run/run.h"

#include "libbb/base/alloc.h"
#include "libbb/base/fatal.h"

static void report_miss(const struct editor *ed, const struct pattern *pattern, size_t offset, bool is_s,
                        const char *file)
{
	struct text regex = pattern->source.pattern;
	char *cause = is_s ? xformat("s replaced nothing%s%s", file ? " in " : "", file ? file : "")
	                   : xformat("/%.*s/ selected no line%s%s", (int)regex.len,
	                             regex.len ? regex.data : "", file ? " in " : "", file ? file : "");

	if (ENABLE_FEATURE_REGEX_PERL && pattern->advice) {
		char *bare = cause;

		cause = xformat(WITH_ADVICE, bare, pattern->advice);
		release(bare);
	}
	output_flush_all();
	script_complain(ed->program.script, offset, cause);
	release(cause);
}

/* These two report a miss, return whether there was one, and clear the record for the next file. */
static bool check_address(const struct editor *ed, const struct command *command,
                          const struct address *address, const char *file)
{
	/* A range may well run to the end of the input, so only =all asks for its last address. */
	bool is_wanted = ed->settings.must_match_all || (!ed->program.has_s && address == &command->first);

	if (address->kind != ADDRESS_PATTERN || !is_wanted)
		return false;
	bool has_missed = !address->pattern->has_matched;

	address->pattern->has_matched = false;
	if (has_missed) {
		report_miss(ed, address->pattern,
		            is_empty_regex(address->pattern) ? command->end : address->pattern->end, false,
		            file);
		warn_of_hidden_match(ed, command, address->pattern);
	}
	return has_missed;
}

static bool check_s(const struct editor *ed, const struct command *command, const char *file)
{
	if (command->name != 's')
		return false;
	bool has_missed = !command->substitution->has_replaced;

	command->substitution->has_replaced = false;
	if (has_placeholders(command->substitution) && report_missing_names(ed, command, file))
		return true;
	if (has_missed) {
		report_miss(ed, command->substitution->pattern, command->end, true, file);
		warn_of_hidden_match(ed, command, command->substitution->pattern);
	}
	return has_missed;
}

bool report_misses(struct editor *ed, const char *file)
{
	bool has_missed = false;

	for (size_t i = 0; i < ed->program.count; i++) {
		const struct command *command = &ed->program.commands[i];

		has_missed |= check_address(ed, command, &command->first, file);
		has_missed |= check_address(ed, command, &command->last, file);
		has_missed |= check_s(ed, command, file);
	}
	if (has_missed && !ed->input_status)
		ed->input_status = STATUS_UNCHANGED;
	return has_missed;
}

/*
 * Has the expression of an --or-append done its job? It has if an s replaced something or, in an expression
 * without s, if a command ran. If it has not, the text makes up for that, so --must-match is satisfied too.
 */
static bool settle_expression(const struct program *program, const struct or_append *or_append)
{
	bool has_s = false, has_replaced = false, has_run = false;

	for (size_t i = or_append->first; i < or_append->end; i++) {
		const struct command *command = &program->commands[i];
		bool is_empty_block = command->name == '{' && command->target == i + 1;

		has_run |= command->has_run && (is_empty_block || !is_one_of(command->name, "{}:"));
		if (command->first.kind == ADDRESS_PATTERN)
			command->first.pattern->has_matched = true;
		if (command->last.kind == ADDRESS_PATTERN)
			command->last.pattern->has_matched = true;
		if (command->name == 's') {
			has_s = command->substitution->has_replaced = true;
			has_replaced |= command->substitution->satisfies_or_append;
		}
	}
	return has_s ? has_replaced : has_run;
}

static void explain_miss(const struct editor *ed, const struct or_append *or_append)
{
	for (size_t i = or_append->first; i < or_append->end; i++) {
		const struct command *command = &ed->program.commands[i];

		if (!is_one_of(command->name, "{}:") &&
		    warn_of_hidden_match(ed, command,
		                         command->name == 's' ? command->substitution->pattern : NULL))
			return;
	}
}

void finish_or_appends(struct editor *ed)
{
	for (const struct or_append *or_append = ed->settings.or_appends; or_append;
	     or_append = or_append->next) {
		if (settle_expression(&ed->program, or_append))
			continue;
		explain_miss(ed, or_append);
		print_text(ed, text_of(or_append->text), ed->delimiter);
	}
	for (size_t i = 0; i < ed->program.count; i++) {
		struct command *command = &ed->program.commands[i];

		command->has_run = false;
		if (command->name == 's')
			command->substitution->satisfies_or_append = false;
	}
}
