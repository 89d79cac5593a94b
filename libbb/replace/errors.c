#include <errno.h>

#include "libbb/replace/metadata.h"
#include "libbb/replace/steps.h"

/* The kernel's own ENOTSUPP, which NFS and 9p let through to programs. */
enum { KERNEL_NOT_SUPPORTED = 524 };

/* FUSE and virtiofs say ENOSYS for a call that their server lacks. */
bool is_unsupported(void)
{
	int error = errno;

	return error == ENOTSUP || error == ENOSYS || error == KERNEL_NOT_SUPPORTED;
}

bool is_impossible(void)
{
	static const unsigned char errors[] = {
		EPERM,     /* a missing capability, a squashed root, or a mode that FAT cannot store */
		EACCES,    /* the same, from a server or a security module */
		EINVAL,    /* an id or a label that this user namespace or that server does not know */
		EOVERFLOW, /* an id that an idmapped mount does not map */
		E2BIG,     /* attributes beyond the limits of the kernel */
		ERANGE,    /* or of the file system */
		ENODATA,   /* an attribute that is listed but cannot be read */
	};

	for (unsigned i = 0; i < sizeof(errors); i++)
		if (errno == errors[i])
			return true;
	return is_unsupported();
}

bool do_without(struct transfer *transfer, const char *name)
{
	if (!is_unsupported())
		buffer_format(transfer->dropped, ", %s", name);
	return is_impossible();
}
