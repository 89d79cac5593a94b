#include <errno.h>
#include <sys/statfs.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include "libbb/base/alloc.h"
#include "libbb/io/file.h"
#include "libbb/process/message.h"
#include "libbb/replace/steps.h"

/* The descriptors that hold old files. They leave a good part of 1024 to others. */
enum { MOST_HELD = 512 };

/* The types that statfs reports. */
enum { EXT = 0xef53, FAT = 0x4d44, EXFAT = 0x2011bab0 };

static bool is_stopped;

/* Global, because it is synced on the way out of a fatal error too. */
static struct {
	int fd; /* 0 when there is nothing to sync */
	char *sibling;
	struct stat status;
	unsigned held_count;
	uint64_t held_sectors;
} directory;

static LARGE_STATIC int holders[MOST_HELD];

static ALWAYS_INLINE bool syncs(void)
{
	return ENABLE_FEATURE_REPLACE_SYNC && !is_stopped;
}

void stop_syncing(void)
{
	is_stopped = true;
}

bool sync_file(int fd)
{
	struct statfs system;

	if (!syncs() || !fsync(fd) || errno == EINVAL || is_unsupported())
		return true;
	/* fsync(2) gives EROFS for "cannot sync", and ext4 for "has gone read-only after an error". */
	return errno == EROFS && !fstatfs(fd, &system) && !(system.f_flags & ST_RDONLY);
}

bool sync_directory(void)
{
	int fd = directory.fd;

	if (!syncs() || !fd)
		return true;
	directory.fd = 0;
	/* Some servers refuse because a directory is never open for writing. */
	if (!sync_file(fd) && !is_impossible() && errno != EBADF && errno != EISDIR)
		return false;
	while (directory.held_count)
		close(holders[--directory.held_count]);
	directory.held_sectors = 0;
	return !close(fd);
}

void xsync_directory(void)
{
	if (!sync_directory())
		die_cannot("sync the directory of", directory.sibling);
}

void xenter_directory(const char *sibling)
{
	if (!syncs())
		return;
	char *path = path_beside(sibling, ".");
	struct stat status;

	if (stat(path, &status))
		die_cannot("sync the directory of", sibling);
	if (!directory.fd || !same_file(&status, &directory.status)) {
		xsync_directory();
		release(directory.sibling);
		directory.sibling = xformat("%s", sibling);
		directory.status = status;
		int fd = open_file(path, O_RDONLY | O_DIRECTORY, 0);

		/*
		 * A directory that we may write but not read cannot be synced. Either text is still
		 * whole.
		 */
		if (fd < 0 && !is_impossible())
			die_cannot("sync the directory of", sibling);
		directory.fd = MAX(fd, 0);
	}
	release(path);
}

/*
 * A FAT directory's entry says where the file's blocks are, and is written with the file. Syncing the
 * directory alone would store the new name with the old blocks, which are free by then.
 */
void xsync_new_name(const char *path)
{
	struct statfs system;

	if (!syncs() || !directory.fd || (!fstatfs(directory.fd, &system) && system.f_type != FAT))
		return;
	int fd = open_file(path, O_RDONLY, 0);

	if (fd < 0 || !sync_file(fd) || close(fd))
		die_cannot("sync", path);
}

/* ext2, ext4 if it has no journal, and FAT. The first two cannot be told from ext4 with one. */
static bool may_lack_journal(const struct statfs *system)
{
	return system->f_type == EXT || system->f_type == FAT || system->f_type == EXFAT;
}

/*
 * Until the directory is synced, the name on the disk may still lead to the old file. Without a
 * journal, its inode and blocks are free at once, and the next edit would write over them. An O_PATH
 * descriptor keeps them taken without opening the file. That is done only while free space is plentiful.
 */
bool postpone_directory_sync(const struct original *original)
{
	struct statfs system;

	if (!syncs() || !directory.fd || fstatfs(directory.fd, &system))
		return false;
	if (!may_lack_journal(&system))
		return true;
	/* A block has several sectors, so only a part of the free space is ever held. */
	directory.held_sectors += original->status.st_blocks;
	if (directory.held_count == MOST_HELD || directory.held_sectors >= system.f_bavail ||
	    (system.f_files && system.f_ffree < MOST_HELD))
		return false;
	int fd = open_file(original->path, O_PATH | O_NOFOLLOW, 0);

	if (fd < 0)
		return false;
	int holder = fcntl(fd, F_DUPFD_CLOEXEC, FIRST_HOLDER);

	close(fd);
	if (holder >= 0)
		holders[directory.held_count++] = holder;
	return holder >= 0;
}
