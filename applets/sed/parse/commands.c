/* The script as a list of commands: which there are, what each takes, and where jumps lead. */
#include "applets/sed/conditions.h"
#include "applets/sed/parse/parser.h"
#include "applets/sed/rules/dormant.h"

/* Few builds need to know where a command starts and how deep it lies. */
#define RECORDS_LAYOUT \
	(ENABLE_FEATURE_SED_DEBUG || ENABLE_S2P || ENABLE_FEATURE_SED_OR_APPEND || ENABLE_FEATURE_SED_IF)

enum argument {
	TAKES_NOTHING,
	TAKES_COMMENT,
	TAKES_BLOCK,
	TAKES_BLOCK_END,
	TAKES_NEW_LABEL,
	TAKES_LABEL,
	TAKES_TEXT,
	TAKES_NUMBER,
	TAKES_NAME_TO_COPY,
	TAKES_FILE_TO_READ,
	TAKES_FILE_TO_WRITE,
	TAKES_SUBSTITUTION,
	TAKES_TRANSLATION,
	TAKES_SHELL_COMMAND,
	TAKES_VERSION,
};

enum {
	GNU_ONLY = 3, /* in place of the number of addresses that POSIX allows */
};

static const struct syntax {
	char name;
	unsigned char argument : 4, addresses : 2, posix_addresses : 2;
} syntaxes[] = {
	{ '#', TAKES_COMMENT, 0, 0 },
	{ '{', TAKES_BLOCK, 2, 2 },
	{ '}', TAKES_BLOCK_END, 0, 0 },
	{ ':', TAKES_NEW_LABEL, 0, 0 },
	{ '=', TAKES_NOTHING, 2, 1 },
	{ 'a', TAKES_TEXT, 2, 1 },
	{ 'b', TAKES_LABEL, 2, 2 },
	{ 'c', TAKES_TEXT, 2, 2 },
	{ 'd', TAKES_NOTHING, 2, 2 },
	{ 'D', TAKES_NOTHING, 2, 2 },
	{ 'e', TAKES_SHELL_COMMAND, 2, GNU_ONLY },
	{ 'F', TAKES_NOTHING, 2, GNU_ONLY },
	{ 'g', TAKES_NOTHING, 2, 2 },
	{ 'G', TAKES_NOTHING, 2, 2 },
	{ 'h', TAKES_NOTHING, 2, 2 },
	{ 'H', TAKES_NOTHING, 2, 2 },
	{ 'i', TAKES_TEXT, 2, 1 },
	{ 'l', TAKES_NUMBER, 2, 2 },
	{ 'n', TAKES_NOTHING, 2, 2 },
	{ 'N', TAKES_NOTHING, 2, 2 },
	{ 'p', TAKES_NOTHING, 2, 2 },
	{ 'P', TAKES_NOTHING, 2, 2 },
	{ 'q', TAKES_NUMBER, 1, 1 },
	{ 'Q', TAKES_NUMBER, 1, GNU_ONLY },
	{ 'r', TAKES_NAME_TO_COPY, 2, 1 },
	{ 'R', TAKES_FILE_TO_READ, 2, GNU_ONLY },
	{ 's', TAKES_SUBSTITUTION, 2, 2 },
	{ 't', TAKES_LABEL, 2, 2 },
	{ 'T', TAKES_LABEL, 2, GNU_ONLY },
	{ 'v', TAKES_VERSION, 2, GNU_ONLY },
	{ 'w', TAKES_FILE_TO_WRITE, 2, 2 },
	{ 'W', TAKES_FILE_TO_WRITE, 2, GNU_ONLY },
	{ 'x', TAKES_NOTHING, 2, 2 },
	{ 'y', TAKES_TRANSLATION, 2, 2 },
	{ 'z', TAKES_NOTHING, 2, GNU_ONLY },
};

static struct command *command_at(const struct parser *parser, size_t index)
{
	return (struct command *)parser->commands.data + index;
}

