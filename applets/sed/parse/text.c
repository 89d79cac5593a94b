/* The text of a, c and i. */
#include "applets/sed/parse/parser.h"

static struct text take_text(struct parser *parser)
{
	bool strips_blanks = has(&parser->settings, PLAN9_RULES);
	struct buffer text = { 0 };
	struct spelled_char next = { '\n', DELIMITER };
	size_t start = position(parser);

	for (;;) {
		if (strips_blanks && next.spelling == DELIMITER)
			skip_blanks_in_line(parser);
		next = take_delimited(parser, '\n', "text");
		if (next.c == END)
			break;
		if (next.spelling == NEWLINE_LETTER && has(&parser->settings, TRADITIONAL))
			next.c = 'n';
		append_spelled(parser, &text, next);
	}
	check_cr_since(parser, start);
	buffer_append_byte(&text, '\n');
	buffer_string(&text);
	return buffer_text(&text);
}

static bool piece_ends_here(const struct parser *parser)
{
	return peek(parser) == END ||
	       (peek(parser) == '\n' && script_piece_ends_at(parser->program.script, position(parser)));
}

void parse_text(struct parser *parser, struct command *command)
{
	skip_blanks_in_line(parser);
	bool starts_with_value = ENABLE_FEATURE_SED_ARG && misplaced_value(parser->rest);
	bool has_backslash = !starts_with_value && take_if(parser, '\\');

	if (!has_backslash && tolerates(parser) && piece_ends_here(parser)) {
		command->text = text_of("\n");
		return;
	}
	if (!has_backslash && (piece_ends_here(parser) || !allows_extensions(parser)))
		fail(parser, "expected \\ after a, c or i");
	if (has(&parser->settings, TRADITIONAL)) {
		if (skip_blanks_in_line(parser) != END && !take_if(parser, '\n'))
			fail(parser, "extra characters after \\" IF_FEATURE_VERBOSE_ERRORS(
					     ": the text starts on the next line"));
		if (peek(parser) == END)
			fail(parser, xformat("the script ends before the text of %c", command->name));
	} else if (!allows_extensions(parser) && peek(parser) == END) {
		fail(parser, "missing text after a, c or i");
	} else if (!has_backslash || !take_if(parser, '\n')) {
		if (!tolerates(parser) && (!ENABLE_FEATURE_SED_EXEC || command->name != 'e'))
			fail_if(parser, MISSING(FEATURE_SED_GNU_COMMANDS, BEYOND_POSIX));
		/* $a\ with no text at all only supplies a missing final newline. */
		if (peek(parser) == END) {
			command->text = text_of("");
			return;
		}
		/* In a\\ at the end of a line, the second backslash does not continue it. */
		if (has_backslash && text_take(&parser->rest, "\\\n")) {
			command->text = text_of("\n");
			return;
		}
	}
	command->text = take_text(parser);
}
