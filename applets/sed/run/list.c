/* l: print the pattern space so that every byte can be seen, in the manner of the dialect. */
#include "applets/sed/run/run.h"
#include "libbb/text/charclass.h"

enum { REPLACEMENT_CHARACTER = 0xfffd };

/* Pairs of a character and the letter that stands for it after a backslash. */
static const char *escapes_of(const struct settings *settings)
{
	if (has(settings, PLAN9_RULES))
		return "\\\\\bb\nn\rr\tt";
	if (has(settings, PSED_RULES))
		return "\\\\\aa\33e\ff\nn\rr\tt";
	return "\\\\\aa\bb\ff\nn\rr\tt\vv";
}

/* Append the visible form of what is at an offset, and return the offset after it. */
static size_t spell(const struct settings *settings, struct buffer *form, struct text text, size_t at)
{
	bool reads_chars = utf8_locale() && has(settings, BSD_RULES | PLAN9_RULES);
	struct character c = char_at(text, at, reads_chars);
	const char *escape = escapes_of(settings);

	while (*escape && *escape != c.code)
		escape += 2;
	if (*escape)
		buffer_format(form, "\\%c", escape[1]);
	else if (reads_chars && has(settings, BSD_RULES) ? class_has(CLASS_PRINT, c.code, true)
	                                                 : c.code >= ' ' && c.code <= '~')
		append_char(form, c.code, reads_chars);
	else if (has(settings, PLAN9_RULES))
		buffer_format(form, "\\x%04x", c.code < STRAY_BYTE ? c.code : REPLACEMENT_CHARACTER);
	else
		for (unsigned i = 0; i < c.len; i++)
			buffer_format(form, "\\%03o", (unsigned char)text.data[at + i]);
	return at + c.len;
}

/* Print the first len bytes of the line, with the backslash that marks a fold, and keep the rest. */
static void fold(struct editor *ed, struct buffer *line, size_t len)
{
	print_bytes(ed, (struct text){ line->data, len });
	print_text(ed, text_of("\\"), ed->delimiter);
	buffer_drop_front(line, len);
}

/* Plan 9 folds within an escape, and marks only an end that follows a space. */
static void list_plan9(struct editor *ed, struct buffer *line, size_t width)
{
	struct text text = ed->pattern.text;

	for (size_t at = 0; at < text.len;) {
		at = spell(&ed->settings, line, text, at);
		if (at == text.len && text.data[at - 1] == ' ')
			buffer_format(line, "\\n");
		if (line->len >= width)
			fold(ed, line, width - 1);
	}
}

static void list_posix(struct editor *ed, struct buffer *line, size_t width)
{
	struct text text = ed->pattern.text;
	size_t columns = 0;

	for (size_t at = 0; at < text.len;) {
		size_t start = line->len;

		at = spell(&ed->settings, line, text, at);
		size_t added = line->data[start] == '\\' ? line->len - start : 1;

		columns += added;
		if (width && columns >= width) {
			fold(ed, line, start);
			columns = added;
		}
	}
	buffer_append_byte(line, '$');
}

void list(struct editor *ed, size_t width)
{
	ed->scratch.len = 0;
	if (has(&ed->settings, PLAN9_RULES))
		list_plan9(ed, &ed->scratch, width);
	else
		list_posix(ed, &ed->scratch, width);
	print_text(ed, buffer_text(&ed->scratch), ed->delimiter);
}
