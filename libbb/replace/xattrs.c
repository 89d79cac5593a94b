#include <errno.h>
#include <sys/xattr.h>

#include "libbb/replace/metadata.h"

/* The attributes that vouch for the old bytes. A name that ends in . or _ is a prefix. */
static const char stale[] = "security.capability\0security.ima\0security.evm\0user.ima\0"
			    "user.checksum.\0user.shatag.\0";

/* And those that are left to others: ACLs, XFS's second name for one, and overlayfs's notes. */
static const char not_ours[] = "system.\0trusted.SGI_\0trusted.overlay.\0user.overlay.\0";

static bool is_among(const char *name, const char *prefixes)
{
	for (; *prefixes; prefixes = next_string(prefixes)) {
		struct text rest = text_of(name);

		if (text_take(&rest, prefixes) && (!rest.len || is_one_of(rest.data[-1], "._")))
			return true;
	}
	return false;
}

/* The size is asked for first, because the kernel allocates as much as it is offered. */
static bool read_names(int fd, struct xattr_names *names)
{
	static LARGE_STATIC char list[XATTR_LIMIT];
	ssize_t len = ENABLE_FEATURE_REPLACE_XATTRS ? flistxattr(fd, NULL, 0) : 0;

	if (len > 0)
		len = flistxattr(fd, list, sizeof(list));
	*names = (struct xattr_names){ list, list + MAX(len, 0) };
	return len >= 0;
}

bool list_xattrs(struct transfer *transfer, struct xattr_names *names)
{
	return read_names(transfer->from, names) || do_without(transfer, "extended attributes");
}

/* It need not be set if the new file has the same value, as is usual for a security label. */
static bool copy_xattr(const struct transfer *transfer, const char *name)
{
	static LARGE_STATIC char old[XATTR_LIMIT], new[XATTR_LIMIT];
	ssize_t len = fgetxattr(transfer->from, name, old, sizeof(old));

	return len >= 0 &&
	       ((fgetxattr(transfer->to, name, new, sizeof(new)) == len && same_bytes(old, new, len)) ||
	        !fsetxattr(transfer->to, name, old, len, 0));
}

static bool is_foreign_acl(const char *name)
{
	return is_among(name, "system.\0") && !same_string(name, ACCESS_ACL);
}

bool copy_xattrs(struct transfer *transfer, const struct xattr_names *names, mode_t new_mode)
{
	for (const char *name = names->first; ENABLE_FEATURE_REPLACE_XATTRS && name < names->end;
	     name = next_string(name)) {
		if (is_among(name, stale) || is_among(name, not_ours))
			continue;
		/* Setting one takes the right to write, which a umask can have taken away. */
		if (!(new_mode & S_IWUSR))
			(void)fchmod(transfer->to, S_IRUSR | S_IWUSR);
		if (!copy_xattr(transfer, name) && !do_without(transfer, name))
			return false;
	}
	return true;
}

bool copy_foreign_acls(struct transfer *transfer, const struct xattr_names *names, struct stat *new)
{
	for (const char *name = names->first; ENABLE_FEATURE_REPLACE_XATTRS && name < names->end;
	     name = next_string(name)) {
		/* Its entry for the group would go to another group. The mode is narrowed for that. */
		if (!is_foreign_acl(name) || !transfer->keeps_group || copy_xattr(transfer, name))
			continue;
		if (is_unsupported())
			continue;
		/* It could have denied anyone. */
		transfer->mode &= ~(S_IRWXG | S_IRWXO);
		if (!do_without(transfer, name) ||
		    (fchmod(transfer->to, transfer->mode & S_IRWXU) && !is_impossible()) ||
		    fstat(transfer->to, new))
			return false;
	}
	return true;
}

bool remove_stale_xattrs(int fd)
{
	struct xattr_names names;

	if (!read_names(fd, &names))
		return is_impossible();
	for (const char *name = names.first; ENABLE_FEATURE_REPLACE_XATTRS && name < names.end;
	     name = next_string(name))
		if (is_among(name, stale) && fremovexattr(fd, name) && !is_impossible())
			return false;
	return true;
}
