/* Editing a bind-mounted file, such as /etc/hosts in a container. */
#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

#include "libbb/alloc.h"
#include "libbb/file.h"
#include "libbb/message.h"
#include "libbb/replace/steps.h"

/*
 * A writable file in a read-only folder is mounted there. In a folder that is merely not ours, a
 * link from the file tells: the kernel reports another mount before it looks at permissions.
 */
static bool is_writable_mount_point(const struct original *original)
{
	struct temp_file link;
	struct stat name;

	temp_link(&link, original->path, original->path);
	temp_forget(&link, true);
	return (errno == EROFS || errno == EXDEV) && !lstat(original->path, &name) &&
	       same_file(&name, &original->status) && !access(original->path, W_OK);
}

bool create_temp_elsewhere(struct temp_file *temp, const struct original *original)
{
	int error = errno;

	if (is_writable_mount_point(original)) {
		const char *chosen = getenv("TMPDIR");
		char *sibling = xformat("%s/", chosen && *chosen ? chosen : "/var/tmp");
		bool is_made = temp_create(temp, sibling, true);

		for (const char *folder = "/var/tmp/\0/tmp/\0/run/\0/dev/shm/\0/dev/\0";
		     *folder && !is_made; folder = next_string(folder))
			is_made = temp_create(temp, folder, true);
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
	if (errno != EOPNOTSUPP && errno != ENOSYS)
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

void xwrite_back(struct temp_file *temp, const struct original *original)
{
	int fd = open_file(original->path, O_WRONLY | O_NONBLOCK | O_NOFOLLOW, 0);
	struct stat old, new;

	if (fd < 0 || fstat(fd, &old) || fstat(temp->fd, &new))
		die_cannot("write", original->path);
	errno = ESTALE;
	if (!same_file(&old, &original->status) || !reserve_space(fd, temp->fd, old.st_size, new.st_size))
		die_cannot("write", original->path);
	/* The copy has to be there after a power cut, too. */
	xsync_folder(temp->path);
	bool has_set_id = old.st_mode & (S_ISUID | S_ISGID);
	char *kept = xformat("%s", temp->path);

	temp_forget(temp, false);
	if (!copy_range(temp->fd, 0, new.st_size, fd) || ftruncate(fd, new.st_size) ||
	    (has_set_id && fchmod(fd, old.st_mode) && errno != EPERM) || !sync_file(fd) || close(fd))
		die(STATUS_IO, "cannot write %s: %m; its new text is in %s", original->path, kept);
	if (unlink(kept))
		die_cannot("remove", kept);
	release(kept);
}
