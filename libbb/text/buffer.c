#include "libbb/text/buffer.h"

#include "libbb/base/alloc.h"
#include "libbb/base/fatal.h"

char *buffer_reserve(struct buffer *buffer, size_t more)
{
	if (more >= buffer->capacity - buffer->len) {
		/* Growing by half keeps appends linear in total. */
		size_t capacity = buffer->len + buffer->len / 2 + 32;

		if (__builtin_add_overflow(capacity, more, &capacity) || capacity > PTRDIFF_MAX)
			die_out_of_memory();
		buffer->data = xrealloc(buffer->data, capacity + TEXT_SLACK);
		buffer->capacity = capacity;
	}
	return buffer->data + buffer->len;
}

void buffer_append(struct buffer *buffer, struct text text)
{
	char *to = buffer_reserve(buffer, text.len);

	buffer->len += text.len;
	if (text.len)
		memcpy(to, text.data, text.len);
}

/* The stores are volatile, or the compiler would turn the loop into a call of memcpy. */
LOADS_UNALIGNED void copy_padded_words(char *to, struct text text)
{
	const unaligned_word *from = (const unaligned_word *)text.data;
	const char *end = text.data + text.len;
	volatile unaligned_word *next = (unaligned_word *)to;

	do {
		*next++ = *from++;
		*next++ = *from++;
	} while ((const char *)from < end);
}

void buffer_append_byte(struct buffer *buffer, int byte)
{
	*buffer_reserve(buffer, 1) = (char)byte;
	buffer->len++;
}

void *buffer_push(struct buffer *buffer, size_t size)
{
	char *element = buffer_reserve(buffer, size);

	buffer->len += size;
	return memset(element, 0, size);
}

/* The only move in a small build, which has no other use for memmove. */
static ALWAYS_INLINE void move_down(char *to, struct text text)
{
	if (FAVOURS_SPEED) {
		memmove(to, text.data, text.len);
		return;
	}
	for (size_t i = 0; i < text.len; i++)
		to[i] = text.data[i];
}

void buffer_drop_front(struct buffer *buffer, size_t count)
{
	buffer->len -= count;
	if (count)
		move_down(buffer->data, (struct text){ buffer->data + count, buffer->len });
}

char *buffer_string(struct buffer *buffer)
{
	*buffer_reserve(buffer, 0) = '\0';
	return buffer->data;
}

void buffer_release(struct buffer *buffer)
{
	release(buffer->data);
	*buffer = (struct buffer){ 0 };
}
