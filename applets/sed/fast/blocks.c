/*
 * Most scripts only filter: they have s, y and d, and regexes for addresses. What such a script does to a
 * line depends on no other line, so it can run one command at a time over all the whole lines in the
 * reader's block. Then it needs no cycle, a scan can pass the lines that a command leaves alone, and those
 * that stay together are copied together.
 *
 * Each command writes to one of two buffers, and the last to the output's. A command that changes nothing
 * writes nothing.
 */
#include "applets/sed/fast/fast.h"
#include "applets/sed/rules/rules.h"
#include "applets/sed/run/run.h"

/*
 * These traits act only on the parser, or when a file is opened or closed. The exception is QUIET, which
 * is_filter takes into account.
 */
#define ALLOWED_TRAITS (SYNTAX_TRAITS | DIALECT_TRAITS | FILE_TRAITS | QUIET)

/* A script that makes a block longer than this goes back to cycles, which need memory for one line. */
#ifndef LONGEST_BLOCK
#define LONGEST_BLOCK (4 * (size_t)IO_BLOCK)
#endif

/* The state of one command as it runs over a block. */
struct pass {
	struct editor *ed;
	struct buffer *result;
	struct output *output; /* if the result is its buffer; or NULL */
	const char *uncopied;  /* the text from here to the current line is still to go to the result */
};

/*
 * Two kinds of pattern cannot run in blocks. What an empty regex means depends on earlier lines. A search
 * that can run out of steps must not fail before the earlier lines have been written.
 */
static bool is_plain_pattern(const struct pattern *pattern)
{
	if (is_dormant(pattern))
		return true;
	return pattern->regex && !regex_may_run_away(pattern->regex);
}

static bool adds_delimiter(const struct substitution *s, char delimiter)
{
	for (size_t i = 0; i < s->part_count; i++) {
		struct text text = buffer_text(&s->parts[i].text);

		if (text.len && text_find(text, delimiter) < text.len)
			return true;
	}
	return false;
}

static bool keeps_delimiters(const struct translation *y, unsigned char delimiter)
{
	for (unsigned byte = 0; byte <= UINT8_MAX; byte++)
		if ((byte == delimiter) != (y->bytes[byte] == delimiter))
			return false;
	return true;
}

/*
 * Under -n the last command has to print, and so deletes the lines that it does not select. Only the last
 * may add a delimiter, which a later one would take for the end of the line.
 */
static bool is_filter(const struct editor *ed, const struct command *command, bool is_last)
{
	bool has_address = command->first.kind != ADDRESS_NONE;
	bool must_print = is_last && has(&ed->settings, QUIET);

	if (has_address ? command->first.kind != ADDRESS_PATTERN || command->last.kind != ADDRESS_NONE ||
	                          !is_plain_pattern(command->first.pattern)
	                : command->is_negated)
		return false;
	if (command->name == 's') {
		const struct substitution *s = command->substitution;

		return is_plain_pattern(s->pattern) && s->span_count <= group_count_of(s->pattern) + 1 &&
		       (s->flags & ~S_GLOBAL) == (must_print ? S_PRINT : 0) &&
		       (is_last || !adds_delimiter(s, ed->delimiter));
	}
	if (command->name == 'y')
		return !has_address && !must_print &&
		       (!ENABLE_FEATURE_UTF8 || command->translation->is_bytewise) &&
		       keeps_delimiters(command->translation, ed->delimiter);
	return has_address && command->name == (must_print ? 'p' : 'd');
}

COLD bool can_run_in_blocks(const struct editor *ed)
{
	const struct program *program = &ed->program;

	for (size_t i = 0; i < program->count; i++)
		if (!is_filter(ed, &program->commands[i], i + 1 == program->count))
			return false;
	return program->count && has_only(&ed->settings, ALLOWED_TRAITS | INDEXED);
}

static void copy_up_to(struct pass *pass, const char *end)
{
	enum { SHORT = 512 };
	struct text text = { pass->uncopied, end - pass->uncopied };

	if (pass->output && text.len > SHORT)
		output_write(pass->output, text);
	else
		buffer_append_padded(pass->result, text);
}

/* Leave whole lines out of the result. If part of the first line is there already, that part stays. */
static HOT_INLINE void drop(struct pass *pass, const char *start, const char *end)
{
	if (pass->uncopied < start)
		copy_up_to(pass, start);
	pass->uncopied = end;
}

/* False if the result is too long. */
static HOT_INLINE bool make_space(struct pass *pass)
{
	// NOLINTNEXTLINE(clang-analyzer-core.NullDereference): the editor always has an output
	if (pass->result->len < IO_BLOCK - IO_BLOCK / 8)
		return true;
	if (pass->output)
		output_flush(pass->output);
	return pass->result->len < LONGEST_BLOCK;
}

