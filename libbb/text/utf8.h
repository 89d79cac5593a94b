/*
 * Characters in text. Under UTF-8 a character is a code point, and a byte that starts no valid
 * sequence is a character of its own, STRAY_BYTE plus its value. Otherwise it is a byte.
 */
#ifndef LIBBB_TEXT_UTF8_H
#define LIBBB_TEXT_UTF8_H

#include "libbb/text/buffer.h"

enum {
	ASCII_LIMIT = 0x80,
	CASE_BIT = 'a' ^ 'A', /* of a letter of ASCII */
	STRAY_BYTE = 0x110000,
};

extern bool utf8_is_enabled;

void utf8_enable(void);

/* Does the first non-empty one of LC_ALL, LC_CTYPE and LANG name UTF-8? */
bool utf8_is_asked_for(void);

/* Enable UTF-8 if it is built in and asked for. */
void utf8_init(void);

static ALWAYS_INLINE bool utf8_locale(void)
{
	return ENABLE_FEATURE_UTF8 && utf8_is_enabled;
}

struct character {
	int code;
	unsigned len; /* in bytes */
} REGISTER_PAIR;

/* The character that starts at offset at, with a byte that is not ASCII. */
struct character utf8_decode(struct text text, size_t at);

/* The offset at which the character that holds the byte at offset at starts. */
size_t utf8_start(struct text text, size_t at);

static ALWAYS_INLINE bool is_ascii_word(const char *bytes)
{
	return !(*(const unaligned_word *)bytes & (unsigned long)-1 / 0xff * ASCII_LIMIT);
}

/* Is this a byte that no valid character starts with? */
static ALWAYS_INLINE bool starts_nothing(unsigned char byte)
{
	return byte >= ASCII_LIMIT && (byte < 0xc2 || byte > 0xf4);
}

bool utf8_is_valid(struct text text);

/* Does the text start with a byte-order mark of UTF-16, in either order? */
bool has_utf16_mark(struct text text);

/* The character at an offset below text.len. */
HOT_INLINE struct character char_at(struct text text, size_t at, bool utf8)
{
	unsigned char byte = text.data[at];

	if (ENABLE_FEATURE_UTF8 && byte >= ASCII_LIMIT && utf8)
		return utf8_decode(text, at);
	return (struct character){ byte, 1 };
}

/* The offset of the character that ends at an offset above 0. */
HOT_INLINE size_t char_before(struct text text, size_t at, bool utf8)
{
	if (ENABLE_FEATURE_UTF8 && (unsigned char)text.data[at - 1] >= ASCII_LIMIT && utf8)
		return utf8_start(text, at - 1);
	return at - 1;
}

/* The offset after the character at an offset; one past the end for the end itself. */
HOT_INLINE size_t char_after(struct text text, size_t at, bool utf8)
{
	return at + (at < text.len ? char_at(text, at, utf8).len : 1);
}

/* Remove the first character of a text that is not empty, and return its code. */
int text_take_char(struct text *text, bool utf8);

void append_char(struct buffer *buffer, int code, bool utf8);

#endif
