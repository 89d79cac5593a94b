#include "libbb/text/utf8.h"

#include <locale.h>

#include "libbb/base/environment.h"

enum {
	TAIL_BITS = 6,
	TAIL_MASK = 0x3f,
	TAIL_MARK = 0x80,
	LONGEST = 4,
};

bool utf8_is_enabled;

extern inline struct character char_at(struct text text, size_t at, bool utf8);
extern inline size_t char_before(struct text text, size_t at, bool utf8);
extern inline size_t char_after(struct text text, size_t at, bool utf8);

/* Is it this small letter of ASCII, or its capital? */
static ALWAYS_INLINE bool is_letter(char c, char small)
{
	return (c | CASE_BIT) == small;
}

/* Does the name hold "utf8" or "utf-8", in either case? */
static bool names_utf8(const char *name)
{
	for (; *name; name++)
		if (is_letter(name[0], 'u') && is_letter(name[1], 't') && is_letter(name[2], 'f'))
			return name[3] == '8' || (name[3] == '-' && name[4] == '8');
	return false;
}

void utf8_enable(void)
{
	utf8_is_enabled = true;
	/* Only libc's regcomp needs a locale. */
	if (ENABLE_FEATURE_UTF8 && !ENABLE_REGEX_BUILTIN)
		(void)setlocale(LC_CTYPE, "C.UTF-8");
}

bool utf8_is_asked_for(void)
{
	const char *value = NULL;

	for (const char *name = "LC_ALL\0LC_CTYPE\0LANG\0"; *name && !(value && *value);
	     name = next_string(name))
		value = environment_value(name);
	return value && names_utf8(value);
}

void utf8_init(void)
{
	if (ENABLE_FEATURE_UTF8 && utf8_is_asked_for())
		utf8_enable();
}

static ALWAYS_INLINE bool is_tail(char byte)
{
	return ((unsigned char)byte & ~TAIL_MASK) == TAIL_MARK;
}

static unsigned encoded_len(int code)
{
	return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

struct character utf8_decode(struct text text, size_t at)
{
	unsigned char lead = text.data[at];

	if (FAVOURS_SPEED && lead >= 0xc2 && lead < 0xe0 && text.len - at > 1 && is_tail(text.data[at + 1]))
		return (struct character){ (lead & 0x1f) << TAIL_BITS | (text.data[at + 1] & TAIL_MASK),
			                   2 };
	struct character stray = { STRAY_BYTE + lead, 1 };
	unsigned len = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
	int code = lead & (0xff >> len);

	if (lead < 0xc0 || len > text.len - at)
		return stray;
	for (unsigned i = 1; i < len; i++) {
		if (!is_tail(text.data[at + i]))
			return stray;
		code = code << TAIL_BITS | (text.data[at + i] & TAIL_MASK);
	}
	bool is_surrogate = code >= 0xd800 && code <= 0xdfff;

	if (encoded_len(code) != len || is_surrogate || code >= STRAY_BYTE)
		return stray;
	return (struct character){ code, len };
}

size_t utf8_start(struct text text, size_t at)
{
	size_t lead = at;

	while (lead && at - lead < LONGEST - 1 && is_tail(text.data[lead]))
		lead--;
	return lead < at && lead + utf8_decode(text, lead).len > at ? lead : at;
}

/*
 * How many bytes of the word are whole characters of one or two bytes. The answer is all of them, all but
 * the last, or 0. The word must be little-endian. Each mask has the high bit set in the bytes that it
 * names.
 */
static ALWAYS_INLINE size_t short_characters_in(unsigned long word)
{
	const unsigned long low_bits = (unsigned long)-1 / 0xff, high_bits = low_bits * ASCII_LIMIT;
	unsigned long leads = word & word << 1 & high_bits;
	unsigned long tails = word & high_bits & ~leads;
	unsigned long not_overlong = (word & low_bits * 0x1e) + low_bits * 0x7f;

	if (tails != leads << 8 || (leads & (word << 2 | ~not_overlong)))
		return 0;
	return sizeof(word) - (leads >> (sizeof(word) * 8 - 1));
}

bool utf8_is_valid(struct text text)
{
	for (size_t at = 0; at < text.len;) {
		if (FAVOURS_SPEED && text.len - at >= sizeof(unaligned_word)) {
			size_t len =
				is_ascii_word(text.data + at) ? sizeof(unaligned_word)
				: __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
					? short_characters_in(*(const unaligned_word *)(text.data + at))
					: 0;

			at += len;
			if (len)
				continue;
		}
		if ((unsigned char)text.data[at] < ASCII_LIMIT) {
			at++;
			continue;
		}
		struct character c = utf8_decode(text, at);

		if (c.code >= STRAY_BYTE)
			return false;
		at += c.len;
	}
	return true;
}

int text_take_char(struct text *text, bool utf8)
{
	struct character c = char_at(*text, 0, utf8);

	*text = text_slice(*text, c.len, text->len);
	return c.code;
}

bool has_utf16_mark(struct text text)
{
	return text_take(&text, "\xff\xfe") || text_take(&text, "\xfe\xff");
}

void append_char(struct buffer *buffer, int code, bool utf8)
{
	if (!ENABLE_FEATURE_UTF8) {
		buffer_append_byte(buffer, code);
		return;
	}
	bool is_byte = !utf8 || code < ASCII_LIMIT || code >= STRAY_BYTE;
	unsigned len = is_byte ? 1 : encoded_len(code);
	char *bytes = buffer_reserve(buffer, len);

	buffer->len += len;
	for (unsigned i = len - 1; i; i--, code >>= TAIL_BITS)
		bytes[i] = (char)(TAIL_MARK | (code & TAIL_MASK));
	bytes[0] = (char)(is_byte ? code : code | 0xff00 >> len);
}
