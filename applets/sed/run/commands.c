/* What each command does. The longer ones have files of their own. */
#include "applets/sed/fast/shortcuts.h"
#include "applets/sed/rules/rules.h"
#include "applets/sed/run/run.h"

/* Fuzzing builds bound the number of commands run, and the growth of the spaces, here. */
#ifndef BEFORE_EACH_COMMAND
#define BEFORE_EACH_COMMAND(ed) (void)(ed)
#endif

/* In a build without the feature, the parser has refused the command. */
#define ONLY_WITH(symbol) (ENABLE_##symbol ? (void)0 : __builtin_unreachable())

static HOT_INLINE size_t first_line_len(const struct editor *ed)
{
	return scan_byte(ed->pattern.text, ed->delimiter);
}

/* =: print the line number. */
static void print_line_number(struct editor *ed)
{
	char storage[DECIMAL_SIZE];

	print_text(ed, decimal_text(storage, ed->line_number), ed->delimiter);
}

/* i: print the text. */
static void insert(struct editor *ed, const struct command *command)
{
	if (command->text.len)
		print_text(ed, text_slice(command->text, 0, command->text.len - 1), ed->delimiter);
}

/* c: delete the pattern space, and print the text unless a range is still open. */
static enum flow change(struct editor *ed, const struct command *command)
{
	/* In BSD the end of the input ends a range too. */
	if (command->range != RANGE_OPEN || (has(&ed->settings, BSD_RULES) && !has_next_line(ed)))
		insert(ed, command);
	return DISCARD;
}

/* D: delete the first line of the pattern space, and run the script on the rest. */
static enum flow delete_first_line(struct editor *ed)
{
	size_t len = first_line_len(ed);

	if (len == ed->pattern.text.len ||
	    (has(&ed->settings, PSED_RULES) && len + 1 == ed->pattern.text.len))
		return DISCARD;
	space_drop_front(&ed->pattern, len + 1);
	return RESTART;
}

/* g: copy the hold space to the pattern space. */
static void get_hold(struct editor *ed)
{
	if (!shortcut_get(ed))
		space_set(&ed->pattern, ed->hold.text);
	ed->pattern.is_unterminated = ed->hold.is_unterminated;
}

/* G: append a newline and the hold space to the pattern space. */
static void append_hold(struct editor *ed)
{
	if (!shortcut_append_hold(ed))
		space_append(&ed->pattern, ed->delimiter, ed->hold.text);
	ed->pattern.is_unterminated = ed->hold.is_unterminated;
}

/* h: copy the pattern space to the hold space. */
static void hold(struct editor *ed)
{
	if (!shortcut_hold(ed))
		space_set(&ed->hold, ed->pattern.text);
	ed->hold.is_unterminated = ed->pattern.is_unterminated;
}

/* H: append a newline and the pattern space to the hold space. */
static void append_to_hold(struct editor *ed)
{
	shortcut_hold_will_grow(ed);
	space_append(&ed->hold, ed->delimiter, ed->pattern.text);
	ed->hold.is_unterminated = ed->pattern.is_unterminated;
}

/* x: exchange the spaces. The hold space outlives any line that the reader lends. */
static void exchange(struct editor *ed)
{
	space_own(&ed->pattern);
	struct space pattern = ed->pattern;

	ed->pattern = ed->hold;
	ed->hold = pattern;
}

static ALWAYS_INLINE size_t list_width(const struct editor *ed, const struct command *command)
{
	bool has_own = ENABLE_FEATURE_SED_GNU_COMMANDS && command->has_number;

	return has_own ? command->number : ed->settings.list_width;
}

/* n: print the pattern space, and replace it with the next line. */
static enum flow next(struct editor *ed)
{
	if (!has(&ed->settings, QUIET))
		print_pattern(ed, &ed->out);
	if (has_appends(ed))
		flush_appends(ed);
	return has_next_line(ed) && read_line(ed) ? NEXT_COMMAND : DISCARD;
}

/* N: append a newline and the next line to the pattern space. */
static enum flow append_next(struct editor *ed, const struct command *command)
{
	if (!has_next_line(ed))
		return has(&ed->settings, POSIX_RULES) ? DISCARD : END_CYCLE;
	if (has_appends(ed))
		flush_appends(ed);
	shortcut_gather(ed, command);
	append_line(ed);
	return NEXT_COMMAND;
}

/* P: print the first line of the pattern space. */
static void print_first_line(struct editor *ed)
{
	print_pattern_part(ed, &ed->out, first_line_len(ed));
}

/* q and Q: stop, with a status. */
static enum flow quit(struct editor *ed, const struct command *command, enum flow how)
{
	/* psed writes what a and r have queued only when it goes to read a line. */
	if (has(&ed->settings, PSED_RULES))
		ed->appends.len = 0;
	if (ENABLE_FEATURE_SED_GNU_COMMANDS)
		ed->quit_status = command->number > INT32_MAX ? UINT8_MAX : (uint8_t)command->number;
	return how;
}

/* r: print a file at the end of the cycle; 0r does it now. */
static void read_file(struct editor *ed, const struct command *command)
{
	if (ENABLE_FEATURE_SED_GNU_ADDRESSES && command->is_immediate)
		copy_file(ed, command->text.data);
	else
		queue_append(ed, command);
}

/* t and T: jump if there has, or has not, been a substitution since the last line or test. */
static enum flow test(struct editor *ed, bool wanted)
{
	bool has_replaced = ed->has_replaced;

