/*
 * What the files of a preview would hold by now. An edit reads its own result where a file is named
 * twice, or once more through a symbolic link. Only the texts of such files are kept, until the exit.
 */
#ifndef APPLETS_SED_RUN_VERSIONS_H
#define APPLETS_SED_RUN_VERSIONS_H

#include "libbb/buffer.h"
#include "libbb/replace/original.h"

struct versions {
	struct inode *inodes; /* a hash table of the operands */
	size_t size;
};

/* The paths end in NULL. */
void versions_start(struct versions *versions, char *const *paths);

/* The text that opening this path would give, or NULL if it is that on the disk. */
const struct buffer *latest_version(const struct versions *versions, const struct original *original);

/* The path would now be a file with a copy of this text. */
void add_version(struct versions *versions, const struct original *original, struct text text);

#endif
