#include <errno.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "applets/sed/preview/model.h"
#include "libbb/base/alloc.h"
#include "libbb/io/file.h"
#include "libbb/process/message.h"

/* Of statx, which not every libc declares. */
enum { IMMUTABLE = 0x10, APPEND_ONLY = 0x20, MOUNT_ROOT = 0x2000 };

struct file_attributes {
	uint32_t mask, block_size;
	uint64_t attributes, others[30];
};

#ifdef SYS_statx
#define kernel_statx(...) syscall(SYS_statx, __VA_ARGS__)
#else
#define kernel_statx(directory, path, ...) ((void)(path), -1)
#endif

/* False on a kernel that cannot tell. */
static bool has_attribute(const char *path, uint64_t attributes)
{
	struct file_attributes status = { 0 };

	return !kernel_statx(AT_FDCWD, path, AT_SYMLINK_NOFOLLOW, 0, &status) &&
	       (status.attributes & attributes);
}

/* These return the errno that the act would give, or 0. */
static int error_of_creating(const char *path)
{
	char *directory = path_beside(path, ".");
	int error = access(directory, W_OK | X_OK) ? errno : 0;

	release(directory);
	return error;
}

static int error_of_renaming_to(const char *path)
{
	char *directory = path_beside(path, ".");
	struct stat parent, entry;
	int error = 0;

	if (stat(directory, &parent) || lstat(path, &entry))
		error = errno == ENOENT ? 0 : errno;
	else if (S_ISDIR(entry.st_mode))
		error = EISDIR;
	else if (has_attribute(path, MOUNT_ROOT))
		error = EBUSY;
	else if (has_attribute(path, IMMUTABLE | APPEND_ONLY) || has_attribute(directory, APPEND_ONLY) ||
	         ((parent.st_mode & S_ISVTX) && geteuid() && geteuid() != entry.st_uid &&
	          geteuid() != parent.st_uid))
		error = EPERM;
	release(directory);
	return error;
}

/* Keep the first error that other rights, or a writable mount, would cure. Die of any other. */
static void check(struct denial *first, int error, const char *action, const char *path)
{
	errno = error;
	if (error && error != EACCES && error != EPERM && error != EROFS)
		die_cannot(action, path);
	if (!first->error)
		*first = (struct denial){ error, action, path };
}

void check_new_file(struct denial *first, const char *path)
{
	int error = error_of_creating(path);

	/* A writable file in a read-only file system is mounted there. */
	if (ENABLE_FEATURE_REPLACE_MOUNTED && error &&
	    (error == EROFS || has_attribute(path, MOUNT_ROOT)) && !access(path, W_OK))
		return;
	check(first, error, "create a file beside", path);
}

void check_backup(struct denial *first, const char *backup)
{
	check(first, error_of_creating(backup), "write", backup);
	check(first, error_of_renaming_to(backup), "write", backup);
}

void check_replacement(struct denial *first, const char *path)
{
	int error = error_of_renaming_to(path);

	if (ENABLE_FEATURE_REPLACE_MOUNTED && error == EBUSY)
		check_write_back(first, path);
	else
		check(first, error, "replace", path);
}

void check_write_back(struct denial *first, const char *path)
{
	check(first, access(path, W_OK) ? errno : 0, "write", path);
	check(first, has_attribute(path, APPEND_ONLY) ? EPERM : 0, "write", path);
}

void warn_of_denial(const struct denial *denial)
{
	errno = denial->error;
	if (denial->error)
		complain("warning: the edit itself cannot %s %s: %m", denial->action, denial->path);
}
