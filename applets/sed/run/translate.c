/* y: change characters of the pattern space one for one. */
#include "applets/sed/run/run.h"

#include "applets/sed/fast/shortcuts.h"
#include "libbb/text/utf8.h"

static int translate_char(const struct translation *y, int code)
{
	for (size_t i = 0; i < y->pair_count; i++)
		if (y->pairs[i].from == code)
			return y->pairs[i].to;
	return code;
}

static void translate_bytes(char *to, struct text text, const unsigned char *table)
{
	for (size_t at = 0; at < text.len; at++)
		to[at] = (char)table[(unsigned char)text.data[at]];
}

void translate(struct editor *ed, const struct command *command)
{
	const struct translation *y = command->translation;
	struct text text = ed->pattern.text;
	struct buffer *result = &ed->scratch;

	result->len = 0;
	char *to = buffer_reserve(result, text.len);

	if (!ENABLE_FEATURE_UTF8 || y->is_bytewise) {
		if (!shortcut_translate(ed, command, to))
			translate_bytes(to, text, y->bytes);
		result->len = text.len;
	} else {
		for (size_t at = 0; at < text.len;) {
			struct character c = char_at(text, at, true);

			append_char(result, translate_char(y, c.code), true);
			at += c.len;
		}
	}
	space_adopt(&ed->pattern, result);
}
