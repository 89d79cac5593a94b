/*
 * Temporary files that do not outlive a failure. One has no name where the file system allows, so
 * that even SIGKILL leaves nothing. A named one is removed on a fatal error or a signal.
 */
#ifndef LIBBB_REPLACE_TEMP_H
#define LIBBB_REPLACE_TEMP_H

#include <sys/stat.h>

#include "libbb/text.h"

/* A regular file that is open for reading. */
struct original {
	const char *path;
	int fd;
	struct stat status;
};

struct temp_file {
	int fd;
	const char *sibling;    /* borrowed: the path of a file in the same folder */
	char *volatile path;    /* owned; NULL while it has no name */
	struct temp_file *next; /* among those to remove */
};

/* The first three return false and set errno on failure. Each needs temp_forget after it. */

/* An empty file that only its owner may use, in the folder of sibling. */
bool temp_create(struct temp_file *temp, const char *sibling, bool needs_name);

/* A further name, in the folder of sibling, for the existing path. */
bool temp_link(struct temp_file *temp, const char *sibling, const char *existing);

/* Give a name to a file from temp_create. Needs /proc, or the privilege to link a descriptor. */
bool temp_give_name(struct temp_file *temp);

/* Stop looking after the name, if there is one, and remove it or leave it. */
void temp_forget(struct temp_file *temp, bool remove);

/* A new string: the name in the folder of sibling. */
char *path_beside(const char *sibling, const char *name);

#endif
