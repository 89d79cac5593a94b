#include <errno.h>
#include <unistd.h>

#include "libbb/base/alloc.h"
#include "libbb/base/environment.h"
#include "libbb/io/file.h"
#include "libbb/process/message.h"
#include "libbb/replace/metadata.h"
#include "libbb/replace/steps.h"

/*
 * A writable file in a read-only directory is mounted there. In a directory that is merely not ours, a
 * link from the file tells: the kernel reports another mount before it looks at permissions.
 */
static bool is_writable_mount_point(const struct original *original)
{
	struct temp_file link;
	struct stat name;

	if (temp_link(&link, original->path, original->path)) {
		temp_forget(&link, true);
		return false;
	}
	return (errno == EROFS || errno == EXDEV) && !lstat(original->path, &name) &&
	       same_file(&name, &original->status) && !access(original->path, W_OK);
}

bool create_temp_elsewhere(struct temp_file *temp, const struct original *original, bool is_chosen)
{
	int error = errno;

	if ((error == EROFS || is_impossible()) && (is_chosen || is_writable_mount_point(original))) {
		const char *chosen = environment_value("TMPDIR");
		char *sibling = xformat("%s/", chosen && *chosen ? chosen : "/var/tmp");
		bool is_made = temp_create(temp, sibling, true);

		for (const char *directory = "/var/tmp/\0/tmp/\0/run/\0/dev/shm/\0/dev/\0";
		     *directory && !is_made; directory = next_string(directory))
			is_made = temp_create(temp, directory, true);
		if (!is_made)
			die_cannot("find a TMPDIR for the new text of", original->path);
		temp->sibling = original->path;
		release(sibling);
		return true;
	}
	errno = error;
	return false;
}

/* Take the space before any old byte is overwritten. On failure the old text is whole. */
static bool reserve_space(int fd, int new_text, off_t old_size, off_t new_size)
{
	if (!new_size || !fallocate(fd, FALLOC_FL_KEEP_SIZE, 0, new_size))
		return true;
	if (!is_impossible())
		return false;
	if (new_size <= old_size ||
	    (lseek(fd, old_size, SEEK_SET) >= 0 && copy_range(new_text, old_size, new_size, fd) &&
	     lseek(fd, 0, SEEK_SET) == 0))
		return true;
	int error = errno;

	if (!ftruncate(fd, old_size))
		errno = error;
	return false;
}

/* A write clears the set-id bits. */
static bool restore_mode(int fd, mode_t mode)
{
	return !(mode & (S_ISUID | S_ISGID)) || !fchmod(fd, mode) || is_impossible();
}

bool can_write_back(const struct original *original)
{
	int fd = open_without_hanging(original->path, O_WRONLY);

	return fd >= 0 && !close(fd);
}

/*
 * Open the original for writing, unless its name has gone to another file. On overlayfs, that can give it
 * a new inode number, so a descriptor from before is asked for both the old and the new one.
 */
static int xopen_to_write(const struct original *original, int flags, struct stat *status)
{
	int reading = open_without_hanging(original->path, O_RDONLY | flags);
	struct stat before, after;

	if (reading < 0 || fstat(reading, &before))
		die_cannot_write(original->path);
	int fd = open_without_hanging(original->path, O_WRONLY | flags);

	if (fd < 0 || fstat(fd, status) || fstat(reading, &after) || close(reading))
		die_cannot_write(original->path);
	errno = ESTALE;
	if (!same_file(&before, &original->status) || !same_file(&after, status))
		die_cannot_write(original->path);
	return fd;
}

void xwrite_back(struct temp_file *temp, const struct original *original, bool is_chosen)
{
	struct stat old, new;
	int fd = xopen_to_write(original, is_chosen ? 0 : O_NOFOLLOW, &old);
	int new_text = open_file(temp->path, O_RDONLY | O_NOFOLLOW, 0);

	if (new_text < 0 || fstat(new_text, &new))
		die_cannot_write(original->path);
	/* The copy has to be there after a power cut, too. */
	xenter_directory(temp->path);
	xsync_directory();
	if (!reserve_space(fd, new_text, old.st_size, new.st_size))
		die_cannot_write(original->path);
	if (!remove_stale_xattrs(fd) || !copy_range(new_text, 0, new.st_size, fd) ||
	    ftruncate(fd, new.st_size) || !restore_mode(fd, old.st_mode) || !sync_file(fd) || close(fd) ||
	    close(new_text))
		die_keeping(temp, original->path);
	if (!temp_forget(temp, true))
		die_cannot("remove the copy of", original->path);
}