/* While a block is open, its target links it to the block around it. */
static void open_block(struct parser *parser, struct command *command)
{
	command->target = parser->open_block;
	parser->open_block = parser->program.count;
	if (RECORDS_LAYOUT)
		parser->depth++;
}

static void close_block(struct parser *parser, struct command *command)
{
	if (!parser->open_block)
		fail(parser, "unexpected }");
	struct command *opening = command_at(parser, parser->open_block - 1);

	parser->open_block = opening->target;
	opening->target = parser->program.count - 1;
	if (RECORDS_LAYOUT)
		command->depth = --parser->depth;
	end_command(parser);
}

/* A CR at the end of a comment hides nothing. */
static void skip_comment(struct parser *parser)
{
	while (!line_ends(parser))
		if (take(parser) == '\r' && peek(parser) != '\r' && !line_ends(parser))
			check_cr_since(parser, position(parser) - 1);
}

static struct text take_label(struct parser *parser)
{
	skip_blanks(parser);
	if (!has(&parser->settings, TRADITIONAL)) {
		struct text word = take_until(parser, "\n;}# \t\r");

		if (tolerates(parser) && word.len && text_end(word)[-1] == '\\' && line_ends(parser))
			word.len--;
		return word;
	}
	/* The other seds allow blanks within a label. */
	struct text label = take_until(parser, "\n;}");

	while (label.len && is_one_of(label.data[label.len - 1], " \t"))
		label.len--;
	return label;
}

static void define_label(struct parser *parser, struct command *command)
{
	command->text = take_label(parser);
	if (!command->text.len)
		fail(parser, ": needs a label");
	struct name *name = find_name(&parser->labels, command->text);

	if (name->label && has(&parser->settings, TRADITIONAL))
		fail(parser, xformat("duplicate label %s", command->text.data));
	name->label = parser->program.count;
}

/* BusyBox's q and l take no number, so in q2d the 2 belongs to the d. */
static bool is_address_of_next(struct parser *parser)
{
	struct text before = parser->rest;

	take_number(parser);
	bool has_more = !command_ends(parser);

	parser->rest = before;
	return has_more;
}

static void parse_number_argument(struct parser *parser, struct command *command)
{
	if (is_digit(skip_blanks(parser)) && allows_extensions(parser) &&
	    !(tolerates(parser) && is_address_of_next(parser))) {
		size_t number = take_count(parser);

		fail_if(parser, MISSING(FEATURE_SED_GNU_COMMANDS, BEYOND_POSIX));
		command->number = number;
		command->has_number = true;
	}
	end_command(parser);
}

static void parse_shell_command(struct parser *parser, struct command *command)
{
	refuse_in_sandbox(parser);
	skip_blanks_in_line(parser);
	if (line_ends(parser))
		command->text = text_of("");
	else
		parse_text(parser, command);
	refuse_taken_value(parser);
}

/* v fails for a version of GNU sed newer than 4.10. As in GNU sed, it also ends POSIXLY_CORRECT. */
static void parse_version(struct parser *parser)
{
	struct text version = take_label(parser);
	uint64_t major = text_take_number(&version);
	uint64_t minor = text_take(&version, ".") ? text_take_number(&version) : 0;

	if (major > 4 || (major == 4 && (minor > 10 || (minor == 10 && version.len))))
		fail(parser, "the script needs a newer sed than GNU sed 4.10");
	parser->settings.traits &= ~POSIX_RULES;
}

/* For the commands whose argument does not tell their feature. */
static ALWAYS_INLINE void require_by_name(const struct parser *parser, char name)
{
	if (name == 'g' || name == 'G' || name == 'h' || name == 'H' || name == 'x')
		fail_if(parser, MISSING(FEATURE_SED_HOLD, IN_POSIX));
	if (name == 'D' || name == 'n' || name == 'N' || name == 'P')
		fail_if(parser, MISSING(FEATURE_SED_MULTILINE, IN_POSIX));
	if (name == 'l')
		fail_if(parser, MISSING(FEATURE_SED_LIST, IN_POSIX));
}

