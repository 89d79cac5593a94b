/* From operands to open files: which are searched, which skipped, and which directories entered. */
#include <errno.h>
#include <time.h>
#include <unistd.h>

#include "applets/grep/grep.h"
#include "applets/grep/traversal.h"
#include "libbb/io/file.h"
#include "libbb/process/message.h"

#define CAN_FOLLOW_LINKS (ENABLE_FEATURE_GREP_FILE_CHOICE || ENABLE_BUSYBOX_DIALECT)
#define REPLACED "moved or replaced during the search"

/* With no cause, errno gives it. */
static void warn(const struct grep *grep, const char *name, const char *cause)
{
	int error = errno;

	if (grep->hides_errors)
		return;
	output_flush_all();
	errno = error;
	complain(cause ? "%s: %s" : "%s: %m", name, cause);
}

static void report_failure(struct grep *grep, const char *name, const char *cause)
{
	grep->has_failed = true;
	warn(grep, name, cause);
}

static bool is_output(const struct grep *grep, const struct stat *status)
{
	return S_ISREG(grep->output.st_mode) && same_file(status, &grep->output);
}

/* Closing a pipe early kills its writer, which may have other work to finish, as tee does. */
static bool must_drain(const struct grep *grep, const struct stat *status)
{
	return (S_ISFIFO(status->st_mode) || S_ISSOCK(status->st_mode)) && grep->most == NOT_GIVEN &&
	       (grep->report == REPORT_LINES || grep->report == REPORT_COUNT);
}

static void drain(struct reader *reader)
{
	do
		reader_consume(reader, reader_unread(reader).len);
	while (reader_fill(reader));
}

/* If no line can be selected, GNU grep does not look at the files. BusyBox's -c prints 0. */
static bool skips_search(const struct grep *grep)
{
	return (!grep->most || (!in_busybox_dialect() && grep->selects_nothing)) &&
	       grep->report != REPORT_OTHER_FILES;
}

static void search_file(struct grep *grep, int fd, const char *name, const struct stat *status)
{
	reader_open(&grep->reader, fd, name, grep->delimiter);
	/* Printing lines into the file being read would fill the disk. */
	if (is_output(grep, status) && grep->report == REPORT_LINES && grep->most > 1)
		report_failure(grep, name, "the input is also the output");
	else if (!skips_search(grep))
		search_lines(grep, status);
	if (must_drain(grep, status))
		drain(&grep->reader);
	errno = grep->reader.error;
	/* To BusyBox a directory is an empty file. */
	if (errno && !(in_busybox_dialect() && errno == EISDIR))
		report_failure(grep, name, NULL);
	reader_close(&grep->reader);
}

static bool is_device(mode_t mode)
{
	return !S_ISREG(mode) && !S_ISDIR(mode);
}

static bool is_unwanted(const struct grep *grep, const char *name, bool is_directory)
{
	if (!ENABLE_FEATURE_GREP_FILE_CHOICE)
		return false;
	if (is_directory)
		return grep->directories == DIRECTORIES_SKIP || is_excluded(&grep->directory_rules, name);
	return is_excluded(&grep->file_rules, name);
}

static void skip_file(struct grep *grep, int fd, const char *name)
{
	if (close(fd))
		report_failure(grep, name, NULL);
}

static bool reads_devices_in_trees(const struct grep *grep)
{
	return ENABLE_FEATURE_GREP_FILE_CHOICE &&
	       (grep->follows_links ? grep->devices != DEVICES_SKIP : grep->devices == DEVICES_READ);
}

/* For a name that was known to be no link, or to be a directory, and could not be opened as such. */
static void report_lost(struct grep *grep, const struct traversal *traversal)
{
	bool is_replaced = !errno || errno == ENOTDIR || errno == ELOOP;

	report_failure(grep, traversal_path(traversal), is_replaced ? REPLACED : NULL);
}

/* The type of the entry, or of what it leads to. 0 sets errno. */
static mode_t look_up_type(const struct traversal *traversal, bool follows)
{
	struct stat status;

	if (fstatat(traversal->fd, traversal->entry.name, &status, follows ? 0 : AT_SYMLINK_NOFOLLOW))
		return 0;
	return status.st_mode & S_IFMT;
}

/*
 * Only what is known as a device may make the open wait. The end of a lease on a file is awaited by
 * trying again, for longer than the 45 seconds that Linux gives its holder.
 */
static int open_entry(const struct traversal *traversal, mode_t type, bool follows)
{
	enum { PAUSE_NS = 20 * 1000 * 1000, MOST_TRIES = 3000 };
	int flags = O_RDONLY | (follows ? 0 : O_NOFOLLOW) | (S_ISDIR(type) ? O_DIRECTORY : 0);

	if (is_device(type)) {
		output_flush_all();
		return open_file_at(traversal->fd, traversal->entry.name, flags);
	}
	for (int tries = 1;; tries++) {
		int fd = open_file_at(traversal->fd, traversal->entry.name, flags | O_NONBLOCK);

		if (fd >= 0 || errno != EWOULDBLOCK || tries == MOST_TRIES)
			return fd;
		output_flush_all();
		(void)nanosleep(&(struct timespec){ .tv_nsec = PAUSE_NS }, NULL);
	}
}

