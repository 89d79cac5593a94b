/* From operands to open files. Below a folder, only regular files and folders count. */
#include <errno.h>
#include <unistd.h>

#include "applets/grep/grep.h"
#include "libbb/alloc.h"
#include "libbb/file.h"
#include "libbb/folder.h"
#include "libbb/message.h"
#include "libbb/output.h"

static void search_path(struct grep *grep, const char *path);

static void report_failure(struct grep *grep, const char *name, const char *cause)
{
	int error = errno;

	grep->has_failed = true;
	if (grep->hides_errors)
		return;
	output_flush_all();
	errno = error;
	complain(cause ? "%s: %s" : "%s: %m", name, cause);
}

static void search_file(struct grep *grep, int fd, const char *name, const struct stat *status)
{
	bool is_output = S_ISREG(grep->output.st_mode) && same_file(status, &grep->output);

	reader_open(&grep->reader, fd, name);
	/* Printing lines into the file being read would fill the disk. */
	if (is_output && grep->report == REPORT_LINES && grep->most > 1)
		report_failure(grep, name, "the input is also the output");
	else
		search_lines(grep);
	errno = grep->reader.error;
	if (errno)
		report_failure(grep, name, NULL);
	reader_close(&grep->reader);
}

/* The path is empty for the current folder, whose files are named without a prefix. */
static void search_folder(struct grep *grep, int fd, const char *path)
{
	const char *slash = *base_name(path) ? "/" : "";
	struct buffer names = { 0 };

	bool is_read = read_folder(fd, &names);

	if (close(fd) || !is_read)
		report_failure(grep, path, NULL);
	grep->shows_name = grep->names != NAMES_NEVER;
	for (size_t at = 0; at < names.len && !grep_is_done(grep); at += strlen(names.data + at) + 1) {
		char *child = xformat("%s%s%s", path, slash, names.data + at);
		struct stat status;

		if (lstat(child, &status))
			report_failure(grep, child, NULL);
		else if (S_ISREG(status.st_mode) || S_ISDIR(status.st_mode))
			search_path(grep, child);
		release(child);
	}
	buffer_release(&names);
}

static void search_descriptor(struct grep *grep, int fd, const char *name)
{
	struct stat status;

	if (fd < 0 || fstat(fd, &status))
		report_failure(grep, name, NULL);
	else if (S_ISDIR(status.st_mode) && grep->recurses && fd != STDIN_FILENO)
		search_folder(grep, fd, name);
	else
		search_file(grep, fd, name, &status);
}

static void search_path(struct grep *grep, const char *path)
{
	output_flush_all();
	search_descriptor(grep, open_file(path, O_RDONLY, 0), path);
}

void search_operand(struct grep *grep, const char *operand)
{
	grep->shows_name = grep->names == NAMES_ALWAYS;
	if (!operand && grep->recurses)
		search_descriptor(grep, open_file(".", O_RDONLY, 0), "");
	else if (!operand || same_string(operand, "-"))
		search_descriptor(grep, STDIN_FILENO, "(standard input)");
	else
		search_path(grep, operand);
}
