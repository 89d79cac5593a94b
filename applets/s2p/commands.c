/* The commands as Perl statements. The pattern space is $_. */
#include "applets/s2p/s2p.h"
#include "libbb/base/alloc.h"
#include "libbb/text/charclass.h"

static void emit_comment(struct translator *translator, const struct command *command)
{
	struct text source =
		text_slice(buffer_text(&translator->script.text), command->start, command->end);
	struct perl *perl = &translator->cycle;

	while (is_one_of(source.data[source.len - 1], " \t\n"))
		source.len--;
	emit(perl, "# ");
	for (size_t i = 0; i < source.len; i++) {
		unsigned char byte = source.data[i];

		buffer_append_byte(&perl->code, byte >= ' ' || is_one_of(byte, "\t\n") ? byte : '?');
		if (byte == '\n')
			emit(perl, "# ");
	}
	emit(perl, "\n");
}

static void emit_test(struct translator *translator, const struct address *address)
{
	if (address->kind == ADDRESS_LINE)
		emit(&translator->cycle, "$line_number == %s", DECIMAL(address->line));
	else if (address->kind == ADDRESS_LAST)
		emit(&translator->cycle, "is_last_line()");
	else
		emit_regex_test(translator, address->pattern);
}

static void emit_range_end(struct translator *translator, const struct address *address)
{
	struct perl *perl = &translator->cycle;

	if (address->kind == ADDRESS_LINE) {
		emit(perl, ", %s", DECIMAL(address->line));
		return;
	}
	emit(perl, ", sub { ");
	emit_test(translator, address);
	emit(perl, " }");
}

static void emit_condition(struct translator *translator, const struct command *command, unsigned index,
                           bool is_negated)
{
	struct perl *perl = &translator->cycle;

	emit(perl, is_negated ? "unless (" : "if (");
	if (command->first.kind == ADDRESS_NONE) {
		emit(perl, "1");
	} else if (command->last.kind == ADDRESS_NONE) {
		emit_test(translator, &command->first);
	} else {
		emit(perl, "in_range(%u", index);
		emit_range_end(translator, &command->first);
		emit_range_end(translator, &command->last);
		emit(perl, ")");
	}
	emit(perl, ") {\n");
	perl->indent++;
}

static void close_brace(struct perl *perl)
{
	perl->indent--;
	emit(perl, "}\n");
}

static void emit_replacement(struct perl *perl, const struct substitution *s, bool is_native)
{
	for (size_t i = 0; i < s->part_count; i++) {
		const struct part *part = &s->parts[i];

		if (part->kind == PART_TEXT)
			emit_chars(perl, buffer_text(&part->text), utf8_locale(), IN_REPLACEMENT);
		else
			emit(perl,
			     !is_native    ? "$_[%u]"
			     : part->value ? "${%u}"
			                   : "$&",
			     (unsigned)part->value);
	}
}

static void emit_write(struct perl *perl, const struct file *file)
{
	emit(perl, "write_line(stream_of(");
	emit_string(perl, text_of(file->name));
	emit(perl, "), $_);\n");
}

/* Perl's own s/// will do, unless it would count matches differently. */
static void emit_replacing(struct translator *translator, const struct substitution *s)
{
	struct perl *perl = &translator->cycle;

	if (!translator->has_empty_regex && perl_agrees(s->pattern) && s->occurrence == 1 &&
	    !(s_has(s, S_GLOBAL) && may_match_empty(s->pattern))) {
		emit(perl, "s");
		emit_regex_body(perl, s->pattern);
		emit_replacement(perl, s, true);
		emit(perl, s_has(s, S_GLOBAL) ? "/g" : "/");
		emit_regex_flags(perl);
		return;
	}
	emit(perl, "substitute(");
	emit_regex_value(translator, s->pattern);
	emit(perl, s_has(s, S_GLOBAL) ? ", 'all'" : ", %u", (unsigned)s->occurrence);
	emit(perl, ", sub { \"");
	emit_replacement(perl, s, false);
	emit(perl, "\" })");
}

