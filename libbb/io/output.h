/* Buffered output. A write that fails ends the program with the file's name and the cause. */
#ifndef LIBBB_IO_OUTPUT_H
#define LIBBB_IO_OUTPUT_H

#include <sys/stat.h>

#include "libbb/text/buffer.h"

struct output {
	struct buffer pending;
	const char *name; /* for messages; borrowed */
	int fd;
	/* When set, takes the bytes in place of fd. */
	void (*sink)(struct output *output, struct text text);
	struct output *next; /* in the list that output_flush_all walks */
	struct stat file;    /* as it was before the first write */
};

/* A new output that lives, and takes part in output_flush_all, until the program ends. */
struct output *output_open(int fd, const char *name, size_t buffer_size);

/* The one output on standard output. */
struct output *standard_output(void);

/* The output that writes to this file, if it is a regular one; or NULL. */
const struct output *output_to(const struct stat *file);

void output_write(struct output *output, struct text text);
void output_byte(struct output *output, int byte);

/* Write a number in decimal and one byte after it, much faster than output_format does. */
void output_number(struct output *output, uint64_t number, char after);

PRINTF_LIKE(2) void output_format(struct output *output, const char *format, ...);

void output_flush(struct output *output);

/* To be called before anything that can block, or that could see the files written so far. */
void output_flush_all(void);

/* Flush and close everything that output_open made: some file systems report errors only then. */
void output_close_all(void);

/* The same, but the standard streams stay open, and only they may be used afterwards. */
void output_close_files(void);

/* Write padded text and one byte after it. */
static ALWAYS_INLINE void output_line(struct output *output, struct text line, char delimiter)
{
	struct buffer *pending = &output->pending;

	if (FAVOURS_SPEED && line.len < pending->capacity - pending->len) {
		char *to = pending->data + pending->len;

		pending->len += line.len + 1;
		copy_padded(to, line);
		to[line.len] = delimiter;
	} else {
		output_write(output, line);
		output_byte(output, delimiter);
	}
}

#endif
