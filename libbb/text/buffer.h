/*
 * A growing run of bytes, also used as a growing array. All zeros is an empty buffer. It owns its
 * data, which is padded (text.h) and may move whenever the buffer grows.
 */
#ifndef LIBBB_TEXT_BUFFER_H
#define LIBBB_TEXT_BUFFER_H

#include <stdarg.h>

#include "libbb/base/text.h"

#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))

struct buffer {
	char *data;
	size_t len;
	size_t capacity;
};

/* Make room for more bytes and return where they go. The length stays. */
char *buffer_reserve(struct buffer *buffer, size_t more);

void buffer_append(struct buffer *buffer, struct text text);
void buffer_append_byte(struct buffer *buffer, int byte);

/* Append size cleared bytes, for one element of an array, and return them. */
void *buffer_push(struct buffer *buffer, size_t size);

/* Remove the first count bytes, moving the rest down. */
void buffer_drop_front(struct buffer *buffer, size_t count);

/* Put a NUL after the contents, without counting it, and return them. */
char *buffer_string(struct buffer *buffer);

/* Release the data and leave the buffer empty. */
void buffer_release(struct buffer *buffer);

/*
 * Append as printf would. Known: %s %.*s %c %u %m %%, and %0Wo and %0Wx of one-digit width. Any other
 * stops the build, in scripts/check_formats.awk.
 */
PRINTF_LIKE(2) void buffer_format(struct buffer *buffer, const char *format, ...);
void buffer_vformat(struct buffer *buffer, const char *format, va_list args);

/* As buffer_format, into a new string that the caller releases. */
PRINTF_LIKE(1) char *xformat(const char *format, ...);

static ALWAYS_INLINE struct text buffer_text(const struct buffer *buffer)
{
	return (struct text){ buffer->data, buffer->len };
}

/* copy_padded where the CPU moves only a word at a time. */
LOADS_UNALIGNED void copy_padded_words(char *to, struct text text);

/* Copy padded text into a padded place. musl's memcpy is slow to start, so short text avoids it. */
static ALWAYS_INLINE void copy_padded(char *to, struct text text)
{
	enum { STRIDE = 64, SHORT = 8 * STRIDE };
	size_t done = 0;

	if (!FAVOURS_SPEED || text.len > SHORT) {
		memcpy(to, text.data, text.len);
	} else if (sizeof(unaligned_word) < sizeof(uint64_t)) {
		copy_padded_words(to, text);
	} else {
		do {
			memcpy(to + done, text.data + done, STRIDE);
			done += STRIDE;
			/* Stops the compiler from turning the loop back into a call to memcpy. */
			__asm__("" : "+r"(done));
		} while (done < text.len);
	}
}

/* buffer_append for padded text that lies outside the buffer. */
static ALWAYS_INLINE void buffer_append_padded(struct buffer *buffer, struct text text)
{
	if (!FAVOURS_SPEED || text.len >= buffer->capacity - buffer->len) {
		buffer_append(buffer, text);
		return;
	}
	if (!text.len)
		return;
	char *to = buffer->data + buffer->len;

	buffer->len += text.len;
	copy_padded(to, text);
}

#endif
