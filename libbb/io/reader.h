/*
 * The line reader. It lends, it does not copy: a line is a padded slice of the block buffer, valid
 * until the reader next refills it. Only the functions marked "refills" can do that. Before each
 * read that may wait all output is flushed, so a pipeline stays prompt while a file goes at full speed.
 */
#ifndef LIBBB_IO_READER_H
#define LIBBB_IO_READER_H

#include <sys/types.h>

#include "libbb/scan/scan.h"
#include "libbb/text/buffer.h"

/*
 * A zeroed reader is not open. The caller sets the settings, and may read the other fields. By default a
 * failed read ends the program with a message. A caller that chooses to survive one must check error.
 */
struct reader {
	char delimiter;            /* what ends a line */
	bool frugal;               /* setting: take no byte that cannot be given back */
	bool survives_errors;      /* setting: a read error ends the file, not the program */
	bool survives_directories; /* setting: the same, but only for the error EISDIR */
	bool splits_at_nul;        /* setting: a NUL counts as a delimiter, and is noted in is_binary */
	bool is_binary;
	bool is_open;
	bool bytewise;
	bool at_end;
	bool has_limit;
	bool never_waits; /* setting: a regular file of known size, whose reads need no flush first */
	int fd;
	int error;        /* errno of the read that ended the file, or 0 */
	const char *name; /* for messages; borrowed until the reader is closed */
	struct buffer block;
	size_t position;       /* of the first unread byte in block */
	uint64_t block_offset; /* bytes that came before block, over all files */
	union {
		off_t limit; /* with has_limit, the offset at which the file counts as ended */
		off_t size;  /* setting: with never_waits, what fstat gave */
	};
};

enum line_kind {
	LINE_NONE,         /* the file has ended */
	LINE_TERMINATED,   /* the delimiter follows the line in the block */
	LINE_UNTERMINATED, /* the file ends without a delimiter */
};

/* Start on a descriptor, which the reader then owns unless it is standard input. */
void reader_open(struct reader *reader, int fd, const char *name, char delimiter);

/* Let the open file end at this offset, however it grows. */
static inline void reader_end_at(struct reader *reader, off_t offset)
{
	reader->has_limit = true;
	reader->limit = offset;
}

/* Stop, leaving a seekable standard input just past the last byte used. Harmless if not open. */
void reader_close(struct reader *reader);

/* Refills. Read more of the file after the unread bytes; false at its end. */
bool reader_fill(struct reader *reader);

/*
 * If a regular file has a hole at this point, move past it and return its length. Call this only when no
 * bytes are unread.
 */
off_t reader_skip_hole(struct reader *reader);

/* Refills. Take the next line, without its delimiter. */
enum line_kind reader_next(struct reader *reader, struct text *line);

static ALWAYS_INLINE struct text reader_unread(const struct reader *reader)
{
	return text_slice(buffer_text(&reader->block), reader->position, reader->block.len);
}

static ALWAYS_INLINE bool reader_has_unread(const struct reader *reader)
{
	return reader->position < reader->block.len;
}

/* A count of the bytes used that only grows, also from one file to the next. */
static inline uint64_t reader_offset(const struct reader *reader)
{
	return reader->block_offset + reader->position;
}

static ALWAYS_INLINE void reader_consume(struct reader *reader, size_t bytes)
{
	reader->position += bytes;
}

/* Take the next line if the block holds all of it, with its delimiter. A small build never does. */
static HOT_INLINE bool reader_next_in_block(struct reader *reader, struct text *line)
{
	if (!FAVOURS_SPEED || !reader_has_unread(reader))
		return false;
	struct text unread = reader_unread(reader);
	size_t len = scan_byte(unread, reader->delimiter);

	if (len == unread.len)
		return false;
	reader_consume(reader, len + 1);
	*line = text_slice(unread, 0, len);
	return true;
}

#endif
