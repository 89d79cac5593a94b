#include "libbb/io/file.h"

#include <errno.h>
#include <limits.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "libbb/base/alloc.h"
#include "libbb/base/descriptor.h"
#include "libbb/process/message.h"

static ALWAYS_INLINE int above_standard_streams(int fd)
{
	if (fd < 0 || fd > STDERR_FILENO)
		return fd;
	int moved = fcntl(fd, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);

	close(fd);
	return moved;
}

int open_file(const char *path, int flags, mode_t mode)
{
	return above_standard_streams(open(path, flags | O_CLOEXEC | O_NOCTTY, mode));
}

int open_file_at(int directory, const char *name, int flags)
{
	return above_standard_streams(openat(directory, name, flags | O_CLOEXEC | O_NOCTTY));
}

int open_without_hanging(const char *path, int flags)
{
	int fd = open_file(path, flags | O_NONBLOCK, 0);

	return fd < 0 && errno == EWOULDBLOCK ? open_file(path, flags, 0) : fd;
}

char *path_beside(const char *sibling, const char *name)
{
	return xformat("%.*s%s", (int)(base_name(sibling) - sibling), sibling, name);
}

bool same_file(const struct stat *a, const struct stat *b)
{
	return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

int terminal_width(int fd)
{
	struct winsize size;

	return ioctl(fd, TIOCGWINSZ, &size) ? -1 : size.ws_col;
}

bool read_all(int fd, struct buffer *buffer, size_t limit)
{
	enum { STEP = 4096 };
	ssize_t got = 0;

	while (buffer->len <= limit && (got = read_waiting(fd, buffer_reserve(buffer, STEP), STEP)) > 0)
		buffer->len += got;
	return got >= 0;
}

void xread_file(const char *path, struct buffer *buffer, size_t limit)
{
	int fd = same_string(path, "-") ? STDIN_FILENO : open_file(path, O_RDONLY, 0);

	if (fd < 0 || !read_all(fd, buffer, limit) || (fd != STDIN_FILENO && close(fd)))
		die_cannot("read", path);
}

char *read_link(const char *path)
{
	char target[PATH_MAX];
	ssize_t len = readlink(path, target, sizeof(target));

	return len < 0 ? NULL : xformat("%.*s", (int)len, target);
}

char *follow_links(const char *path, char *(*target_of)(const char *path))
{
	char *current = xformat("%s", path);

	for (int links = 0; links <= KERNEL_LINK_LIMIT; links++) {
		char *target = target_of(current);

		if (!target)
			return current;
		char *next = path_beside(*target == '/' ? "" : current, target);

		release(target);
		release(current);
		current = next;
	}
	errno = ELOOP;
	return current;
}

char *xfollow_links(const char *path)
{
	char *end = follow_links(path, read_link);
	struct stat by_hand, by_kernel;

	/*
	 * Check the result against the kernel's. It may refuse to follow a link, and a link in /proc may
	 * show a name that is not its file's.
	 */
	if (stat(path, &by_kernel) || lstat(end, &by_hand))
		die_cannot("follow", path);
	errno = ESTALE;
	if (!same_file(&by_hand, &by_kernel))
		die_cannot("follow", path);
	return end;
}

static bool is_current_directory(const char *path)
{
	struct stat status, current;

	return !stat(path, &status) && !stat(".", &current) && same_file(&status, &current);
}

/* The route is empty or ends in a slash, and has no symlinks. So ".." undoes its last name. */
static void step_into(struct buffer *route, struct text name)
{
	if (text_equals(name, text_of("..")) && route->len) {
		route->len--;
		const char *last = base_name(buffer_string(route));

		if (route->len && !same_string(last, "..")) {
			route->len = last - route->data;
			return;
		}
		buffer_append_byte(route, '/');
		/* The root is its own parent. */
		if (route->len == 1)
			return;
	}
	buffer_append(route, name);
	buffer_append_byte(route, '/');
}

char *direct_path(const char *path)
{
	struct buffer route = { 0 };
	char *whole = xformat("%s", path);
	const char *rest = whole, *slash;
	int links = 0;

	while ((slash = find_in(rest, '/'))) {
		struct text name = { rest, slash - rest };
		char *step = xformat("%s%.*s", buffer_string(&route), (int)name.len, rest);
		char *target = links < KERNEL_LINK_LIMIT ? read_link(step) : NULL;

		rest = slash + 1;
		if (target) {
			char *longer = xformat("%s%s", target, slash);

			release(whole);
			rest = whole = longer;
			links++;
		} else if (slash == whole) {
			route.len = 0;
			buffer_append_byte(&route, '/');
		} else if (name.len && !text_equals(name, text_of("."))) {
			step_into(&route, name);
		}
		if (is_current_directory(buffer_string(&route)))
			route.len = 0;
		release(target);
		release(step);
	}
	buffer_append(&route, text_of(rest));
	release(whole);
	return buffer_string(&route);
}
