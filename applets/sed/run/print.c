/* Writing lines, so that a missing final delimiter stays missing unless more follows. */
#include "applets/sed/run/run.h"

void settle_stream(const struct editor *ed, struct stream *stream)
{
	if (!stream->owes_delimiter)
		return;
	if (has(&ed->settings, TEXT_MODE) && stream->owes_cr)
		output_byte(stream->output, '\r');
	output_byte(stream->output, ed->delimiter);
	stream->owes_delimiter = false;
}

static COLD void print_any_part(struct editor *ed, struct stream *stream, size_t len)
{
	struct text line = text_slice(ed->pattern.text, 0, len);

	if (stream->owes_delimiter)
		settle_stream(ed, stream);
	stream->owes_delimiter = ed->pattern.is_unterminated && len == ed->pattern.text.len;
	if (has(&ed->settings, TEXT_MODE)) {
		text_mode_write(ed, stream, line, true);
		line.len = 0;
	}
	if (stream->owes_delimiter)
		output_write(stream->output, line);
	else
		output_line(stream->output, line, ed->delimiter);
}

void print_pattern_part(struct editor *ed, struct stream *stream, size_t len)
{
	if (FAVOURS_SPEED && !stream->owes_delimiter && !ed->pattern.is_unterminated &&
	    !has(&ed->settings, TEXT_MODE))
		output_line(stream->output, text_slice(ed->pattern.text, 0, len), ed->delimiter);
	else
		print_any_part(ed, stream, len);
}

void print_pattern(struct editor *ed, struct stream *stream)
{
	print_pattern_part(ed, stream, ed->pattern.text.len);
}

void print_bytes(struct editor *ed, struct text text)
{
	settle_stream(ed, &ed->out);
	output_write(ed->out.output, text);
}

void print_text(struct editor *ed, struct text text, char delimiter)
{
	settle_stream(ed, &ed->out);
	if (has(&ed->settings, TEXT_MODE))
		text_mode_write(ed, &ed->out, text, false);
	else
		output_write(ed->out.output, text);
	output_byte(ed->out.output, delimiter);
}
