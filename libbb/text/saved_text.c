#include "libbb/text/saved_text.h"

#include "libbb/text/utf8.h"

/* Without a mark, UTF-16 shows as a NUL beside each ASCII character. */
bool looks_like_utf16(struct text text)
{
	return has_utf16_mark(text) ||
	       (text.len > 3 && (!(text.data[0] | text.data[2]) || !(text.data[1] | text.data[3])));
}

/* False if there is no line end at all. */
static bool ends_every_line_in_crlf(struct text text)
{
	bool has_newline = false;

	for (size_t i = 0; i < text.len; i++) {
		if (text.data[i] != '\n')
			continue;
		if (!i || text.data[i - 1] != '\r')
			return false;
		has_newline = true;
	}
	return has_newline;
}

void clean_saved_text(struct buffer *buffer, size_t start)
{
	struct text text = text_slice(buffer_text(buffer), start, buffer->len);

	text_take(&text, BYTE_ORDER_MARK);
	bool is_crlf = ends_every_line_in_crlf(text);

	buffer->len = start;
	for (size_t i = 0; i < text.len; i++)
		if (!is_crlf || text.data[i] != '\r' || (i + 1 < text.len && text.data[i + 1] != '\n'))
			buffer->data[buffer->len++] = text.data[i];
}
