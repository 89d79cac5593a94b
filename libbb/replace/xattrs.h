/* The extended attributes other than a POSIX ACL. Without the feature, these do nothing. */
#ifndef LIBBB_REPLACE_XATTRS_H
#define LIBBB_REPLACE_XATTRS_H

#include "libbb/replace/transfer.h"

/* Strings laid end to end, in a static array. */
struct xattr_names {
	const char *first, *end;
};

bool list_xattrs(struct transfer *transfer, struct xattr_names *names);

/* Those that say nothing about access. new_mode is the new file's mode so far. */
bool copy_xattrs(struct transfer *transfer, const struct xattr_names *names, mode_t new_mode);

/* ACLs of other kinds, such as NFSv4's, which a chmod would undo. Keeps *new up to date. */
bool copy_foreign_acls(struct transfer *transfer, const struct xattr_names *names, struct stat *new);

/* From a file whose text is overwritten, remove those that vouch for the old bytes. */
bool remove_stale_xattrs(int fd);

#endif