/* Does the command select the line and, if it is an s, replace something in it? */
static HOT_INLINE bool acts_on(struct pass *pass, const struct command *command, struct text line)
{
	struct span spans[REGEX_SPANS];
	struct pattern *address = command->first.pattern;

	if (command->first.kind != ADDRESS_NONE &&
	    note_match(address, regex_search(address->regex, line, 0, NULL, 0)) == command->is_negated)
		return false;
	if (command->name != 's')
		return true;
	struct substitution *s = command->substitution;

	if (!append_replaced(pass->result, s, s->pattern->regex, line, spans, s->span_count,
	                     &pass->uncopied))
		return false;
	note_replacement(s);
	return true;
}

/* The pattern that decides whether the command acts on a line. Under !, a match means that it does not. */
static const struct pattern *deciding_pattern(const struct command *command)
{
	bool is_by_s = command->name == 's' && (command->first.kind == ADDRESS_NONE || command->is_negated);

	return is_by_s ? command->substitution->pattern : command->first.pattern;
}

/* False if the result is too long. */
static bool filter_lines(struct pass *pass, const struct command *command, struct text lines)
{
	char delimiter = pass->ed->delimiter;
	const struct pattern *pattern = deciding_pattern(command);
	struct backoff *backoff = &pass->ed->shortcuts->ruled_out[pattern->number].backoff;
	bool prints = pass->output && has(&pass->ed->settings, QUIET);
	bool keeps_if_acts = command->name != 'd';
	bool keeps_otherwise = !prints;
	bool keeps_unmatched =
		command->is_negated && command->name != 's' ? keeps_if_acts : keeps_otherwise;

	for (const char *at = lines.data, *end = text_end(lines); at != end;) {
		struct text rest = { at, end - at };

		if (backoff_is_over(backoff)) {
			size_t passed = scan_past_last(
				text_slice(rest, 0, regex_rule_out_lines(pattern->regex, rest, delimiter)),
				delimiter);

			note_scan(backoff, passed, WORTH_A_SEARCH);
			if (!keeps_unmatched && passed)
				drop(pass, at, at + passed);
			if (passed == rest.len)
				break;
			rest = text_slice(rest, passed, rest.len);
		}
		struct text line = { rest.data, scan_byte(rest, delimiter) };

		at = text_end(line) + 1;
		bool acts = acts_on(pass, command, line);

		if (ENABLE_FEATURE_SED_RULE_INDEX && !acts)
			pass->ed->failures++;
		if (!(acts ? keeps_if_acts : keeps_otherwise))
			drop(pass, line.data, at);
		if (!make_space(pass))
			return false;
	}
	return true;
}

/* Empty the buffer and put one delimiter in it, because regex_rule_out_lines needs one before the lines. */
static struct buffer *start_block(struct buffer *buffer, char delimiter)
{
	buffer->len = 0;
	buffer_append_byte(buffer, delimiter);
	return buffer;
}

/* False, with nothing written, if the lines grow too long on the way. */
static bool run_commands(struct editor *ed, struct text lines)
{
	struct shortcuts *shortcuts = ed->shortcuts;
	struct output *output = ed->out.output;
	unsigned spare = 0;

	for (size_t i = 0; i < ed->program.count && lines.len; i++) {
		const struct command *command = &ed->program.commands[i];
		struct pass pass = { ed, start_block(&shortcuts->blocks[spare], ed->delimiter), NULL,
			             lines.data };

		if (command->name == 'y') {
			translate_padded(&shortcuts->shifts[i], command->translation->bytes,
			                 buffer_reserve(pass.result, lines.len), lines);
			pass.result->len += lines.len;
			pass.uncopied = text_end(lines);
		} else if (i + 1 == ed->program.count) {
			pass = (struct pass){ ed, &output->pending, output, lines.data };
			filter_lines(&pass, command, lines);
			lines = text_slice(lines, pass.uncopied - lines.data, lines.len);
			break;
		} else if (!filter_lines(&pass, command, lines)) {
			return false;
		}
		if (pass.uncopied == lines.data && pass.result->len == 1)
			continue;
		copy_up_to(&pass, text_end(lines));
		lines = text_slice(buffer_text(pass.result), 1, pass.result->len);
		spare = !spare;
	}
	output_write(output, lines);
	return true;
}

void run_block(struct editor *ed)
{
	enum { SHORT_RUN = 2048, FIRST_BYTES = 24576 };

	if (!ed->reader.position || ed->out.owes_delimiter)
		return;
	struct text lines = reader_unread(&ed->reader);

	/* The first runs are short, so that the index of the rules can take over early. */
	if (ENABLE_FEATURE_SED_RULE_INDEX && ed->program.pattern_count >= FEWEST_RULES &&
	    reader_offset(&ed->reader) < FIRST_BYTES)
		lines.len = MIN(lines.len, SHORT_RUN);
	lines.len = scan_past_last(lines, ed->delimiter);
	if (run_commands(ed, lines))
		reader_consume(&ed->reader, lines.len);
	else
		ed->shortcuts->runs_in_blocks = false;
	count_failures(ed, 0);
}
