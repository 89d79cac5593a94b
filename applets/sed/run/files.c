/* The files of r, R, w and W. The three under /dev are known by name, and need no /dev. */
#include <unistd.h>

#include "applets/sed/run/run.h"
#include "applets/sed/secrets.h"
#include "libbb/base/alloc.h"
#include "libbb/io/file.h"
#include "libbb/process/message.h"

static ALWAYS_INLINE bool names_stream(const char *name, int fd)
{
	return KNOWS_STREAM_NAMES && standard_stream_named(name) == fd;
}

/*
 * Standard output is read as far as it went when sed started. A file of w is read by r and R as it
 * grows, which cannot go on for ever, and as an input as far as it goes when its turn comes.
 */
void open_reader(struct editor *ed, struct reader *reader, int fd, const char *name)
{
	struct stat file;

	if (fstat(fd, &file))
		die_cannot("read", name);
	const struct output *output = output_to(&file);

	reader->survives_directories = true;
	reader_open(reader, fd, name, ed->delimiter);
	if (output && output->fd <= STDERR_FILENO)
		reader_end_at(reader, output->file.st_size);
	else if (ENABLE_FEATURE_SED_FILES && output && reader == &ed->reader)
		reader_end_at(reader, file.st_size);
}

static void create_file(const struct editor *ed, struct file *file)
{
	/* A script may have hundreds of them. */
	enum { BUFFER_SIZE = 3968 };
	int fd = STDERR_FILENO;

	if (names_stream(file->name, STDOUT_FILENO)) {
		file->stream.output = has(&ed->settings, OUTPUT) ? ed->out.output : standard_output();
		return;
	}
	if (!names_stream(file->name, STDERR_FILENO))
		fd = open_file(file->name, O_WRONLY | O_CREAT | O_TRUNC,
		               mode_of_new_file(&ed->settings, file->name));
	if (fd < 0)
		die_cannot("create", file->name);
	file->stream.output = output_open(fd, file->name, BUFFER_SIZE);
}

void create_files(struct editor *ed)
{
	for (struct file *file = ed->program.files; file; file = file->next)
		if (file->is_written && !has(&ed->settings, LATE_FILES))
			create_file(ed, file);
}

void write_to_file(struct editor *ed, struct file *file, size_t len)
{
	if (has(&ed->settings, LATE_FILES) && !file->stream.output)
		create_file(ed, file);
	/* Standard error is not buffered, and keeps its place among the lines of standard output. */
	bool is_prompt = KNOWS_STREAM_NAMES && file->stream.output->fd == STDERR_FILENO;

	if (is_prompt)
		output_flush_all();
	print_pattern_part(ed, &file->stream, len);
	if (is_prompt)
		output_flush_all();
}

/* A reader on the file: own, or the editor's if both are at standard input. One may be empty. */
static struct reader *reader_for(struct editor *ed, struct reader *own, const char *name)
{
	bool is_standard_input = names_stream(name, STDIN_FILENO);

	if (is_standard_input && ed->reader.is_open && ed->reader.fd == STDIN_FILENO) {
		space_own(&ed->pattern);
		return &ed->reader;
	}
	if (!own->is_open && !own->at_end) {
		output_flush_all();
		int fd = is_standard_input ? STDIN_FILENO : open_file(name, O_RDONLY, 0);

		own->at_end = true;
		if (fd >= 0)
			open_reader(ed, own, fd, name);
	}
	return own;
}

static void reset_reader(struct reader *reader)
{
	reader_close(reader);
	reader->at_end = false;
}

void copy_file(struct editor *ed, const char *name)
{
	static struct reader own;
	struct reader *reader = reader_for(ed, &own, name);

	settle_stream(ed, &ed->out);
	while (reader_has_unread(reader) || reader_fill(reader)) {
		struct text unread = reader_unread(reader);

		print_bytes(ed, unread);
		reader_consume(reader, unread.len);
	}
	reset_reader(&own);
}

void copy_line_of_file(struct editor *ed, struct file *file)
{
	struct text line;

	if (!file->reader)
		file->reader = xcalloc(1, sizeof(*file->reader));
	enum line_kind kind = reader_next(reader_for(ed, file->reader, file->name), &line);

	if (kind == LINE_NONE)
		return;
	if (kind == LINE_TERMINATED)
		line.len++;
	print_bytes(ed, line);
}

void rewind_files(struct editor *ed, bool is_finished)
{
	for (struct file *file = ed->program.files; file; file = file->next)
		if (file->reader &&
		    (is_finished || file->reader->fd != STDIN_FILENO || !file->reader->is_open))
			reset_reader(file->reader);
}
