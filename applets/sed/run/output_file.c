/*
 * --output: what would go to standard output replaces a file, if the run succeeds. Only a regular file
 * with a name of its own is replaced. A pipe, a device or the name of a descriptor is written to instead.
 */
#include <errno.h>
#include <limits.h>
#include <sys/statfs.h>
#include <unistd.h>

#include "applets/sed/preview/preview.h"
#include "applets/sed/run/run.h"
#include "applets/sed/secrets.h"
#include "libbb/base/alloc.h"
#include "libbb/io/file.h"
#include "libbb/process/message.h"

/* The descriptor that a name such as /dev/stdout or /dev/fd/3 stands for, even with no /dev; or -1. */
static int descriptor_named(const char *path)
{
	struct text rest = text_of(path);
	uint64_t number;

	if ((text_take(&rest, "/dev/fd/") || text_take(&rest, "/proc/self/fd/")) &&
	    parse_number(rest.data, &number) && number <= INT_MAX)
		return (int)number;
	return standard_stream_named(path);
}

/* A link in /proc, such as /proc/1/fd/1, leads to an open file and not to the name that it shows. */
static bool is_in_proc(const char *path)
{
	enum { PROCFS = 0x9fa0 };
	char *directory = path_beside(path, ".");
	struct statfs system;
	bool is_in = !statfs(directory, &system) && system.f_type == PROCFS;

	release(directory);
	return is_in;
}

static bool names_open_file(const char *path)
{
	return descriptor_named(path) >= 0 || is_in_proc(path);
}

static char *read_link_to_name(const char *path)
{
	if (names_open_file(path))
		return NULL;
	char *target = read_link(path);

	/* A link that cannot be read must not be taken for the file, and replaced. */
	if (!target && errno != EINVAL && errno != ENOENT)
		die_cannot_write(path);
	return target;
}

/* The descriptor of this process that the path stands for; or -1. */
static int own_descriptor(const struct original *target)
{
	int named = descriptor_named(target->path);
	struct stat status;
	uint64_t number;

	if (named < 0 && is_in_proc(target->path) && parse_number(base_name(target->path), &number) &&
	    number <= INT_MAX && !fstat((int)number, &status) && same_file(&status, &target->status))
		return (int)number;
	return named;
}

/*
 * A descriptor of ours is shared, so that what is written to it later goes after this text. The open file
 * of another process is appended to, since its position cannot be shared.
 */
static struct output *open_stream(const struct original *target, const char *name)
{
	int own = own_descriptor(target);

	if (own == STDOUT_FILENO)
		return standard_output();
	int fd = own >= 0 ? fcntl(own, F_DUPFD_CLOEXEC, STDERR_FILENO + 1)
	                  : open_file(name, O_WRONLY | (S_ISREG(target->status.st_mode) ? O_APPEND : 0), 0);

	if (fd < 0)
		die_cannot_write(name);
	return output_open(fd, name, IO_BLOCK);
}

/* Is there such a file? Dies if the kernel refuses the way to it, as it may refuse to follow a link. */
static bool exists(const char *name, struct stat *status)
{
	if (!stat(name, status))
		return true;
	if (errno != ENOENT || !*name)
		die_cannot_write(name);
	return false;
}

/* The name is opened as it was given, so the file is the one to which the kernel leads. */
static void open_original(struct original *original, const char *name)
{
	struct stat end;

	original->fd = open_without_hanging(name, O_RDONLY);
	if (original->fd < 0 || fstat(original->fd, &original->status) || lstat(original->path, &end))
		die_cannot("read", name);
	errno = ESTALE;
	if (!S_ISREG(end.st_mode) || !same_file(&end, &original->status))
		die_cannot_write(name);
}

static void prepare_replacement(struct editor *ed)
{
	struct replacement *replacement = &ed->replacement;

	open_original(&replacement->original, ed->settings.output);
	replacement->keeps_unchanged = has(&ed->settings, KEEP_UNCHANGED | MUST_CHANGE);
	choose_write_back(ed);
}

bool is_replaceable_output(const char *name)
{
	struct stat status;

	return descriptor_named(name) < 0 && exists(name, &status) && S_ISREG(status.st_mode) &&
	       !names_open_file(follow_links(name, read_link_to_name));
}

void begin_output(struct editor *ed)
{
	struct replacement *replacement = &ed->replacement;
	struct original *target = &replacement->original;
	const char *name = ed->settings.output;
	bool is_there = descriptor_named(name) >= 0 || exists(name, &target->status);

	/* As the shell's > does, it follows a link, also to a file that is yet to be made. */
	target->path = follow_links(name, read_link_to_name);
	if (is_there && S_ISDIR(target->status.st_mode))
		die(STATUS_IO, "cannot write %s: it is a directory", name);
	ed->output_is_stream =
		names_open_file(target->path) || (is_there && !S_ISREG(target->status.st_mode));
	if (ed->output_is_stream) {
		if (!is_preview(ed))
			ed->out.output = open_stream(target, name);
		return;
	}
	replacement->never_replaces = has(&ed->settings, NO_CLOBBER);
	/* The kernel is asked again, in case a link was put there while it was followed by hand. */
	if (exists(name, &target->status) && !replacement->never_replaces)
		prepare_replacement(ed);
	else
		replacement->new_file_mode = mode_of_new_file(&ed->settings, target->path);
	if (is_preview(ed))
		return;
	replacement->skips_sync = has(&ed->settings, NO_SYNC);
	replace_begin(replacement, NULL);
	ed->out.output = &replacement->output;
}

/* False if the file stays as it is. */
static bool commit_output(struct replacement *replacement)
{
	replace_prepare(replacement);
	if (!makes_new_file(replacement) && close(replacement->original.fd))
		die_cannot("read", replacement->original.path);
	replace_commit(replacement, false);
	replace_end();
	return !is_unchanged(replacement);
}

int end_output(struct editor *ed, int status)
{
	/* A file of w that cannot be written is a failure too. */
	output_close_files();
	if (status) {
		replace_abandon(&ed->replacement);
		return status;
	}
	if (!(is_preview(ed) ? preview_output(ed)
	                     : ed->output_is_stream || commit_output(&ed->replacement)))
		note_unchanged(ed, ed->settings.output);
	return ed->input_status;
}