	ed->has_replaced = false;
	return has_replaced == wanted ? JUMP : NEXT_COMMAND;
}

static enum flow run_gnu_command(struct editor *ed, const struct command *command)
{
	switch (command->name) {
	case 'F':
		print_text(ed, text_of(ed->file_name), ed->delimiter);
		break;
	case 'Q':
		return quit(ed, command, QUIT_SILENTLY);
	case 'R':
		ONLY_WITH(FEATURE_SED_FILES);
		queue_append(ed, command);
		break;
	case 'T':
		ONLY_WITH(FEATURE_SED_BRANCHES);
		return test(ed, false);
	case 'W':
		ONLY_WITH(FEATURE_SED_FILES);
		write_to_file(ed, command->file, first_line_len(ed));
		break;
	case 'z':
		space_clear(&ed->pattern);
		break;
	default:
		break;
	}
	return NEXT_COMMAND;
}

static HOT_INLINE enum flow run_command(struct editor *ed, const struct command *command)
{
	switch (command->name) {
	case '{':
	case '}':
	case ':':
		break;
	case '=':
		print_line_number(ed);
		break;
	case 'a':
		ONLY_WITH(FEATURE_SED_INSERT);
		queue_append(ed, command);
		break;
	case 'b':
		ONLY_WITH(FEATURE_SED_BRANCHES);
		return JUMP;
	case 'c':
		ONLY_WITH(FEATURE_SED_INSERT);
		return change(ed, command);
	case 'd':
		return DISCARD;
	case 'D':
		ONLY_WITH(FEATURE_SED_MULTILINE);
		return delete_first_line(ed);
	case 'e':
		if (ENABLE_FEATURE_SED_EXEC)
			execute(ed, command);
		break;
	case 'g':
		ONLY_WITH(FEATURE_SED_HOLD);
		get_hold(ed);
		break;
	case 'G':
		ONLY_WITH(FEATURE_SED_HOLD);
		append_hold(ed);
		break;
	case 'h':
		ONLY_WITH(FEATURE_SED_HOLD);
		hold(ed);
		break;
	case 'H':
		ONLY_WITH(FEATURE_SED_HOLD);
		append_to_hold(ed);
		break;
	case 'i':
		ONLY_WITH(FEATURE_SED_INSERT);
		insert(ed, command);
		break;
	case 'l':
		ONLY_WITH(FEATURE_SED_LIST);
		list(ed, list_width(ed, command));
		break;
	case 'n':
		ONLY_WITH(FEATURE_SED_MULTILINE);
		return next(ed);
	case 'N':
		ONLY_WITH(FEATURE_SED_MULTILINE);
		return append_next(ed, command);
	case 'p':
		print_pattern(ed, &ed->out);
		break;
	case 'P':
		ONLY_WITH(FEATURE_SED_MULTILINE);
		print_first_line(ed);
		break;
	case 'q':
		return quit(ed, command, QUIT);
	case 'r':
		ONLY_WITH(FEATURE_SED_FILES);
		read_file(ed, command);
		break;
	case 's':
		substitute(ed, command);
		break;
	case 't':
		ONLY_WITH(FEATURE_SED_BRANCHES);
		return test(ed, true);
	case 'w':
		ONLY_WITH(FEATURE_SED_FILES);
		write_to_file(ed, command->file, ed->pattern.text.len);
		break;
	case 'x':
		ONLY_WITH(FEATURE_SED_HOLD);
		exchange(ed);
		break;
	case 'y':
		ONLY_WITH(FEATURE_SED_TRANSLATE);
		translate(ed, command);
		break;
	default:
		if (ENABLE_FEATURE_SED_GNU_COMMANDS)
			return run_gnu_command(ed, command);
		if (ENABLE_BUSYBOX_DIALECT && command->name == 'T')
			return test(ed, false);
	}
	return NEXT_COMMAND;
}

static COLD void follow_command(struct editor *ed, struct command *command, enum flow flow)
{
	if (has(&ed->settings, OR_APPEND))
		command->has_run = true;
	if (has(&ed->settings, TEXT_MODE))
		text_mode_follow(ed, command->name);
	if (has(&ed->settings, DEBUG))
		debug_result(ed, command, flow);
}

enum flow run_script(struct editor *ed)
{
	struct command *commands = ed->program.commands;
	size_t count = ed->program.count;

	for (size_t index = 0; index < count;) {
		BEFORE_EACH_COMMAND(ed);
		/* The two never come together, and so share one test. */
		if (has(&ed->settings, DEBUG | INDEXED)) {
			if (has(&ed->settings, DEBUG))
				debug_command(&commands[index]);
			else if (ENABLE_FEATURE_SED_RULE_INDEX && (index = skip_rules(ed, index)) == count)
				break;
		}
		struct command *command = &commands[index++];

		if ((command->first.kind == ADDRESS_NONE || addresses_select(ed, command)) ==
		    command->is_negated) {
			/* --debug shows the } of a block that is passed over. */
			if (command->name == '{')
				index = has(&ed->settings, DEBUG) ? command->target : command->target + 1;
			continue;
		}
		enum flow flow = run_command(ed, command);

		if (has(&ed->settings, TEXT_MODE | DEBUG | OR_APPEND))
			follow_command(ed, command, flow);
		if (flow == JUMP)
			index = command->target;
		else if (flow != NEXT_COMMAND)
			return flow;
	}
	return END_CYCLE;
}
