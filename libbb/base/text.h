/* Text is a pointer and a length: NUL is an ordinary byte, and nothing is owned. */
#ifndef LIBBB_BASE_TEXT_H
#define LIBBB_BASE_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "libbb/tuning.h"

#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))

/*
 * Text is "padded" when TEXT_SLACK bytes of the same allocation follow its end. Every slice of a
 * struct buffer is. The fast path loads and stores whole vectors there.
 */
#define TEXT_SLACK (FAVOURS_SPEED ? 64 : 1)

struct text {
	const char *data;
	size_t len;
} REGISTER_PAIR;

struct text text_of(const char *string);

static ALWAYS_INLINE struct text text_slice(struct text text, size_t start, size_t end)
{
	return (struct text){ text.data + start, end - start };
}

static ALWAYS_INLINE const char *text_end(struct text text)
{
	return text.data + text.len;
}

bool same_bytes(const char *a, const char *b, size_t len);

static ALWAYS_INLINE bool text_equals(struct text a, struct text b)
{
	return a.len == b.len && same_bytes(a.data, b.data, a.len);
}

/* For names and options. libc's strlen and strcmp, made for long strings, are much larger. */
bool same_string(const char *a, const char *b);

static ALWAYS_INLINE bool is_digit(int c)
{
	return c >= '0' && c <= '9';
}

/* Where c is in list, or NULL; also for NUL and for values that are no byte. */
const char *find_in(const char *list, int c);

/* Is c one of the characters of list? */
bool is_one_of(int c, const char *list);

/* The offset of the first such byte, or text.len. For padded text, scan.h has a faster way. */
size_t text_find(struct text text, char byte);

/* Remove prefix from the front of text, if it is there. */
bool text_take(struct text *text, const char *prefix);

/* The value of a hexadecimal digit; 16 for any other byte. */
int digit_value(int c);

/* Remove the leading digits of text and return their value: 0 for none, UINT64_MAX if too big. */
uint64_t text_take_number(struct text *text);

/* Read a string of digits and nothing else. Values too big for the result become UINT64_MAX. */
bool parse_number(const char *string, uint64_t *value);

enum { MOST_DIGITS = 20, DECIMAL_SIZE = MOST_DIGITS + TEXT_SLACK };

/* The decimal digits of number: padded text inside the storage, with a NUL after it. */
struct text decimal_text(char storage[DECIMAL_SIZE], uint64_t number);

/* The digits as a string that lasts to the end of the block, for "%s". */
#define DECIMAL(number) decimal_text((char[DECIMAL_SIZE]){ 0 }, number).data

/* The string after this one, in a list of strings laid end to end. */
const char *next_string(const char *string);

/* The last component of path; a pointer into it. */
const char *base_name(const char *path);

#endif
