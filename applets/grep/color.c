/* The colors of --color: reading GREP_COLORS, and writing their escape sequences. */
#include "applets/grep/grep.h"

#include <unistd.h>

#include "libbb/base/environment.h"
#include "libbb/io/file.h"
#include "libbb/process/message.h"

#define DEFAULT_COLORS "mt=01;31:fn=35:ln=32:bn=32:se=36"

bool terminal_has_color(void)
{
	const char *terminal = environment_value("TERM");

	return terminal && !same_string(terminal, "dumb") && is_terminal(STDOUT_FILENO);
}

/* The digits and semicolons that a string starts with. */
static struct text leading_code(const char *string)
{
	struct text code = { string, 0 };

	while (is_digit(string[code.len]) || string[code.len] == ';')
		code.len++;
	return code;
}

static bool is_named(struct text name, const char *letters)
{
	return text_equals(name, (struct text){ letters, 2 });
}

static bool is_match(enum part part)
{
	return part == PART_SELECTED_MATCH || part == PART_CONTEXT_MATCH;
}

/* The data of code is NULL if the entry has no value. An unknown name is ignored. */
static void apply_entry(struct palette *palette, struct text name, struct text code)
{
	static const char names[PART_COUNT][3] = {
		[PART_SELECTED_MATCH] = "ms", [PART_CONTEXT_MATCH] = "mc", [PART_SELECTED_LINE] = "sl",
		[PART_CONTEXT_LINE] = "cx",   [PART_NAME] = "fn",          [PART_LINE_NUMBER] = "ln",
		[PART_OFFSET] = "bn",         [PART_SEPARATOR] = "se",
	};

	palette->swaps_lines |= is_named(name, "rv");
	palette->never_erases |= is_named(name, "ne");
	for (enum part part = 0; code.data && part < PART_COUNT; part++)
		if (is_named(name, names[part]) || (is_match(part) && is_named(name, "mt")))
			palette->codes[part] = code;
}

/* Entries are NAME or NAME=CODE, between colons. A malformed one ends the list. */
static void apply_entries(struct palette *palette, const char *list)
{
	while (list && *list) {
		struct text name = { list, 0 };
		struct text code = { 0 };

		for (; *list && !is_one_of(*list, ":="); list++)
			name.len++;
		if (*list == '=' && name.len) {
			code = leading_code(list + 1);
			list = text_end(code);
		}
		if (*list && *list++ != ':')
			return;
		apply_entry(palette, name, code);
	}
}

void read_palette(struct palette *palette)
{
	const char *of_matches = environment_value("GREP_COLOR");

	apply_entries(palette, DEFAULT_COLORS);
	if (of_matches && *of_matches && !*text_end(leading_code(of_matches)))
		apply_entry(palette, text_of("mt"), text_of(of_matches));
	apply_entries(palette, environment_value("GREP_COLORS"));
	if (palette->codes[PART_SELECTED_MATCH].data == of_matches ||
	    palette->codes[PART_CONTEXT_MATCH].data == of_matches)
		complain("warning: GREP_COLOR is obsolete; set GREP_COLORS='mt=%s'", of_matches);
}

/* An empty code turns the color off. */
static void write_code(const struct palette *palette, struct text code)
{
	struct output *output = standard_output();

	output_write(output, text_of("\33["));
	output_write(output, code);
	output_write(output, text_of(palette->never_erases ? "m" : "m\33[K"));
}

void start_color(const struct palette *palette, enum part part)
{
	if (has_color(palette, part))
		write_code(palette, palette->codes[part]);
}

void paint(const struct palette *palette, enum part part, struct text text)
{
	start_color(palette, part);
	output_write(standard_output(), text);
	if (has_color(palette, part))
		write_code(palette, text_of(""));
}
