/*
 * A place in a tree of directories, which moves depth first. It has one descriptor open at any
 * depth, and the kernel is given single names, so neither the stack nor PATH_MAX sets a limit.
 */
#ifndef APPLETS_GREP_TRAVERSAL_H
#define APPLETS_GREP_TRAVERSAL_H

#include <sys/stat.h>

#include "libbb/io/directory.h"

/* The caller gives the settings, with fd -1 and the rest zero, and may read fd and use entry. */
struct traversal {
	const char *root;   /* setting, borrowed: empty is the current directory, with no prefix */
	bool follows_links; /* setting */
	int fd;             /* of the directory that holds the entry */
	struct directory_entry entry; /* valid until the next traversal_enter or traversal_next */
	struct buffer levels;         /* the directories from the root down */
	struct buffer listings;       /* their entries, in the same order */
	struct buffer path;
};

enum traversal_step {
	TRAVERSAL_ENTRY,
	TRAVERSAL_LOST, /* the directory at traversal_path is gone or was replaced, and is abandoned */
	TRAVERSAL_END,
};

/*
 * Go into the root, or into the entry, which is open as fd. The traversal then owns fd. False sets errno;
 * the entries that could be read are still visited.
 */
bool traversal_enter(struct traversal *traversal, int fd, const struct stat *status);

/* Move to the next entry. After TRAVERSAL_LOST, errno has the cause, or 0 if it was replaced. */
enum traversal_step traversal_next(struct traversal *traversal);

/* The path of the entry, of any length; valid until the next traversal_next. */
const char *traversal_path(const struct traversal *traversal);

/* Is this directory the current one, or one that leads to it? */
bool traversal_is_inside(const struct traversal *traversal, const struct stat *directory);

void traversal_release(struct traversal *traversal);

#endif
