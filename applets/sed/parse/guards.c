/* Checks for mistakes that would otherwise pass in silence, made before any input is read. */
#include <unistd.h>

#include "applets/sed/conditions.h"
#include "applets/sed/parse/parser.h"
#include "applets/sed/values.h"
#include "libbb/base/alloc.h"
#include "libbb/text/charclass.h"

/* For a run without any --arg: a message if the text starts with \V{NAME}, and otherwise NULL. */
static const char *unset_value(struct text rest)
{
	if (!text_take(&rest, "\\V{"))
		return NULL;
	size_t len = 0;

	while (len < rest.len &&
	       (is_word_char((unsigned char)rest.data[len], false) || is_one_of(rest.data[len], ".-")))
		len++;
	/* \V{2} is no name: in an extended regex it is the letter V, twice. */
	if (!len || len == rest.len || rest.data[len] != '}' || is_digit(*rest.data))
		return NULL;
	return xformat("\\V{%.*s} has no --arg", (int)len, rest.data);
}

void check_unset_value(const struct parser *parser)
{
	const char *cause = has(&parser->settings, TRADITIONAL) ? NULL : unset_value(parser->rest);

	if (cause && has(&parser->settings, MUST_MATCH))
		script_die(parser->program.script, position(parser) + 1, cause);
	if (cause && ENABLE_FEATURE_SED_ADVICE)
		script_complain(parser->program.script, position(parser) + 1,
		                xformat("warning: %s", cause));
}

/* The text of --or-append is plain, but for its named values. */
static const char *with_values(struct settings *settings, const struct or_append *or_append)
{
	struct buffer result = { 0 };

	for (struct text rest = text_of(or_append->text); rest.len;) {
		if (MAKES_VALUES_LATE)
			prepare_value(settings, rest);
		const struct named_value *value = take_named_value(&rest);

		if (ENABLE_FEATURE_SED_IF && value && !may_use_value(settings, or_append->piece, value))
			die(STATUS_USAGE, "--or-append: " UNSET_VALUE_MESSAGE, value->spelling);
		if (value) {
			buffer_append(&result, text_of(value->text));
			continue;
		}
		const char *fault = misplaced_value(rest);
		const char *doubt = unset_value(rest);

		if (fault || (doubt && has(settings, MUST_MATCH)))
			die(STATUS_USAGE, "--or-append: %s", fault ? fault : doubt);
		if (doubt)
			complain("--or-append: warning: %s", doubt);
		buffer_append_byte(&result, text_take_char(&rest, false));
	}
	return buffer_string(&result);
}

static bool spells(struct text text, const struct named_value *value)
{
	for (; text.len; text = text_slice(text, 1, text.len)) {
		struct text rest = text;

		if (text_take(&rest, value->spelling))
			return true;
	}
	return false;
}

/* If the user did not quote the script, the shell has turned \V{NAME} into V{NAME}. This warning shows
 * that. */
static void warn_of_unused_values(const struct script *script, struct settings *settings)
{
	/* The JSON form of a value is made when it is first met. */
	for (const struct or_append *or_append = settings->or_appends; MAKES_VALUES_LATE && or_append;
	     or_append = or_append->next)
		for (const char *at = or_append->text; *at; at++)
			prepare_value(settings, text_of(at));
	for (const struct named_value *value = latest_named_value(); value; value = value->earlier) {
		bool is_used =
			value->is_implied || value->json_form || spells(buffer_text(&script->text), value);

		for (const struct or_append *or_append = settings->or_appends; or_append;
		     or_append = or_append->next)
			is_used |= spells(text_of(or_append->text), value);
		if (!is_used)
			complain("warning: an --arg is never used: the script has no %s", value->spelling);
	}
}

/*
 * The expression of an --or-append is every command that has a part in its piece of the script. A command
 * can begin in an earlier piece: the text of c can follow in the next -e, and so can the } of a block.
 */
static void find_expression(const struct program *program, struct or_append *or_append)
{
	const struct command *commands = program->commands;
	size_t end = 0;

	while (end < program->count &&
	       script_piece_of(program->script, commands[end].start) <= or_append->piece)
		end++;
	size_t first = end;

	while (first && script_piece_of(program->script, commands[first - 1].end - 1) >= or_append->piece)
		first--;
	for (size_t i = first; i--;)
		if (commands[i].name == '{' && commands[i].target >= first && commands[i].target < end)
			first = i;
	or_append->first = first;
	or_append->end = end;
}

static bool prints(const struct command *command)
{
	if (command->name == 's')
		return s_has(command->substitution, S_PRINT);
	return is_one_of(command->name, "=aceFilpPrR");
}

/* --output also takes what w writes to /dev/stdout. */
static bool writes_standard_output(const struct program *program)
{
	for (const struct file *file = program->files; file; file = file->next)
		if (file->is_written && standard_stream_named(file->name) == STDOUT_FILENO)
			return true;
	return false;
}

static void refuse_to_empty(const struct program *program, const struct settings *settings)
{
	for (size_t i = 0; i < program->count; i++)
		if (prints(&program->commands[i]))
			return;
	if (has(settings, OUTPUT) && !writes_standard_output(program))
		die(STATUS_USAGE, "-n --output would empty the file: the script prints nothing");
	if (has(settings, IN_PLACE))
		die(STATUS_USAGE,
		    "-n -i would empty the file" IF_FEATURE_SED_ADVICE(": the script prints nothing"));
}

static void settle_or_appends(const struct program *program, struct settings *settings)
{
	for (struct or_append **link = &settings->or_appends, *or_append; (or_append = *link);) {
		or_append->text = with_values(settings, or_append);
		find_expression(program, or_append);
		if (ENABLE_FEATURE_SED_IF && is_piece_skipped(settings, or_append->piece))
			*link = or_append->next;
		else
			link = &or_append->next;
	}
}

void check_guards(struct program *program, struct settings *settings)
{
	/* An s that --if skips counts too, so that the rule for addresses is the same in every run. */
	for (size_t i = 0; has(settings, MUST_MATCH) && i < program->count; i++)
		program->has_s |= program->commands[i].name == 's';
	if (ENABLE_FEATURE_SED_IF && settings->conditions)
		apply_conditions(program, settings);
	if (has(settings, QUIET) && has(settings, MUST_CHANGE | MUST_MATCH) && !keeps_output(settings))
		refuse_to_empty(program, settings);
	if (ENABLE_FEATURE_SED_ADVICE && ENABLE_FEATURE_SED_ARG && !names_values_by_input(program))
		warn_of_unused_values(program->script, settings);
	if (has(settings, OR_APPEND))
		settle_or_appends(program, settings);
	if (names_values_by_input(program))
		expect_offered_files(settings);
}
