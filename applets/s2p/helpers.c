/* Choosing the parts of helpers.pl that a program needs. That file says how it is laid out. */
#include "applets/s2p/s2p.h"

static const char helpers[] =
#include "perl_helpers.inc"
	;

static const char *find(struct text text, struct text word)
{
	for (size_t at = 0; at + word.len <= text.len; at++)
		if (text_equals(text_slice(text, at, at + word.len), word))
			return text.data + at;
	return NULL;
}

/* Cut off and return what precedes the separator, and drop that too; or take all there is. */
static struct text take_before(struct text *text, const char *separator)
{
	const char *found = find(*text, text_of(separator));
	struct text before = text_slice(*text, 0, found ? (size_t)(found - text->data) : text->len);

	*text = text_slice(*text, before.len + (found ? strlen(separator) : 0), text->len);
	return before;
}

static void add_section(struct buffer *code, struct text section, struct buffer *uses)
{
	while (section.len) {
		struct text condition = take_before(&section, "\n");
		struct text line = take_before(&condition, " #if ");

		if (condition.len && !find(buffer_text(uses), condition))
			continue;
		buffer_append(code, line);
		buffer_append_byte(code, '\n');
		buffer_append(uses, line);
	}
}

void collect_helpers(struct buffer *uses, struct buffer *variables, struct buffer *subroutines)
{
	for (struct text rest = text_of(helpers); rest.len;) {
		struct text section = take_before(&rest, "#for ");
		struct text key = take_before(&section, "\n");

		if (!key.len || !find(buffer_text(uses), key))
			continue;
		bool is_subroutine = find(key, text_of("("));

		if (is_subroutine)
			buffer_append_byte(subroutines, '\n');
		add_section(is_subroutine ? subroutines : variables, section, uses);
	}
}