/* What was opened is judged again: it may have been replaced, or have a device mounted on it. */
static void search_open_entry(struct grep *grep, struct traversal *traversal, int fd, bool is_watched)
{
	const char *path = traversal_path(traversal);
	struct stat status;

	if (fstat(fd, &status)) {
		report_failure(grep, path, NULL);
		skip_file(grep, fd, path);
	} else if (S_ISDIR(status.st_mode) != S_ISDIR(traversal->entry.type)) {
		report_failure(grep, path, REPLACED);
		skip_file(grep, fd, path);
	} else if (is_device(status.st_mode) && !reads_devices_in_trees(grep)) {
		skip_file(grep, fd, path);
	} else if (!S_ISDIR(status.st_mode)) {
		grep->reader.never_waits =
			S_ISREG(status.st_mode) && !is_watched && !is_output(grep, &status);
		grep->reader.size = status.st_size;
		search_file(grep, fd, path, &status);
		grep->reader.never_waits = false;
	} else if (traversal->follows_links && traversal_is_inside(traversal, &status)) {
		warn(grep, path, "warning: recursive directory loop");
		skip_file(grep, fd, path);
	} else if (!traversal_enter(traversal, fd, &status)) {
		report_failure(grep, path, NULL);
	}
}

/* As in GNU grep, a directory that cannot be looked up falls under the rules for files. */
static bool is_listed_type_enough(const struct grep *grep, const struct directory_entry *entry)
{
	if (S_ISDIR(entry->type))
		return is_unwanted(grep, entry->name, true) == is_unwanted(grep, entry->name, false);
	return S_ISREG(entry->type);
}

/* Open the entry if it is to be searched, and correct its type. Otherwise -1, with any failure reported. */
static int open_if_wanted(struct grep *grep, struct traversal *traversal)
{
	struct directory_entry *entry = &traversal->entry;
	bool follows = CAN_FOLLOW_LINKS && traversal->follows_links;

	if (!is_listed_type_enough(grep, entry))
		entry->type = look_up_type(traversal, follows);
	if (is_unwanted(grep, entry->name, S_ISDIR(entry->type)))
		return -1;
	if (!entry->type) {
		report_failure(grep, traversal_path(traversal), NULL);
		return -1;
	}
	/* BusyBox's -r follows a link to a file, though not one to a directory. */
	if (in_busybox_dialect() && S_ISLNK(entry->type) && S_ISREG(look_up_type(traversal, true))) {
		entry->type = S_IFREG;
		follows = true;
	}
	if (S_ISLNK(entry->type) || (is_device(entry->type) && !reads_devices_in_trees(grep)))
		return -1;
	int fd = open_entry(traversal, entry->type, follows);

	if (fd < 0)
		report_lost(grep, traversal);
	return fd;
}

static void search_tree(struct grep *grep, int root_fd, const char *root, const struct stat *status)
{
	struct traversal traversal = { root, CAN_FOLLOW_LINKS && grep->follows_links, .fd = -1 };
	/* At a terminal, each match is to show as it is found. */
	bool is_watched = is_terminal(STDOUT_FILENO);

	if (!traversal_enter(&traversal, root_fd, status))
		report_failure(grep, traversal_path(&traversal), NULL);
	grep->shows_name = grep->names != NAMES_NEVER;
	for (enum traversal_step step;
	     !grep_is_done(grep) && (step = traversal_next(&traversal)) != TRAVERSAL_END;) {
		if (step == TRAVERSAL_LOST) {
			report_lost(grep, &traversal);
			continue;
		}
		int fd = open_if_wanted(grep, &traversal);

		if (fd >= 0)
			search_open_entry(grep, &traversal, fd, is_watched);
	}
	traversal_release(&traversal);
}

static ALWAYS_INLINE bool recurses(const struct grep *grep)
{
	return ENABLE_FEATURE_GREP_RECURSIVE && grep->directories == DIRECTORIES_RECURSE;
}

/* The path is empty for the current directory, when there is no operand. */
static void search_path(struct grep *grep, const char *path)
{
	bool is_implied = !grep->files[0];
	struct stat status;

	output_flush_all();
	int fd = open_file(is_implied ? "." : path, O_RDONLY, 0);

	if (fd < 0 || fstat(fd, &status))
		report_failure(grep, path, NULL);
	else if (!is_implied && is_unwanted(grep, path, S_ISDIR(status.st_mode)))
		skip_file(grep, fd, path);
	else if (S_ISDIR(status.st_mode) && recurses(grep))
		search_tree(grep, fd, path, &status);
	else
		search_file(grep, fd, path, &status);
}

static void search_standard_input(struct grep *grep)
{
	struct stat status;

	if (fstat(STDIN_FILENO, &status))
		report_failure(grep, grep->label, NULL);
	else
		search_file(grep, STDIN_FILENO, grep->label, &status);
}

/* This is asked before the file is opened, which on a FIFO would wait. */
static bool is_skipped_device(const struct grep *grep, const char *path)
{
	struct stat status;

	return ENABLE_FEATURE_GREP_FILE_CHOICE && grep->devices == DEVICES_SKIP && !stat(path, &status) &&
	       is_device(status.st_mode);
}

/* With no operand, BusyBox's -r reads standard input, and GNU's the current directory. */
static bool has_redirected_input(void)
{
	struct stat status;

	return !fstat(STDIN_FILENO, &status) && (S_ISFIFO(status.st_mode) || S_ISREG(status.st_mode));
}

/* A NULL path means standard input. */
static bool names_pipe_to_drain(const struct grep *grep, const char *path)
{
	struct stat status;

	return !(path ? stat(path, &status) : fstat(STDIN_FILENO, &status)) && must_drain(grep, &status);
}

void search_operand(struct grep *grep, const char *operand)
{
	const char *path = operand && !same_string(operand, "-") ? operand : NULL;

	if (!operand && recurses(grep) && !(in_busybox_dialect() && has_redirected_input()))
		path = "";
	if (skips_search(grep) && !names_pipe_to_drain(grep, path))
		return;
	grep->shows_name = grep->names == NAMES_ALWAYS;
	if (!path)
		search_standard_input(grep);
	else if (!is_skipped_device(grep, path))
		search_path(grep, path);
}