static void emit_substitution(struct translator *translator, const struct substitution *s)
{
	struct perl *perl = &translator->cycle;
	bool has_effects = translator->has_tests || s_has(s, S_PRINT) || s->file;

	if (!s->pattern->regex && s->span_count > 1)
		emit(perl, "require_group(%u);\n", s->span_count - 1);
	emit(perl, "%s", has_effects ? "if (" : "");
	emit_replacing(translator, s);
	emit(perl, has_effects ? ") {\n" : ";\n");
	if (!has_effects)
		return;
	perl->indent++;
	if (translator->has_tests)
		emit(perl, "$replaced = 1;\n");
	if (s_has(s, S_PRINT))
		emit(perl, "write_line($stdout, $_);\n");
	if (s->file)
		emit_write(perl, s->file);
	close_brace(perl);
}

static void emit_translation(struct perl *perl, const struct translation *y)
{
	emit(perl, "tr/");
	for (size_t i = 0; i < y->pair_count; i++)
		emit_char(perl, y->pairs[i].from, "\\/-");
	emit(perl, "/");
	for (size_t i = 0; i < y->pair_count; i++)
		emit_char(perl, y->pairs[i].to, "\\/-");
	emit(perl, "/;\n");
}

/* A label keeps its name as far as Perl allows; its index makes it unique. */
static void emit_label(struct perl *perl, const struct program *program, size_t index)
{
	const struct command *label = &program->commands[index];

	emit(perl, label->name == ':' ? "L%u_" : "END_OF_BLOCK_%u", (unsigned)index);
	for (size_t i = 0; label->name == ':' && i < MIN(label->text.len, 32); i++)
		if (class_has(CLASS_ALNUM, label->text.data[i], false))
			emit(perl, "%c", label->text.data[i]);
}

static void emit_jump(struct perl *perl, const struct program *program, size_t target)
{
	if (target == program->count) {
		emit(perl, "last SCRIPT");
	} else {
		emit(perl, "goto ");
		emit_label(perl, program, target);
	}
}

/* opening is the start of a call that takes the command's text. */
static void emit_text_call(struct perl *perl, const char *opening, const struct command *command)
{
	emit_lines(perl, opening);
	emit_string(perl, command->text);
	emit(perl, ")");
}

static void emit_change(struct perl *perl, const struct command *command, unsigned index)
{
	emit_text_call(perl, "print_text(", command);
	if (command->last.kind != ADDRESS_NONE && !command->is_negated)
		emit(perl,
		     command->last.kind == ADDRESS_LAST ? " if is_last_line()" : " if $range{%u} ne 'open'",
		     index);
	emit_lines(perl, ";\nnext CYCLE;\n");
}

/* The statements of the commands that take no argument, a line each. */
static const char *fixed_statements(char name)
{
	static const char rows[] =
		"=print_text(\"$line_number\\n\");\n\0"
		"dnext CYCLE;\n\0"
		"Dredo SCRIPT if s/^.*\\n// && length;\nnext CYCLE;\n\0"
		"g($_, $newline) = ($hold, $hold_newline);\n\0"
		"G$_ .= \"\\n$hold\";\n$newline = $hold_newline;\n\0"
		"h($hold, $hold_newline) = ($_, $newline);\n\0"
		"H$hold .= \"\\n$_\";\n$hold_newline = $newline;\n\0"
		"llist();\n\0"
		"nread_line() or last CYCLE;\n\0"
		"Nappend_line() or next CYCLE;\n\0"
		"pwrite_line($stdout, $_);\n\0"
		"Pwrite_line($stdout, /^(.*)/);\n\0"
		"qlast CYCLE;\n\0"
		"x($_, $newline, $hold, $hold_newline) = ($hold, $hold_newline, $_, $newline);\n\0";
	const char *row = rows;

	while (*row && *row != name)
		row = next_string(row);
	return *row ? row + 1 : row;
}

static void emit_autoprint(struct translator *translator)
{
	if (!has(&translator->settings, QUIET))
		emit(&translator->cycle, "write_line($stdout, $_);\n");
}

