/* --debug: the program in a standard form, then each step, on standard output as in GNU sed. */
#include "applets/sed/run/run.h"

#include "applets/sed/values.h"
#include "libbb/text/charclass.h"

#define say(...) output_format(standard_output(), __VA_ARGS__)

/* also is one more character to put a backslash before, or 0. */
static void say_visibly(struct text text, unsigned char also)
{
	static const char controls[] = "\a\f\r\t\v\n";

	for (size_t i = 0; i < text.len; i++) {
		unsigned char byte = text.data[i];

		if (is_one_of(byte, controls))
			say("\\%c", "afrtvn"[find_in(controls, byte) - controls]);
		else if (!class_has(CLASS_PRINT, byte, false))
			say("\\o%03o", byte);
		else
			say(byte == also ? "\\%c" : "%c", byte);
	}
}

/* A named value may be a secret. Wherever its text stands, its spelling is shown. */
static void say_data(struct text text, bool is_visible)
{
	while (text.len) {
		const struct named_value *value = value_at(text);

		if (value)
			say("%s", value->spelling);
		else if (is_visible)
			say_visibly(text_slice(text, 0, 1), '\\');
		else
			output_byte(standard_output(), *text.data);
		text = text_slice(text, value ? text_of(value->text).len : 1, text.len);
	}
}

static void say_space(const char *label, const struct space *space)
{
	say("%s", label);
	say_data(space->text, true);
	say("\n");
}

static void say_regex(const struct pattern *pattern)
{
	say("/");
	say_visibly(pattern->source.pattern, '/');
	say("/");
}

static void say_address(const struct address *address)
{
	uint64_t line = address->line;

	if (address->kind == ADDRESS_PATTERN) {
		unsigned flags = address->pattern->source.flags;

		say_regex(address->pattern);
		say("%s%s", flags & REGEX_IGNORE_CASE ? "I" : "", flags & REGEX_MULTILINE ? "M" : "");
	} else if (address->kind == ADDRESS_LAST) {
		say("$");
	} else if (address->kind == ADDRESS_LINE) {
		say("%s", DECIMAL(line));
	} else {
		if (address->kind == ADDRESS_STEP)
			say("%s", DECIMAL(line));
		say("%c%s", address->kind == ADDRESS_COUNT ? '+' : '~', DECIMAL(address->step));
	}
}

#define S_FLAG_ROW(name, bit, spelling) { name, spelling },

static const struct {
	enum s_flag flag;
	const char *spelling;
} s_flags[] = { S_FLAG_TABLE(S_FLAG_ROW) };

static void say_substitution(const struct substitution *s)
{
	unsigned flags = s->pattern->source.flags;

	say_regex(s->pattern);
	for (size_t i = 0; i < s->part_count; i++) {
		const struct part *part = &s->parts[i];

		if (part->kind == PART_TEXT)
			say_data(buffer_text(&part->text), false);
		else if (is_placeholder(part))
			say("\\V{\\%u%s}", (unsigned)part->value,
			    part->kind == PART_VALUE ? "" : JSON_SUFFIX);
		else if (part->kind == PART_CASE)
			say("\\%c", part->value);
		else
			say(part->value ? "\\%u" : "&", (unsigned)part->value);
	}
	say("/%s%s", flags & REGEX_IGNORE_CASE ? "i" : "", flags & REGEX_MULTILINE ? "m" : "");
	for (size_t i = 0; i < ARRAY_SIZE(s_flags); i++)
		if (s_has(s, s_flags[i].flag))
			say("%s", s_flags[i].spelling);
	if (s->occurrence > 1)
		say("%s", DECIMAL(s->occurrence));
	if (s->file)
		say("w%s", s->file->name);
}

static void say_translation(const struct translation *y)
{
	struct buffer from = { 0 };
	struct buffer to = { 0 };

	for (size_t i = 0; i < y->pair_count; i++) {
		append_char(&from, y->pairs[i].from, utf8_locale());
		append_char(&to, y->pairs[i].to, utf8_locale());
	}
	say("/%.*s/%.*s/", (int)from.len, from.data, (int)to.len, to.data);
	buffer_release(&from);
	buffer_release(&to);
}

static void say_argument(const struct command *command)
{
	if (is_one_of(command->name, "aci:")) {
		say("%s", command->name == ':' ? "" : "\\");
		say_data(command->text, false);
	} else if (is_one_of(command->name, "btTer") && command->text.len) {
		say(" %s", command->text.data);
	} else if (is_one_of(command->name, "RwW")) {
		say(command->name == 'R' ? " %s" : "%s", command->file->name);
	} else if (command->has_number) {
		say(" %s", DECIMAL(command->number));
	} else if (command->name == 's') {
		say_substitution(command->substitution);
	} else if (command->name == 'y') {
		say_translation(command->translation);
	}
}

static void say_command(const struct command *command)
{
	for (size_t i = 0; i < command->depth; i++)
		say("  ");
	if (command->first.kind != ADDRESS_NONE)
		say_address(&command->first);
	if (command->last.kind != ADDRESS_NONE) {
		say(",");
		say_address(&command->last);
	}
	say("%s%s%c", command->is_negated ? "!" : "", command->first.kind != ADDRESS_NONE ? " " : "",
	    command->name);
	say_argument(command);
	say("\n");
}

void debug_program(const struct editor *ed)
{
	say("SED PROGRAM:\n");
	for (size_t i = 0; i < ed->program.count; i++) {
		say("  ");
		say_command(&ed->program.commands[i]);
	}
}

void debug_cycle_start(const struct editor *ed)
{
	say("INPUT:   '%s' line %s\n", strcmp(ed->file_name, "-") ? ed->file_name : "STDIN",
	    DECIMAL(ed->line_number));
	say_space("PATTERN: ", &ed->pattern);
}

void debug_command(const struct command *command)
{
	say("COMMAND: ");
	say_command(command);
}

void debug_result(const struct editor *ed, const struct command *command, enum flow flow)
{
	if (is_one_of(command->name, "DgGnNsxyz") && (flow == NEXT_COMMAND || flow == RESTART))
		say_space("PATTERN: ", &ed->pattern);
	if (is_one_of(command->name, "hHx"))
		say_space("HOLD:    ", &ed->hold);
}

void debug_match(const struct editor *ed, struct regex *regex)
{
	unsigned count = MIN(regex_group_count(regex) + 1, REGEX_SPANS);
	struct span spans[REGEX_SPANS];

	if (!regex_search(regex, ed->pattern.text, 0, spans, count))
		return;
	say("MATCHED REGEX REGISTERS\n");
	for (unsigned i = 0; i < count; i++) {
		say("  regex[%u] = %s-%s '", i, DECIMAL(spans[i].start), DECIMAL(spans[i].end));
		say_data(text_slice(ed->pattern.text, spans[i].start, spans[i].end), false);
		say("'\n");
	}
}

void debug_cycle_end(void)
{
	say("END-OF-CYCLE:\n");
}