static void parse_argument(struct parser *parser, struct command *command, enum argument argument)
{
	switch (argument) {
	case TAKES_NOTHING:
		end_command(parser);
		break;
	case TAKES_COMMENT:
		skip_comment(parser);
		break;
	case TAKES_BLOCK:
		open_block(parser, command);
		break;
	case TAKES_BLOCK_END:
		close_block(parser, command);
		break;
	case TAKES_NEW_LABEL:
		fail_if(parser, MISSING(FEATURE_SED_BRANCHES, IN_POSIX));
		define_label(parser, command);
		break;
	case TAKES_LABEL:
		fail_if(parser, MISSING(FEATURE_SED_BRANCHES, IN_POSIX));
		command->text = take_label(parser);
		break;
	case TAKES_TEXT:
		fail_if(parser, MISSING(FEATURE_SED_INSERT, IN_POSIX));
		parse_text(parser, command);
		break;
	case TAKES_NUMBER:
		parse_number_argument(parser, command);
		break;
	case TAKES_NAME_TO_COPY:
		fail_if(parser, MISSING(FEATURE_SED_FILES, IN_POSIX));
		command->text = take_file_name(parser);
		break;
	case TAKES_FILE_TO_READ:
	case TAKES_FILE_TO_WRITE:
		fail_if(parser, MISSING(FEATURE_SED_FILES, IN_POSIX));
		command->file = take_file(parser, argument == TAKES_FILE_TO_WRITE);
		break;
	case TAKES_SUBSTITUTION:
		parse_substitution(parser, command);
		break;
	case TAKES_TRANSLATION:
		fail_if(parser, MISSING(FEATURE_SED_TRANSLATE, IN_POSIX));
		parse_translation(parser, command);
		break;
	case TAKES_SHELL_COMMAND:
		if (ENABLE_FEATURE_SED_EXEC)
			parse_shell_command(parser, command);
		break;
	case TAKES_VERSION:
		if (ENABLE_FEATURE_SED_GNU_COMMANDS)
			parse_version(parser);
		break;
	}
}

static const struct syntax *take_command_name(struct parser *parser)
{
	int c = take(parser);

	for (const struct syntax *syntax = syntaxes; syntax < syntaxes + ARRAY_SIZE(syntaxes); syntax++) {
		if (syntax->name != c ||
		    (syntax->posix_addresses == GNU_ONLY && !allows_extensions(parser)))
			continue;
		if (c == 'e')
			fail_if(parser, MISSING(FEATURE_SED_EXEC, BEYOND_POSIX));
		else if (syntax->posix_addresses == GNU_ONLY && !(tolerates(parser) && c == 'T'))
			fail_if(parser, MISSING(FEATURE_SED_GNU_COMMANDS, BEYOND_POSIX));
		return syntax;
	}
	if (c == END || c == '\n')
		fail(parser, "missing command");
	fail(parser, xformat(c > ' ' && c <= '~' ? "unknown command: '%c'" : "unknown command: \\%03o", c));
}

static ALWAYS_INLINE int count_addresses(const struct command *command)
{
	if (command->last.kind != ADDRESS_NONE)
		return 2;
	return command->first.kind != ADDRESS_NONE ? 1 : 0;
}

static void check_address_count(const struct parser *parser, const struct command *command,
                                const struct syntax *syntax)
{
	int given = count_addresses(command);
	int allowed = allows_extensions(parser) ? syntax->addresses : syntax->posix_addresses;

	/* GNU's --posix is stricter here than POSIX. */
	if (command->name == 'l' && !allows_extensions(parser) && !has(&parser->settings, TRADITIONAL))
		allowed = 1;
	if (given > allowed && !(tolerates(parser) && is_one_of(command->name, "q:}")))
		fail(parser, xformat("%c takes %s address", command->name, allowed ? "only one" : "no"));
}

