/*
 * An entry can deny as well as grant. Users who lose their entry, or whose group loses the file, fall
 * into another class; that class may then keep only the rights that they had.
 */
#include "libbb/replace/metadata.h"

#include <errno.h>
#include <sys/xattr.h>

/* The value is a header and then entries of tag, rights and id, all little-endian. */
enum { HEADER_SIZE = 4, ENTRY_SIZE = 8, RIGHTS_OFFSET = 2 };
enum { NAMED_USER = 0x02, OWNING_GROUP = 0x04, NAMED_GROUP = 0x08, OTHERS = 0x20 };
enum { ALL_RIGHTS = 7, GROUP_SHIFT = 3 };

struct acl {
	char *bytes;
	ssize_t len; /* negative if there is none */
};

/* Take from each entry with the tag what is not in limit. Returns the rights that all then have. */
static unsigned limit_entries(const struct acl *acl, int tag, unsigned limit)
{
	unsigned common = ALL_RIGHTS;

	for (ssize_t at = HEADER_SIZE; ENABLE_FEATURE_REPLACE_XATTRS && at + ENTRY_SIZE <= acl->len;
	     at += ENTRY_SIZE) {
		if (acl->bytes[at] == tag) {
			acl->bytes[at + RIGHTS_OFFSET] &= (char)limit;
			common &= acl->bytes[at + RIGHTS_OFFSET];
		}
	}
	return common;
}

static void limit_mode(struct transfer *transfer, unsigned group, unsigned others)
{
	transfer->mode &= ~(S_IRWXG | S_IRWXO) | group << GROUP_SHIFT | others;
}

/* The new file may have inherited an ACL from its directory. With no rights for the group it is void. */
static bool remove_inherited(struct transfer *transfer)
{
	if (!ENABLE_FEATURE_REPLACE_XATTRS)
		return true;
	if ((fgetxattr(transfer->to, ACCESS_ACL, NULL, 0) >= 0 &&
	     !fremovexattr(transfer->to, ACCESS_ACL)) ||
	    errno == ENODATA || is_unsupported())
		return true;
	limit_mode(transfer, 0, ALL_RIGHTS);
	return is_impossible();
}

static bool read_acl(struct transfer *transfer, struct acl *acl)
{
	static LARGE_STATIC char bytes[XATTR_LIMIT];

	/* The kernel clears as many bytes as it is offered, so ask for the size first. */
	*acl = (struct acl){ bytes, fgetxattr(transfer->from, ACCESS_ACL, NULL, 0) };
	if (acl->len >= 0)
		acl->len = fgetxattr(transfer->from, ACCESS_ACL, bytes, sizeof(bytes));
	if (acl->len >= 0 || errno == ENODATA || is_unsupported())
		return true;
	/* It could have denied anyone. */
	limit_mode(transfer, 0, 0);
	return do_without(transfer, "ACL");
}

bool copy_acl(struct transfer *transfer)
{
	struct acl acl = { .len = -1 };

	if (ENABLE_FEATURE_REPLACE_XATTRS && !read_acl(transfer, &acl))
		return false;
	/* With an ACL, the group's bits in the mode are a mask over the named entries and the group's. */
	unsigned mask = transfer->mode >> GROUP_SHIFT & ALL_RIGHTS;
	unsigned group = limit_entries(&acl, OWNING_GROUP, ALL_RIGHTS) & mask;
	unsigned others = transfer->mode & ALL_RIGHTS;

	if (!transfer->keeps_group) {
		others &= group;
		group = others & limit_entries(&acl, NAMED_GROUP, ALL_RIGHTS);
		limit_entries(&acl, OWNING_GROUP, group);
		limit_entries(&acl, OTHERS, others);
	}
	if (ENABLE_FEATURE_REPLACE_XATTRS && acl.len >= 0) {
		if (!fsetxattr(transfer->to, ACCESS_ACL, acl.bytes, acl.len, 0)) {
			limit_mode(transfer, ALL_RIGHTS, others);
			return true;
		}
		if (!do_without(transfer, "ACL"))
			return false;
		unsigned users = limit_entries(&acl, NAMED_USER, mask);

		group &= users;
		others &= users & limit_entries(&acl, NAMED_GROUP, mask);
	}
	limit_mode(transfer, group, others);
	return remove_inherited(transfer);
}
