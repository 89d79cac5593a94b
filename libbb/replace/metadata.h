/* What the files behind copy_metadata share. Each function returns false, with errno, on a failure. */
#ifndef LIBBB_REPLACE_METADATA_H
#define LIBBB_REPLACE_METADATA_H

#include <sys/stat.h>

#include "libbb/replace/steps.h"
#include "libbb/text/buffer.h"

enum {
	XATTR_LIMIT = 65536, /* the kernel's, for a value and for the list of names */
	PERMISSION_BITS = 07777,
};

struct transfer {
	int from, to;
	mode_t mode; /* that the new file is to get */
	bool keeps_group;
	struct buffer *dropped;
};

/* After a call has not given the new file a thing: note that, and say whether to go on. */
bool do_without(struct transfer *transfer, const char *name);

/* acl.c. Who may use the new file: its POSIX ACL, and the mode that goes with it. */
#define ACCESS_ACL "system.posix_acl_access"

/* Copy the ACL, if there is one. Narrows it and transfer->mode where it or the group is not kept. */
bool copy_acl(struct transfer *transfer);

/* xattrs.c. The extended attributes other than a POSIX ACL. Without the feature, these do nothing. */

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
