#include "libbb/io/reader.h"

#include <errno.h>
#include <unistd.h>

#include "libbb/base/descriptor.h"
#include "libbb/io/output.h"
#include "libbb/process/message.h"

/* Tests build with a few bytes here, so that every boundary falls inside some line. */
#ifndef READ_BLOCK
#define READ_BLOCK IO_BLOCK
#endif

COLD void reader_open(struct reader *reader, int fd, const char *name, char delimiter)
{
	reader->is_open = true;
	reader->fd = fd;
	reader->name = name;
	reader->delimiter = delimiter;
	reader->at_end = false;
	reader->has_limit = false;
	reader->error = 0;
	reader->is_binary = false;
	reader->bytewise = ENABLE_FEATURE_FRUGAL_READS && reader->frugal && lseek(fd, 0, SEEK_CUR) < 0;
}

COLD void reader_close(struct reader *reader)
{
	off_t unread = (off_t)(reader->block.len - reader->position);

	if (!reader->is_open)
		return;
	reader->is_open = false;
	reader->position = reader->block.len;
	if (reader->fd != STDIN_FILENO) {
		if (close(reader->fd))
			die_cannot("read", reader->name);
	} else if (unread) {
		/* This fails on a pipe, where there is no way to give bytes back. */
		(void)lseek(STDIN_FILENO, -unread, SEEK_CUR);
	}
}

static void replace_nuls(struct reader *reader, char *bytes, size_t len)
{
	for (size_t at = scan_nul((struct text){ bytes, len }); at < len; at++) {
		reader->is_binary = true;
		if (!bytes[at])
			bytes[at] = reader->delimiter;
	}
}

/* The limit holds once the file has outgrown it. One in /proc never does: its size says nothing. */
static size_t within_limit(const struct reader *reader, size_t wanted)
{
	off_t left = reader->limit - lseek(reader->fd, 0, SEEK_CUR);
	struct stat file;

	if (fstat(reader->fd, &file))
		die_cannot("read", reader->name);
	if (file.st_size > reader->limit && left < (off_t)wanted)
		return MAX(left, 0);
	return wanted;
}

COLD bool reader_fill(struct reader *reader)
{
	struct buffer *block = &reader->block;
	size_t wanted = ENABLE_FEATURE_FRUGAL_READS && reader->bytewise ? 1 : READ_BLOCK;

	if (!reader->is_open || reader->at_end)
		return false;
	buffer_drop_front(block, reader->position);
	if (ENABLE_FEATURE_READER_OFFSETS)
		reader->block_offset += reader->position;
	reader->position = 0;
	if (!ENABLE_FEATURE_BINARY_READS || !reader->never_waits)
		output_flush_all();
	if (reader->has_limit)
		wanted = within_limit(reader, wanted);
	ssize_t got = read_waiting(reader->fd, buffer_reserve(block, wanted), wanted);

	if (got > 0) {
		if (ENABLE_FEATURE_BINARY_READS && reader->splits_at_nul)
			replace_nuls(reader, block->data + block->len, got);
		block->len += got;
		/* A small file that has come whole needs no second read to show its end. */
		if (ENABLE_FEATURE_BINARY_READS && reader->never_waits && got == reader->size &&
		    (size_t)got < wanted)
			reader->at_end = true;
		return true;
	}
	if (got < 0) {
		if (!reader->survives_errors && !(reader->survives_directories && errno == EISDIR))
			die_cannot("read", reader->name);
		reader->error = errno;
	}
	reader->at_end = true;
	return false;
}

COLD off_t reader_skip_hole(struct reader *reader)
{
	off_t here = lseek(reader->fd, 0, SEEK_CUR);
	struct stat file;

	/* The size is taken first, so that nothing appended meanwhile is passed over. */
	if (here < 0 || fstat(reader->fd, &file))
		return 0;
	off_t data = lseek(reader->fd, here, SEEK_DATA);

	if (data < 0 && errno == ENXIO && file.st_size > here)
		data = lseek(reader->fd, file.st_size, SEEK_SET);
	return data < 0 ? 0 : data - here;
}

enum line_kind reader_next(struct reader *reader, struct text *line)
{
	/* Bytes known to hold no delimiter: a long line is scanned once, however it arrives. */
	size_t len = 0;

	if (!reader_has_unread(reader) && !reader_fill(reader))
		return LINE_NONE;
	for (bool has_more = true;; has_more = reader_fill(reader)) {
		struct text unread = reader_unread(reader);

		len += scan_byte(text_slice(unread, len, unread.len), reader->delimiter);
		bool is_terminated = len < unread.len;

		if (is_terminated || !has_more) {
			*line = text_slice(unread, 0, len);
			reader_consume(reader, is_terminated ? len + 1 : len);
			return is_terminated ? LINE_TERMINATED : LINE_UNTERMINATED;
		}
	}
}
