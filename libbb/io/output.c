#include "libbb/io/output.h"

#include <errno.h>
#include <unistd.h>

#include "libbb/base/alloc.h"
#include "libbb/base/descriptor.h"
#include "libbb/io/file.h"
#include "libbb/process/message.h"

static struct output *all_outputs;

COLD struct output *output_open(int fd, const char *name, size_t buffer_size)
{
	struct output *output = xcalloc(1, sizeof(*output));

	buffer_reserve(&output->pending, buffer_size);
	output->fd = fd;
	output->name = name;
	/* If fd is closed, the first write will say so. */
	(void)fstat(fd, &output->file);
	output->next = all_outputs;
	all_outputs = output;
	fatal_flush = output_flush_all;
	return output;
}

struct output *standard_output(void)
{
	static struct output *output;

	if (!output)
		output = output_open(STDOUT_FILENO, "standard output", IO_BLOCK);
	return output;
}

COLD const struct output *output_to(const struct stat *file)
{
	const struct output *output = S_ISREG(file->st_mode) ? all_outputs : NULL;

	while (output && !same_file(&output->file, file))
		output = output->next;
	return output;
}

static void deliver(struct output *output, struct text text)
{
	if (ENABLE_FEATURE_REPLACE && output->sink)
		output->sink(output, text);
	else if (!write_all(output->fd, text))
		die_cannot_write(output->name);
}

void output_flush(struct output *output)
{
	struct text pending = buffer_text(&output->pending);

	/* Emptied first: dying flushes every output, and must not try these bytes again. */
	output->pending.len = 0;
	if (pending.len)
		deliver(output, pending);
}

void output_write(struct output *output, struct text text)
{
	struct buffer *pending = &output->pending;
	bool cheaper_than_copying = text.len >= pending->capacity / 2;

	if (cheaper_than_copying || text.len >= pending->capacity - pending->len)
		output_flush(output);
	if (cheaper_than_copying)
		deliver(output, text);
	else
		buffer_append(pending, text);
}

void output_byte(struct output *output, int byte)
{
	struct buffer *pending = &output->pending;

	if (pending->len == pending->capacity)
		output_flush(output);
	pending->data[pending->len++] = (char)byte;
}

void output_number(struct output *output, uint64_t number, char after)
{
	char storage[DECIMAL_SIZE];

	output_line(output, decimal_text(storage, number), after);
}

COLD void output_format(struct output *output, const char *format, ...)
{
	static struct buffer scratch;
	va_list args;

	scratch.len = 0;
	va_start(args, format);
	buffer_vformat(&scratch, format, args);
	va_end(args);
	output_write(output, buffer_text(&scratch));
}

void output_flush_all(void)
{
	for (struct output *output = all_outputs; output; output = output->next)
		output_flush(output);
}

COLD void output_close_all(void)
{
	output_flush_all();
	/* EBADF is a standard output that was closed from the start and never written to. */
	for (struct output *output = all_outputs; output; output = output->next)
		if (output->fd != STDERR_FILENO && close(output->fd) && errno != EBADF)
			die_cannot_write(output->name);
}

COLD void output_close_files(void)
{
	output_flush_all();
	for (struct output **link = &all_outputs; *link;) {
		struct output *output = *link;

		if (output->fd <= STDERR_FILENO) {
			link = &output->next;
			continue;
		}
		*link = output->next;
		if (close(output->fd))
			die_cannot_write(output->name);
	}
}
