/* The order matters: chown clears set-id bits and capabilities, and an ACL sets the mode. */
#include <errno.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "libbb/buffer.h"
#include "libbb/replace/steps.h"

#define ACCESS_ACL "system.posix_acl_access"

enum {
	XATTR_LIMIT = 65536, /* the kernel's, for a value and for the list of names */
	PERMISSION_BITS = 07777,
};

/* What belongs to an owner or a group that could not be kept must not pass to another. */
static void shut_out_group(mode_t *mode)
{
	*mode &= ~(S_ISGID | S_IRWXG) | (*mode & S_IRWXO) << 3;
}

static bool try_chown(int fd, uid_t owner, gid_t group, bool *is_kept)
{
	*is_kept = !fchown(fd, owner, group);
	/* EINVAL is an id that this user namespace lacks. */
	return *is_kept || errno == EPERM || errno == EINVAL;
}

static bool copy_owner(const struct stat *old, const struct stat *new, int fd, mode_t *mode)
{
	bool keeps_group = true;
	bool keeps_owner = true;

	if ((new->st_gid != old->st_gid && !try_chown(fd, -1, old->st_gid, &keeps_group)) ||
	    (new->st_uid != old->st_uid && !try_chown(fd, old->st_uid, -1, &keeps_owner)))
		return false;
	if (!keeps_group)
		shut_out_group(mode);
	if (!keeps_owner)
		*mode &= ~S_ISUID;
	return true;
}

static bool copy_xattr(int from, int to, const char *name, char *value, mode_t *mode)
{
	ssize_t len = fgetxattr(from, name, value, XATTR_LIMIT);
	struct text prefix = text_of(name);

	if (len >= 0 && !fsetxattr(to, name, value, len, 0))
		return true;
	/* Without its ACL, the file's group would get all that the ACL's mask allowed to anyone. */
	if (!strcmp(name, ACCESS_ACL))
		shut_out_group(mode);
	return errno == ENOTSUP || ((errno == EPERM || errno == EACCES) && text_take(&prefix, "security."));
}

static bool copy_xattrs(int from, int to, mode_t *mode)
{
	static struct buffer room;
	char *names = buffer_reserve(&room, (size_t)2 * XATTR_LIMIT);
	ssize_t len = flistxattr(from, names, XATTR_LIMIT);
	bool has_acl = false;

	if (len < 0 && errno != ENOTSUP)
		return false;
	for (const char *name = names; name - names < len; name = next_string(name)) {
		if (!strcmp(name, ACCESS_ACL))
			has_acl = true;
		else if (!copy_xattr(from, to, name, names + XATTR_LIMIT, mode))
			return false;
	}
	/* Last, because it may take away the write permission that setting the others needs. */
	if (has_acl)
		return copy_xattr(from, to, ACCESS_ACL, names + XATTR_LIMIT, mode);
	/* The new file may have inherited one from its folder. */
	return fgetxattr(to, ACCESS_ACL, NULL, 0) < 0 ? errno == ENODATA || errno == ENOTSUP
	                                              : !fremovexattr(to, ACCESS_ACL);
}

bool copy_metadata(const struct original *original, int fd)
{
	mode_t mode = original->status.st_mode & PERMISSION_BITS;
	struct stat new;

	if (fstat(fd, &new) || !copy_owner(&original->status, &new, fd, &mode) ||
	    (ENABLE_FEATURE_REPLACE_XATTRS && !copy_xattrs(original->fd, fd, &mode)))
		return false;
	/* File systems such as vfat refuse chmod, and give every file the same mode. */
	return !fchmod(fd, mode) || (new.st_mode &PERMISSION_BITS) == mode;
}