static void emit_action(struct translator *translator, const struct command *command, unsigned index)
{
	struct perl *perl = &translator->cycle;

	switch (command->name) {
	case 'a':
	case 'i':
	case 'r':
		emit_text_call(perl,
		               command->name == 'a'   ? "queue_text("
		               : command->name == 'i' ? "print_text("
		                                      : "queue_file(",
		               command);
		emit(perl, ";\n");
		break;
	case 'b':
	case 't':
		emit_jump(perl, &translator->program, command->target);
		emit(perl, command->name == 't' ? " if take_replaced();\n" : ";\n");
		break;
	case 'c':
		emit_change(perl, command, index);
		break;
	case 's':
		emit_substitution(translator, command->substitution);
		break;
	case 'w':
		emit_write(perl, command->file);
		break;
	case 'y':
		emit_translation(perl, command->translation);
		break;
	default:
		if (command->name == 'n' || command->name == 'q')
			emit_autoprint(translator);
		emit_lines(perl, fixed_statements(command->name));
	}
}

/*
 * Perl does not allow a goto into a block. For each {, say whether one would be needed, or the
 * nesting would be past reading: such a block is jumped over instead.
 */
static bool *find_flat_blocks(const struct program *program)
{
	enum { DEEPEST = 16 };
	bool *is_flat = xcalloc(program->count + 1, sizeof(*is_flat));

	for (size_t block = 0; block < program->count; block++) {
		const struct command *opening = &program->commands[block];

		if (opening->name != '{')
			continue;
		is_flat[block] = opening->depth >= DEEPEST;
		for (size_t i = 0; i < program->count && !is_flat[block]; i++) {
			const struct command *jump = &program->commands[i];

			is_flat[block] = (jump->name == 'b' || jump->name == 't') &&
			                 (i < block || i > opening->target) && jump->target > block &&
			                 jump->target < opening->target;
		}
		is_flat[opening->target] = is_flat[block];
	}
	return is_flat;
}

static void emit_command(struct translator *translator, unsigned index, bool is_flat)
{
	const struct command *command = &translator->program.commands[index];
	struct perl *perl = &translator->cycle;
	bool is_conditional = command->first.kind != ADDRESS_NONE || command->is_negated;

	if (command->name == '}' && !is_flat) {
		close_brace(perl);
		return;
	}
	emit_comment(translator, command);
	if (command->name == ':' || command->name == '}') {
		emit_label(perl, &translator->program, index);
		emit(perl, ":;\n");
	} else if (command->name == '{') {
		emit_condition(translator, command, index, command->is_negated != is_flat);
		if (is_flat) {
			emit_jump(perl, &translator->program, command->target);
			emit(perl, ";\n");
			close_brace(perl);
		}
	} else {
		if (is_conditional)
			emit_condition(translator, command, index, command->is_negated);
		emit_action(translator, command, index);
		if (is_conditional)
			close_brace(perl);
	}
}

static bool has_empty_regex(const struct address *address)
{
	return address->kind == ADDRESS_PATTERN && !address->pattern->regex;
}

static void survey(struct translator *translator)
{
	for (size_t i = 0; i < translator->program.count; i++) {
		const struct command *command = &translator->program.commands[i];

		translator->has_tests |= command->name == 't';
		translator->has_empty_regex |=
			has_empty_regex(&command->first) || has_empty_regex(&command->last) ||
			(command->name == 's' && !command->substitution->pattern->regex);
	}
}

void translate_commands(struct translator *translator)
{
	const struct program *program = &translator->program;
	struct perl *perl = &translator->cycle;
	bool *is_flat = find_flat_blocks(program);

	survey(translator);
	for (const struct file *file = program->files; file && !has(&translator->settings, LATE_FILES);
	     file = file->next) {
		emit(&translator->setup, "stream_of(");
		emit_string(&translator->setup, text_of(file->name));
		emit(&translator->setup, ");\n");
	}
	emit(perl, "CYCLE: while (read_line()) {\n");
	perl->indent++;
	/* Perl would take an empty block for a hash. */
	if (program->count) {
		emit(perl, "SCRIPT: {\n");
		perl->indent++;
		for (size_t i = 0; i < program->count; i++)
			emit_command(translator, i, is_flat[i]);
		close_brace(perl);
	}
	emit_autoprint(translator);
	close_brace(perl);
	emit(perl, "finish();\n");
	release(is_flat);
}