/* A large block grows where it is. A small one leaves a used copy behind each time that it moves. */
static ALWAYS_INLINE void prepare_for_long_script(struct parser *parser)
{
	enum { MANY_COMMANDS = 200, LARGE_BLOCK = 128 << 10 };

	if (ENABLE_FEATURE_SED_RULE_INDEX && parser->program.count == MANY_COMMANDS)
		buffer_reserve(&parser->commands, LARGE_BLOCK);
}

static void parse_command(struct parser *parser)
{
	prepare_for_long_script(parser);
	struct command *command = buffer_push(&parser->commands, sizeof(*command));

	parser->program.count++;
	if (RECORDS_LAYOUT) {
		command->depth = parser->depth;
		command->start = position(parser);
	}
	parse_addresses(parser, command);
	if (ENABLE_FEATURE_SED_ARG)
		parser->value = NULL;
	const struct syntax *syntax = take_command_name(parser);

	command->name = syntax->name;
	check_address_count(parser, command, syntax);
	require_by_name(parser, syntax->name);
	parse_argument(parser, command, syntax->argument);
	command->end = position(parser);
	if (ENABLE_FEATURE_SED_RULE_INDEX)
		pack_command(command);
	/* A g here is the flag of s by mistake. As a command, it would empty the lines. */
	if (tolerates(parser) && is_one_of(command->name, "dy") && peek(parser) == 'g')
		fail_at_next(parser, EXTRA_CHARACTERS_MESSAGE);
	if (command->name == '#' || command->name == 'v') {
		parser->program.count--;
		parser->commands.len -= sizeof(*command);
	}
}

static void resolve_jump(struct parser *parser, struct command *command)
{
	if (!ENABLE_FEATURE_SED_BRANCHES || !is_one_of(command->name, "btT"))
		return;
	size_t label = find_name(&parser->labels, command->text)->label;

	if (command->text.len && !label)
		script_die(parser->program.script, command->end,
		           xformat("undefined label %s", command->text.data));
	command->target = label ? label - 1 : parser->program.count;
}

void parse_script(struct program *program, const struct script *script, struct settings *settings)
{
	static struct parser parser;
	struct text start = buffer_text(&script->text);

	parser.rest = start;
	parser.settings = *settings;
	if (ENABLE_FEATURE_SED_ARG_ENV)
		parser.final_settings = settings;
	parser.program.script = script;
	if (text_take(&start, "#n") && !has(settings, PLAN9_RULES) && !is_skipped_at(settings, script, 0))
		parser.settings.traits |= QUIET;
	if (ENABLE_FEATURE_SED_ADVICE && settings->loose_suffix &&
	    text_equals(start, text_of(settings->loose_suffix)))
		parser.advice = LOOSE_SUFFIX_ADVICE;
	while (peek(&parser) != END) {
		if (next_is_one_of(&parser, "; \t\n\v\f\r"))
			take(&parser);
		else if (!tolerates(&parser) || !take_continuation(&parser))
			parse_command(&parser);
	}
	if (parser.open_block)
		script_die(script, command_at(&parser, parser.open_block - 1)->end, "unterminated {");
	if (has(settings, PSED_RULES | PLAN9_RULES) && parser.first_empty_regex && !parser.last_regex)
		script_die(script, parser.first_empty_regex, NO_LAST_REGEX_MESSAGE);
	settings->traits = parser.settings.traits;
	if (ENABLE_FEATURE_SED_ARG_ENV)
		settings->value_readers = parser.settings.value_readers;
	parser.program.commands = (struct command *)parser.commands.data;
	for (size_t i = 0; i < parser.program.count; i++)
		resolve_jump(&parser, command_at(&parser, i));
	*program = parser.program;
	check_guards(program, settings);
}
