/* y/FROM/TO/ */
#include "applets/sed/parse/parser.h"
#include "libbb/alloc.h"
#include "libbb/utf8.h"

#define WHAT "y command"

static struct buffer take_string(struct parser *parser, int delimiter)
{
	struct buffer string = { 0 };
	struct spelled_char next;

	while ((next = take_delimited(parser, delimiter, WHAT)).c != END)
		if (next.spelling != DANGLING)
			buffer_append_byte(&string, next.c);
	return string;
}

static void refuse_ambiguity(const struct parser *parser, const struct translation *y)
{
	for (size_t i = 0; i < y->pair_count; i++) {
		for (size_t j = 0; j < i; j++) {
			struct buffer c = { 0 };

			if (y->pairs[i].from != y->pairs[j].from)
				continue;
			if (y->pairs[i].to == y->pairs[j].to)
				break;
			append_char(&c, y->pairs[i].from, utf8_locale());
			fail(parser, xformat("ambiguous translation of %s in y", buffer_string(&c)));
		}
	}
}

/* Backward, so that the first pair for a character wins. */
static void fill_byte_table(struct translation *y)
{
	y->is_bytewise = true;
	for (size_t byte = 0; byte < sizeof(y->bytes); byte++)
		y->bytes[byte] = byte;
	for (size_t i = y->pair_count; i--;) {
		if (utf8_locale() && (y->pairs[i].from | y->pairs[i].to) >= ASCII_LIMIT)
			y->is_bytewise = false;
		else
			y->bytes[y->pairs[i].from] = y->pairs[i].to;
	}
}

void parse_translation(struct parser *parser, struct command *command)
{
	struct translation *y = command->translation = xcalloc(1, sizeof(*y));
	int delimiter = take_delimiter(parser, WHAT);
	struct buffer from = take_string(parser, delimiter);
	struct buffer to = take_string(parser, delimiter);
	size_t from_at = 0;
	size_t to_at = 0;

	y->pairs = xcalloc(from.len, sizeof(*y->pairs));
	while (from_at < from.len && to_at < to.len) {
		struct character old = char_at(buffer_text(&from), from_at, utf8_locale());
		struct character new = char_at(buffer_text(&to), to_at, utf8_locale());

		y->pairs[y->pair_count++] = (struct char_pair){ old.code, new.code };
		from_at += old.len;
		to_at += new.len;
	}
	if (from_at < from.len || to_at < to.len)
		fail(parser, "the strings of y differ in length");
	if (has(&parser->settings, PSED_RULES))
		refuse_ambiguity(parser, y);
	fill_byte_table(y);
	buffer_release(&from);
	buffer_release(&to);
	end_command(parser);
}
