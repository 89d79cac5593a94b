#include "applets/sed/secrets.h"

#include <errno.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "libbb/base/alloc.h"
#include "libbb/io/file.h"
#include "libbb/process/message.h"
#include "libbb/replace/metadata.h"
#include "libbb/text/saved_text.h"

enum { MOST_BYTES = 32 << 20, ANYONE_MAY_WRITE = 0666 };

/* Who may read a file that a value came from. */
struct readers {
	gid_t group;
	bool group_may, others_may;
	const struct readers *earlier;
};

/* An ACL can shut out anyone, whatever the mode says. One that cannot be asked for counts too. */
static bool may_have_acl(int fd)
{
	return fgetxattr(fd, ACCESS_ACL, NULL, 0) >= 0 || (errno != ENODATA && errno != EOPNOTSUPP);
}

static void note_readers(struct settings *settings, const struct stat *file, bool has_acl)
{
	struct readers *readers = xcalloc(1, sizeof(*readers));
	mode_t mode = has_acl ? 0 : file->st_mode;

	*readers =
		(struct readers){ file->st_gid, mode & S_IRGRP, mode & S_IROTH, settings->value_readers };
	settings->value_readers = readers;
}

/* Only a regular file is opened, since opening a FIFO would disturb its writer. */
void expect_value_file(struct settings *settings, const char *path)
{
	struct stat file;

	if (stat(path, &file) || S_ISDIR(file.st_mode))
		return;
	int fd = S_ISREG(file.st_mode) ? open_without_hanging(path, O_RDONLY) : -1;

	note_readers(settings, &file, fd >= 0 && may_have_acl(fd));
	if (fd >= 0 && close(fd))
		die_cannot("read", path);
}

static void read_whole(struct settings *settings, const char *path, struct buffer *text)
{
	int fd = same_string(path, "-") ? STDIN_FILENO : open_file(path, O_RDONLY, 0);
	struct stat file;

	if (fd < 0 || fstat(fd, &file) || !read_all(fd, text, MOST_BYTES))
		die_cannot("read", path);
	note_readers(settings, &file, may_have_acl(fd));
	if (fd != STDIN_FILENO && close(fd))
		die_cannot("read", path);
}

/* A secret is often saved with a line end that is no part of it. */
static void drop_line_end(struct buffer *text)
{
	if (!text->len || text->data[text->len - 1] != '\n')
		return;
	text->len--;
	if (text->len && text->data[text->len - 1] == '\r')
		text->len--;
}

const char *read_value(struct settings *settings, const char *path, const char *label)
{
	struct buffer text = { 0 };

	if (has(settings, LISTS_NEEDS) || keeps_output(settings))
		return "";
	read_whole(settings, path, &text);
	if (text.len > MOST_BYTES)
		die(STATUS_USAGE, "%s: a value cannot be over 32 MiB", label);
	if (text_find(buffer_text(&text), '\0') < text.len)
		die(STATUS_USAGE, "%s: a value cannot hold NUL%s", label,
		    looks_like_utf16(buffer_text(&text)) ? "; the file is UTF-16, so save it as UTF-8"
		                                         : "");
	clean_saved_text(&text, 0);
	drop_line_end(&text);
	return buffer_string(&text);
}

static gid_t group_of_new_file(const char *path)
{
	char *directory = path_beside(path, ".");
	struct stat status;
	bool inherits = !stat(directory, &status) && (status.st_mode & S_ISGID);

	release(directory);
	return inherits ? status.st_gid : getegid();
}

mode_t mode_of_new_file(const struct settings *settings, const char *path)
{
	mode_t mode = ANYONE_MAY_WRITE;

	for (const struct readers *readers = settings->value_readers;
	     ENABLE_FEATURE_SED_ARG_FILE && readers; readers = readers->earlier) {
		/* If the groups differ, anyone may be in either class of either file. */
		if (readers->group != group_of_new_file(path) &&
		    !(readers->group_may && readers->others_may))
			mode &= S_IRWXU;
		if (!readers->group_may)
			mode &= ~S_IRWXG;
		if (!readers->others_may)
			mode &= ~S_IRWXO;
	}
	return mode;
}
