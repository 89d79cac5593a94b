/*
 * What can be told from the program before any input is read.
 *
 * The lists here are what the shortcuts have been checked against. A script with any other trait, command,
 * kind of address or flag of s runs without them, so a new feature is right before it is fast. Add it once
 * it keeps to what shortcuts.h assumes; skip.c and blocks.c have shorter lists of their own.
 */
#include "applets/sed/fast/fast.h"
#include "libbb/base/alloc.h"

#define KNOWN_TRAITS \
	(SYNTAX_TRAITS | DIALECT_TRAITS | FILE_TRAITS | QUIET | UNBUFFERED | TEXT_MODE | DEBUG | INDEXED)
#define KNOWN_S_FLAGS (S_GLOBAL | S_PRINT | S_WRITE | S_EVALUATE | S_PRINT_FIRST)
#define KNOWN_COMMANDS "{}:=abcdDeFgGhHilnNpPqQrRstTvwWxyz"

static bool is_known_address(const struct address *address)
{
	switch (address->kind) {
	case ADDRESS_NONE:
	case ADDRESS_LINE:
	case ADDRESS_LAST:
	case ADDRESS_PATTERN:
	case ADDRESS_STEP:
	case ADDRESS_COUNT:
	case ADDRESS_MULTIPLE:
		return true;
	default:
		return false;
	}
}

static bool is_known_command(const struct command *command)
{
	if (!is_known_address(&command->first) || !is_known_address(&command->last))
		return false;
	if (command->name == 's')
		return s_has_only(command->substitution, KNOWN_S_FLAGS) &&
		       !has_placeholders(command->substitution);
	return is_one_of(command->name, KNOWN_COMMANDS);
}

static bool is_known_script(const struct editor *ed)
{
	for (size_t i = 0; i < ed->program.count; i++)
		if (!is_known_command(&ed->program.commands[i]))
			return false;
	return has_only(&ed->settings, KNOWN_TRAITS);
}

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
	shortcuts->runs_in_blocks =
		ENABLE_FEATURE_FAST_REGEX && shortcuts->knows_script && can_run_in_blocks(ed);
	shortcuts->gathering = shortcuts->knows_script ? find_gathering(ed) : NULL;
	return shortcuts;
}
