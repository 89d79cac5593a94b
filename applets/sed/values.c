#include "applets/sed/values.h"

#include <errno.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "libbb/base/alloc.h"
#include "libbb/io/file.h"
#include "libbb/process/message.h"
#include "libbb/process/named_value.h"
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

static void read_value(struct settings *settings, const char *path, struct buffer *text)
{
	int fd = same_string(path, "-") ? STDIN_FILENO : open_file(path, O_RDONLY, 0);
	struct readers *readers = xcalloc(1, sizeof(*readers));
	struct stat file;

	if (fd < 0 || fstat(fd, &file) || !read_all(fd, text, MOST_BYTES))
		die_cannot("read", path);
	mode_t mode = may_have_acl(fd) ? 0 : file.st_mode;

	if (fd != STDIN_FILENO && close(fd))
		die_cannot("read", path);
	*readers = (struct readers){ file.st_gid, mode & S_IRGRP, mode & S_IROTH, settings->value_readers };
	settings->value_readers = readers;
}

/* A secret is often saved with a line end that is no part of it. */
static void drop_line_end(struct buffer *text, size_t start)
{
	if (text->len == start || text->data[text->len - 1] != '\n')
		return;
	text->len--;
	if (text->len > start && text->data[text->len - 1] == '\r')
		text->len--;
}

void add_value_from_file(struct settings *settings, const char *setting)
{
	const char *equals = find_in(setting, '=');
	struct buffer text = { 0 };

	if (!equals)
		die_with_usage("--arg-file needs NAME=PATH, not %s", setting);
	buffer_append(&text, (struct text){ setting, equals + 1 - setting });
	size_t start = text.len;

	if (!has(settings, LISTS_NEEDS))
		read_value(settings, equals + 1, &text);
	struct text value = text_slice(buffer_text(&text), start, text.len);

	if (text.len > MOST_BYTES)
		die(STATUS_USAGE, "--arg-file %s: a value cannot be over 32 MiB", setting);
	if (text_find(value, '\0') < value.len)
		die(STATUS_USAGE, "--arg-file %s: a value cannot hold NUL%s", setting,
		    looks_like_utf16(value) ? "; the file is UTF-16, so save it as UTF-8" : "");
	clean_saved_text(&text, start);
	drop_line_end(&text, start);
	add_named_value(buffer_string(&text));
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
