#include "libbb/literal_set/entry.h"

#include "libbb/base/environment.h"
#include "libbb/base/fatal.h"
#include "libbb/text/charclass.h"

enum {
	MOST_DOTS = 32,       /* each is a level of recursion in the search */
	MOST_BYTES = 1 << 30, /* of all entries, so that a table's size fits in 32 bits */
	NOT_PLAIN = -1,
};

/* An escape that might be an operator is left to the regex, which knows. */
static bool escapes_to_itself(int c, const struct match_rules *rules)
{
	return is_one_of(c, ".*[]^$\\/-_:@#%&=~,;!\" ") || /* not a format */
	       (rules->is_extended && is_one_of(c, "(){}|+?"));
}

/* The byte of an entry that a regex has at *at, or NOT_PLAIN. Moves *at to the end of an escape. */
static int plain_byte(struct text pattern, size_t *at, const struct match_rules *rules)
{
	unsigned char c = pattern.data[*at];

	switch (c) {
	case '.':
		return ANY_CHARACTER;
	case '\\':
		if (++*at == pattern.len || !escapes_to_itself(pattern.data[*at], rules))
			return NOT_PLAIN;
		return (unsigned char)pattern.data[*at];
	case '*':
	case '[':
		return NOT_PLAIN;
	case '(':
	case ')':
	case '{':
	case '|':
	case '+':
	case '?':
	case '^':
	case '$':
		return rules->is_extended ? NOT_PLAIN : c;
	default:
		return c;
	}
}

/* Fill in an empty entry that has room for the pattern. */
static bool read_regex(struct entry *entry, struct text pattern, const struct match_rules *rules)
{
	bool has_caret = pattern.len && pattern.data[0] == '^';
	size_t len = 0;
	unsigned dots = 0;

	entry->starts_line |= has_caret;
	for (size_t at = has_caret ? 1 : 0; at < pattern.len; at++) {
		if (pattern.data[at] == '$' && at + 1 == pattern.len) {
			entry->ends_line = true;
			break;
		}
		int byte = plain_byte(pattern, &at, rules);

		if (byte == ANY_CHARACTER)
			dots++;
		if (byte == NOT_PLAIN || dots > MOST_DOTS)
			return false;
		entry->bytes[len++] = (char)byte;
	}
	entry->len = len;
	return true;
}

/* The result lasts until the next call. */
static struct text folded(struct text pattern, bool utf8)
{
	static struct buffer result;

	result.len = 0;
	while (pattern.len)
		append_char(&result, fold_case(text_take_char(&pattern, utf8), utf8), utf8);
	return buffer_text(&result);
}

/* A regex matches a stray byte even within a character. The set reads only whole ones. */
static bool may_cut_character(const struct entry *entry, const struct match_rules *rules)
{
	struct text text = entry_text(entry);

	if (!reads_utf8(rules) || rules->whole_words || !text.len)
		return false;
	bool starts_stray = char_at(text, 0, true).code >= STRAY_BYTE;
	bool ends_stray = char_at(text, char_before(text, text.len, true), true).code >= STRAY_BYTE;

	return (starts_stray && !entry->starts_line) || (ends_stray && !entry->ends_line);
}

bool entry_append(struct buffer *entries, struct text pattern, const struct match_rules *rules)
{
	/* Folding first is safe, as no escaped letter is plain. */
	if (rules->ignore_case)
		pattern = folded(pattern, reads_utf8(rules));
	if (entries->len + pattern.len >= MOST_BYTES)
		die_out_of_memory();
	struct entry *entry = (struct entry *)buffer_reserve(entries, pattern.len + 2 * sizeof(*entry));

	*entry = (struct entry){ pattern.len, rules->whole_lines, rules->whole_lines };
	if (rules->is_fixed && pattern.len)
		memcpy(entry->bytes, pattern.data, pattern.len);
	else if (!read_regex(entry, pattern, rules))
		return false;
	if (may_cut_character(entry, rules))
		return false;
	entries->len += entry_size(entry);
	return true;
}

/* As in a regex, dotted I does not match i, and the Kelvin sign does not match k. */
static bool is_case_of(int code, int wanted, bool utf8)
{
	return fold_case(code, utf8) == wanted ||
	       (wanted >= ASCII_LIMIT && lower_case(code, utf8) == wanted);
}

bool entry_matches(const struct entry *entry, struct text line, size_t *at, const struct match_rules *rules)
{
	struct text text = entry_text(entry);
	bool utf8 = reads_utf8(rules);
	size_t end = *at;

	for (size_t done = 0; done < text.len;) {
		if (end == line.len)
			return false;
		struct character wanted = char_at(text, done, utf8);
		struct character c = char_at(line, end, utf8);
		bool is_taken_by_dot =
			wanted.code == ANY_CHARACTER && (c.code < STRAY_BYTE || in_busybox_dialect());

		if (c.code != wanted.code && !is_taken_by_dot &&
		    !(rules->ignore_case && is_case_of(c.code, wanted.code, utf8)))
			return false;
		done += wanted.len;
		end += c.len;
	}
	*at = end;
	return end == line.len ||
	       !(entry->ends_line ||
	         (rules->whole_words && is_word_char(char_at(line, end, utf8).code, utf8)));
}
