/* y/FROM/TO/ */
#include "applets/sed/parse/parser.h"
#include "libbb/base/alloc.h"
#include "libbb/text/utf8.h"

#define WHAT "y command"

/* The table of bytes is enough, but for wide characters and for what checks or prints the pairs. */
#define NEEDS_PAIRS (ENABLE_FEATURE_UTF8 || ENABLE_FEATURE_SED_DEBUG || PSED_BUILT)

static struct buffer take_string(struct parser *parser, int delimiter)
{
	struct buffer string = { 0 };
	struct spelled_char next;

	while ((next = take_delimited(parser, delimiter, WHAT)).c != END)
		if (next.spelling != DANGLING)
			buffer_append_byte(&string, next.c);
	refuse_taken_value(parser);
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

/* Of two pairs for one character, GNU sed takes the last in bytes and the first in UTF-8. */
static ALWAYS_INLINE bool last_pair_wins(const struct settings *settings)
{
	return has(settings, PLAN9_RULES) || (!utf8_locale() && !has(settings, BUSYBOX_RULES));
}

static void fill_byte_table(struct translation *y, struct text from, struct text to, bool last_wins)
{
	for (size_t byte = 0; byte < sizeof(y->bytes); byte++)
		y->bytes[byte] = byte;
	for (size_t i = 0; i < from.len; i++) {
		size_t at = last_wins ? i : from.len - 1 - i;

		y->bytes[(unsigned char)from.data[at]] = to.data[at];
	}
}

/* To make the last pair count, copy its value to the first, which is the one that a search finds. */
static void let_last_pairs_win(struct translation *y)
{
	for (size_t i = 0; i < y->pair_count; i++)
		for (size_t later = i + 1; later < y->pair_count; later++)
			if (y->pairs[later].from == y->pairs[i].from)
				y->pairs[i].to = y->pairs[later].to;
}

/* False if one string has more characters than the other. */
static bool make_pairs(struct translation *y, struct text from, struct text to)
{
	size_t from_at = 0;
	size_t to_at = 0;

	y->pairs = xcalloc(from.len, sizeof(*y->pairs));
	while (from_at < from.len && to_at < to.len) {
		struct character old = char_at(from, from_at, utf8_locale());
		struct character new = char_at(to, to_at, utf8_locale());

		y->pairs[y->pair_count++] = (struct char_pair){ old.code, new.code };
		if (utf8_locale() && (old.code | new.code) >= ASCII_LIMIT)
			y->is_bytewise = false;
		from_at += old.len;
		to_at += new.len;
	}
	return from_at == from.len && to_at == to.len;
}

void parse_translation(struct parser *parser, struct command *command)
{
	struct translation *y = command->translation = xcalloc(1, sizeof(*y));
	int delimiter = take_delimiter(parser, WHAT);
	struct buffer from = take_string(parser, delimiter);
	struct buffer to = take_string(parser, delimiter);

	y->is_bytewise = true;
	if (NEEDS_PAIRS ? !make_pairs(y, buffer_text(&from), buffer_text(&to)) : from.len != to.len)
		fail(parser, "the strings of y differ in length");
	if (has(&parser->settings, PSED_RULES))
		refuse_ambiguity(parser, y);
	if (has(&parser->settings, PLAN9_RULES))
		let_last_pairs_win(y);
	if (y->is_bytewise)
		fill_byte_table(y, buffer_text(&from), buffer_text(&to), last_pair_wins(&parser->settings));
	else
		note_need("FEATURE_UTF8", IN_POSIX);
	buffer_release(&from);
	buffer_release(&to);
	end_command(parser);
}
