/* The file that is being replaced. */
#ifndef LIBBB_REPLACE_ORIGINAL_H
#define LIBBB_REPLACE_ORIGINAL_H

#include <sys/stat.h>

/* A regular file. It is open for reading until the new one is ready, and closed for the rename. */
struct original {
	const char *path;
	int fd;
	struct stat status;
};

#endif
