#include "libbb/base/text.h"
#include "libbb/kernel/divide.h"
#include "libbb/kernel/libc.h"

struct text text_of(const char *string)
{
	struct text text = { string, 0 };

	while (string[text.len])
		text.len++;
	return text;
}

/* musl's memcmp is this same loop, and an import takes more bytes. Other libcs have faster ones. */
bool same_bytes(const char *a, const char *b, size_t len)
{
#if IS_MUSL
	for (size_t i = 0; i < len; i++)
		if (a[i] != b[i])
			return false;
	return true;
#else
	return !memcmp(a, b, len);
#endif
}

bool same_string(const char *a, const char *b)
{
	for (; *a == *b; a++, b++)
		if (!*a)
			return true;
	return false;
}

const char *find_in(const char *list, int c)
{
	for (; *list; list++)
		if ((unsigned char)*list == c)
			return list;
	return NULL;
}

bool is_one_of(int c, const char *list)
{
	return find_in(list, c);
}

size_t text_find(struct text text, char byte)
{
	size_t at = 0;

	if (ENABLE_FEATURE_WORD_SCAN) {
		const char *found = memchr(text.data, byte, text.len);

		return found ? (size_t)(found - text.data) : text.len;
	}
	while (at < text.len && text.data[at] != byte)
		at++;
	return at;
}

bool text_take(struct text *text, const char *prefix)
{
	size_t len = 0;

	for (; prefix[len]; len++)
		if (len == text->len || text->data[len] != prefix[len])
			return false;
	*text = text_slice(*text, len, text->len);
	return true;
}

int digit_value(int c)
{
	if (is_digit(c))
		return c - '0';
	c |= 'a' ^ 'A';
	return c >= 'a' && c <= 'f' ? c - 'a' + 10 : 16;
}

uint64_t text_take_number(struct text *text)
{
	uint64_t value = 0;

	for (; text->len && is_digit(*text->data); text->data++, text->len--) {
		unsigned digit = *text->data - '0';

		if (value > UINT64_MAX / 10 || __builtin_add_overflow(value * 10, digit, &value))
			value = UINT64_MAX;
	}
	return value;
}

bool parse_number(const char *string, uint64_t *value)
{
	struct text rest = text_of(string);

	*value = text_take_number(&rest);
	return *string && !rest.len;
}

struct text decimal_text(char storage[DECIMAL_SIZE], uint64_t number)
{
	size_t start = MOST_DIGITS;

	storage[start] = '\0';
	do
		storage[--start] = (char)('0' + divide(&number, 10));
	while (number);
	return (struct text){ storage + start, MOST_DIGITS - start };
}

const char *next_string(const char *string)
{
	return text_end(text_of(string)) + 1;
}

const char *base_name(const char *path)
{
	const char *base = path;

	for (; *path; path++)
		if (*path == '/')
			base = path + 1;
	return base;
}
