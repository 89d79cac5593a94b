/*
 * -T: the script does not see the CR of a CRLF, and each line is written with the ending it came
 * with. A space has a list of the endings of its lines. Once the script has added or removed a
 * newline the list no longer fits, and all its newlines take the ending of its last line.
 */
#include "applets/sed/run/run.h"

enum ending {
	ENDS_IN_LF,
	ENDS_IN_CRLF,
	UNENDED_AFTER_CRLF, /* a last line with no ending, in a file whose lines have CRLF */
};

static struct text kinds_of(const struct editor *ed, const struct endings *endings)
{
	if (endings->first >= endings->kinds.len)
		return (struct text){ &ed->text_mode.latest, 1 };
	return text_slice(buffer_text(&endings->kinds), endings->first, endings->kinds.len);
}

static void add_endings(const struct editor *ed, struct endings *to, struct text kinds, bool appends)
{
	if (!appends)
		to->kinds.len = to->first = 0;
	else if (to->first >= to->kinds.len)
		buffer_append_byte(&to->kinds, ed->text_mode.latest);
	buffer_append(&to->kinds, kinds);
}

void text_mode_reset(struct editor *ed)
{
	ed->text_mode.latest = ENDS_IN_LF;
}

void text_mode_read(struct editor *ed, struct text *line, enum line_kind kind, bool appends)
{
	char *latest = &ed->text_mode.latest;

	if (line->len && line->data[line->len - 1] == '\r') {
		line->len--;
		*latest = ENDS_IN_CRLF;
	} else if (kind == LINE_UNTERMINATED && *latest == ENDS_IN_CRLF && ed->line_number > 1) {
		*latest = UNENDED_AFTER_CRLF;
	} else {
		*latest = ENDS_IN_LF;
	}
	add_endings(ed, &ed->text_mode.pattern, (struct text){ latest, 1 }, appends);
}

static void drop_first_ending(struct endings *endings)
{
	if (endings->first + 1 >= endings->kinds.len)
		return;
	if (++endings->first <= endings->kinds.len / 2)
		return;
	buffer_drop_front(&endings->kinds, endings->first);
	endings->first = 0;
}

void text_mode_follow(struct editor *ed, char command_name)
{
	struct endings *pattern = &ed->text_mode.pattern;
	struct endings *hold = &ed->text_mode.hold;

	if (command_name == 'g' || command_name == 'G') {
		add_endings(ed, pattern, kinds_of(ed, hold), command_name == 'G');
	} else if (command_name == 'h' || command_name == 'H') {
		add_endings(ed, hold, kinds_of(ed, pattern), command_name == 'H');
	} else if (command_name == 'D') {
		drop_first_ending(pattern);
	} else if (command_name == 'x') {
		struct endings other = *pattern;

		*pattern = *hold;
		*hold = other;
	}
}

static size_t count_newlines(struct text text)
{
	size_t count = 0;

	for (size_t i = 0; i < text.len; i++)
		if (text.data[i] == '\n')
			count++;
	return count;
}

void text_mode_write(struct editor *ed, struct stream *stream, struct text text, bool is_pattern)
{
	struct text kinds = kinds_of(ed, is_pattern ? &ed->text_mode.pattern : &(struct endings){ 0 });
	bool is_first_line = is_pattern && text.len < ed->pattern.text.len;
	bool fits = is_first_line || count_newlines(text) + 1 == kinds.len;
	const char *kind = fits ? kinds.data : text_end(kinds) - 1;

	for (size_t len; (len = text_find(text, '\n')) < text.len;) {
		output_write(stream->output, text_slice(text, 0, len));
		if (*kind != ENDS_IN_LF)
			output_byte(stream->output, '\r');
		output_byte(stream->output, '\n');
		text = text_slice(text, len + 1, text.len);
		if (fits)
			kind++;
	}
	output_write(stream->output, text);
	stream->owes_cr = stream->owes_delimiter && *kind == UNENDED_AFTER_CRLF;
	if (*kind != ENDS_IN_LF && !stream->owes_cr)
		output_byte(stream->output, '\r');
}
