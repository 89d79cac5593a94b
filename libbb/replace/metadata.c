/*
 * The order matters. Without CAP_FOWNER nothing can be set once the file has been given away, so the
 * owner comes late; but chown clears the set-id bits, so they come after it. Some file systems
 * accept a change and ignore it, so the result is read back.
 */
#include "libbb/replace/metadata.h"

#include <errno.h>
#include <unistd.h>

#include "libbb/replace/steps.h"

enum { SET_ID = S_ISUID | S_ISGID };

/* After a chown or chmod that has this result. errno then says why it had no effect. */
static bool read_back(int result, int fd, struct stat *new)
{
	if (!result)
		errno = EPERM;
	return is_impossible() && !fstat(fd, new);
}

static bool copy_group(struct transfer *transfer, gid_t group, struct stat *new)
{
	if (new->st_gid != group && !read_back(fchown(transfer->to, -1, group), transfer->to, new))
		return false;
	transfer->keeps_group = new->st_gid == group;
	if (transfer->keeps_group)
		return true;
	transfer->mode &= ~S_ISGID;
	return do_without(transfer, "group");
}

static bool copy_owner(struct transfer *transfer, uid_t owner, struct stat *new)
{
	if (new->st_uid != owner && !read_back(fchown(transfer->to, owner, -1), transfer->to, new))
		return false;
	if (new->st_uid == owner)
		return true;
	transfer->mode &= ~S_ISUID;
	return do_without(transfer, "owner");
}

static bool set_mode(int fd, mode_t mode, struct stat *new)
{
	return read_back(fchmod(fd, mode), fd, new);
}

bool copy_metadata(const struct original *original, int fd, struct buffer *dropped)
{
	const struct stat *old = &original->status;
	struct transfer transfer = { original->fd, fd, old->st_mode & PERMISSION_BITS, .dropped = dropped };
	struct xattr_names names;
	struct stat new;

	if (fstat(fd, &new) || !copy_group(&transfer, old->st_gid, &new) ||
	    !list_xattrs(&transfer, &names) || !copy_xattrs(&transfer, &names, new.st_mode) ||
	    !copy_acl(&transfer) || !set_mode(fd, transfer.mode & ~SET_ID, &new))
		return false;
	bool has_modes = !is_unsupported();

	if (!copy_foreign_acls(&transfer, &names, &new) || !copy_owner(&transfer, old->st_uid, &new) ||
	    ((transfer.mode & SET_ID) && !set_mode(fd, transfer.mode, &new)))
		return false;
	/* With a file system that forces wider rights on a new file, only the old one is safe. */
	errno = EPERM;
	if (new.st_mode & ~old->st_mode &(S_IRWXG | S_IRWXO))
		return false;
	return !has_modes || new.st_mode == old->st_mode || do_without(&transfer, "mode");
}
