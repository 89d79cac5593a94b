#include <errno.h>
#include <stdio.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "libbb/io/file.h"
#include "libbb/process/message.h"
#include "libbb/process/needs.h"
#include "libbb/replace/steps.h"

void die_in_directory(const struct replacement *replacement, const char *action)
{
	const char *path = replacement->original.path;

	if (ENABLE_FEATURE_REPLACE_COPY && replacement->write_back_advice &&
	    (errno == EACCES || errno == EPERM)) {
		int error = errno;
		/* Unlike access, this refuses a file that may only be appended to. */
		bool is_writable = can_write_back(&replacement->original);

		errno = error;
		if (is_writable)
			die(STATUS_IO, "cannot %s %s: %m; %s", action, path,
			    replacement->write_back_advice);
	}
	die_cannot(action, path);
}

/* It is opened, because a client of a file server may answer stat from its cache. Keeps errno. */
static bool is_still_there(const struct original *original)
{
	int error = errno;
	int fd = open_without_hanging(original->path, O_RDONLY);
	struct stat status;
	bool is_there = fd >= 0 && !fstat(fd, &status) && same_file(&status, &original->status);

	close(fd);
	errno = error;
	return is_there;
}

/* False, with errno, if the file is untouched. */
static bool rename_over(struct replacement *replacement)
{
	const struct original *original = &replacement->original;
	const char *new = replacement->temp.path;

	if (!rename(new, original->path))
		return true;
	/* Some FUSE file systems rename only to a free name. With a backup, the old one can go. */
	if (errno == EEXIST && replacement->backup.path) {
		xsync_directory();
		xenter_directory(original->path);
		if (!unlink(original->path) && !rename(new, original->path))
			return true;
	}
	if (makes_new_file(replacement) || is_still_there(original))
		return false;
	/* An NFS server that gets the request twice carries out the first and refuses the second. */
	if (errno == ENOENT && access(new, F_OK) && !access(original->path, F_OK))
		return true;
	/* An SMB client removes the target when a rename fails, and then tries once more. */
	die_keeping(&replacement->temp, original->path);
}

/* The kernel decides which of two processes gets the name. False sets errno. */
static bool take_free_name(const char *new, const char *path)
{
	if (!link(new, path))
		return true;
#ifdef SYS_renameat2
	enum { NO_REPLACE = 1 };

	/* FAT, for one, has no links. */
	if (is_impossible())
		return !syscall(SYS_renameat2, AT_FDCWD, new, AT_FDCWD, path, NO_REPLACE);
#endif
	return false;
}

static void put_at_free_name(struct replacement *replacement)
{
	const char *path = replacement->original.path;

	if (!take_free_name(replacement->temp.path, path) && errno != EEXIST)
		die_cannot("create", path);
	if (!temp_forget(&replacement->temp, true))
		die_cannot("remove the copy of", path);
	xsync_new_name(path);
}

static void put_in_place(struct replacement *replacement)
{
	const struct original *original = &replacement->original;

	if (ENABLE_FEATURE_REPLACE_EXCLUSIVE && replacement->never_replaces) {
		put_at_free_name(replacement);
	} else if (!is_only_a_copy(replacement) && rename_over(replacement)) {
		temp_forget(&replacement->temp, false);
		xsync_new_name(original->path);
		report_dropped(original->path, &replacement->dropped);
	} else if (!is_only_a_copy(replacement) && (errno != EBUSY || replacement->backup.is_link)) {
		die_in_directory(replacement, "replace");
	} else if (ENABLE_FEATURE_REPLACE_MOUNTED) {
		xwrite_back(&replacement->temp, original, always_writes_back(replacement));
	} else {
		die(STATUS_IO, "%s is a mount point: %s", original->path,
		    NOT_BUILT_IN(FEATURE_REPLACE_MOUNTED));
	}
}

void xcommit(struct replacement *replacement, bool may_be_followed)
{
	const struct original *original = &replacement->original;
	/* An unchanged file adds nothing to sync, unless it has a backup. */
	bool is_postponed = !replacement->backup.path;

	xcommit_backup(&replacement->backup);
	if (!is_unchanged(replacement)) {
		xenter_directory(original->path);
		is_postponed = may_be_followed && postpone_directory_sync(original);
		put_in_place(replacement);
	}
	if (!is_postponed)
		xsync_directory();
}
