/* Plain file descriptors. Functions that return a failure leave its cause in errno. */
#ifndef LIBBB_IO_FILE_H
#define LIBBB_IO_FILE_H

#include <fcntl.h>
#include <sys/stat.h>

#include "libbb/text/buffer.h"

enum { KERNEL_LINK_LIMIT = 40 };

/*
 * open(), closed on exec and never as descriptor 0, 1 or 2: when the program starts with one of
 * those closed, output and messages must not land in a file that took its number.
 */
int open_file(const char *path, int flags, mode_t mode);

/* open_file for a name that exists in an open directory. */
int open_file_at(int directory, const char *name, int flags);

/* open_file that does not wait for the other end of a FIFO, but does wait for a lease to end. */
int open_without_hanging(const char *path, int flags);

/* A new string: the name in the directory of sibling. */
char *path_beside(const char *sibling, const char *name);

bool same_file(const struct stat *a, const struct stat *b);

/* The columns of the terminal at fd: 0 if it does not know, -1 if fd is no terminal. */
int terminal_width(int fd);

static ALWAYS_INLINE bool is_terminal(int fd)
{
	return terminal_width(fd) >= 0;
}

/* Append all that fd has left to buffer, but stop once that is longer than limit. */
bool read_all(int fd, struct buffer *buffer, size_t limit);

/* read_all of a file, or of standard input for "-"; or die. */
void xread_file(const char *path, struct buffer *buffer, size_t limit);

/* The target of a symlink as a new string that the caller releases; NULL on failure. */
char *read_link(const char *path);

/*
 * Follow the symlinks in the last component of the path, and return the result as a new string. target_of
 * reads each link, as read_link does. The walk ends when it returns NULL, and errno then says why.
 */
char *follow_links(const char *path, char *(*target_of)(const char *path));

/*
 * follow_links with read_link. Dies unless the result is the same file that the kernel reaches by the path.
 */
char *xfollow_links(const char *path);

/*
 * A new string: the path with no symlink, "." or inner ".." among its directories. It is relative to the
 * current directory if it passes through that.
 */
char *direct_path(const char *path);

#endif
