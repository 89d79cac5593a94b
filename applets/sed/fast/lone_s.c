/*
 * The most common script is a single s. Where it matches too many lines for skipping to help, it
 * needs no cycle and no pattern space: each result is built in the output's buffer.
 */
#include "applets/sed/fast/fast.h"
#include "applets/sed/run/run.h"

/* These act on the parser, or when a file is opened or closed, and so ask nothing of the loop below. */
#define ALLOWED_TRAITS (SYNTAX_TRAITS | DIALECT_TRAITS | FILE_TRAITS)

bool is_lone_s(const struct editor *ed)
{
	const struct command *command = ed->program.commands;

	if (ed->program.count != 1 || command->name != 's' || command->first.kind != ADDRESS_NONE ||
	    command->is_negated || !has_only(&ed->settings, ALLOWED_TRAITS))
		return false;
	const struct substitution *s = command->substitution;

	if (!s->pattern->regex)
		return false;

	/* A search that runs out of steps must not leave half a line in the output. */
	return s_has_only(s, S_GLOBAL) && !regex_may_run_away(s->pattern->regex) &&
	       s->span_count <= regex_group_count(s->pattern->regex) + 1;
}

void run_lone_s(struct editor *ed)
{
	struct substitution *s = ed->program.commands->substitution;
	struct buffer *pending = &ed->out.output->pending;
	struct backoff *skipping = &ed->shortcuts->skipping;
	struct span spans[REGEX_SPANS];
	struct text line;

	if (ed->out.owes_delimiter)
		return;
	for (; skipping->wait && reader_next_in_block(&ed->reader, &line); skipping->wait--) {
		size_t copied = append_replaced(pending, s, s->pattern->regex, line, spans, s->span_count);

		if (copied != NOT_REPLACED)
			note_replacement(s);
		/* The rest of the line, and the delimiter after it. */
		buffer_append_padded(pending,
		                     text_slice(line, copied == NOT_REPLACED ? 0 : copied, line.len + 1));
		if (pending->len > IO_BLOCK - IO_BLOCK / 8)
			output_flush(ed->out.output);
	}
}
