/*
 * A journal is written once for all the files whose write-back has begun, where one file at a time
 * writes it for each. Committing the group is postponed work, so a message or a lack of space
 * finds the earlier files replaced, just as without a group. A fatal signal only removes the temporary
 * files, and leaves the members as they were.
 */
#include <errno.h>
#include <sys/statfs.h>
#include <unistd.h>

#include "libbb/base/alloc.h"
#include "libbb/io/file.h"
#include "libbb/process/message.h"
#include "libbb/replace/steps.h"

enum {
	MOST_MEMBERS = 128,
	MOST_BYTES = 4 << 20,
	BYTES_BESIDE_TEXT = 8192, /* a guess at what else a file takes */
	SHARE_OF_FREE_SPACE = 8,  /* a group takes at most one part in so many */
};

struct member {
	struct replacement replacement; /* a copy, which owns the path of its backup */
	struct stat file, old_backup;   /* what the two names lead to until the commit */
};

static LARGE_STATIC struct member members[MOST_MEMBERS];

static struct {
	unsigned count;
	uint64_t bytes;
} group;

/* Sync and close the new files. Returns how many went well, and errno says why the next did not. */
static unsigned store_members(void)
{
	unsigned stored = 0;

	while (stored < group.count && store_file(&members[stored].replacement.temp))
		stored++;
	return stored;
}

/* A file that cannot be stored ends the program, but only after those before it are in place. */
static void store_and_rename(void)
{
	unsigned stored = store_members();
	int error = errno;

	for (unsigned i = 0; i < stored; i++) {
		struct replacement *replacement = &members[i].replacement;

		xcommit(replacement, true);
		release((char *)replacement->backup.path);
	}
	errno = error;
	if (stored < group.count)
		die_cannot_write(members[stored].replacement.original.path);
	group.count = 0;
	group.bytes = 0;
}

static void commit_group(void)
{
	sigset_t mask;

	postponed_work = NULL;
	xblock_signals(&mask, members[0].replacement.original.path);
	store_and_rename();
	xrestore_signals(&mask, members[0].replacement.original.path);
}

/* Local ones on which an inode number tells a file by any name, and stays the same. */
static bool suits_groups(const struct statfs *system)
{
	static const uint32_t types[] = {
		0xef53,     /* ext2 to ext4 */
		0x58465342, /* XFS */
		0x9123683e, /* Btrfs */
		0xf2f52010, /* F2FS */
		0x794c7630, /* overlayfs */
		0x01021994, /* tmpfs */
	};

	for (unsigned i = 0; i < sizeof(types) / sizeof(*types); i++)
		if ((uint32_t)system->f_type == types[i])
			return true;
	return false;
}

static bool has_space_for(int fd)
{
	off_t size = lseek(fd, 0, SEEK_CUR);
	struct statfs system;

	if (size < 0 || fstatfs(fd, &system) || !suits_groups(&system))
		return false;
	group.bytes += size + BYTES_BESIDE_TEXT;
	return group.bytes <= MOST_BYTES &&
	       group.bytes * SHARE_OF_FREE_SPACE <= (uint64_t)system.f_bavail * system.f_bsize &&
	       (!system.f_files || system.f_ffree >= (uint64_t)MOST_MEMBERS * SHARE_OF_FREE_SPACE);
}

/* A backup that replaces a symlink could change where any path leads. */
static bool identify(struct member *member, const struct replacement *replacement)
{
	const char *backup = replacement->backup.path;

	member->file = replacement->original.status;
	if (backup && !lstat(backup, &member->old_backup))
		return S_ISREG(member->old_backup.st_mode);
	member->old_backup = member->file;
	return !backup || errno == ENOENT;
}

static bool join(struct replacement *replacement)
{
	struct member *member = &members[group.count];
	struct temp_file *temp = &replacement->temp;
	int fd = temp->fd;

	if (is_only_a_copy(replacement) || replacement->dropped.len || !has_space_for(fd) ||
	    !identify(member, replacement))
		return false;
	int held = fcntl(fd, F_DUPFD_CLOEXEC, FIRST_HOLDER);

	if (held < 0)
		return false;
	temp->fd = held;
	if (close(fd))
		die_cannot_write(replacement->original.path);
	/* Only a start: whatever goes wrong with the writing, the sync will tell. */
	(void)sync_file_range(held, 0, 0, SYNC_FILE_RANGE_WRITE);
	if (replacement->backup.path)
		replacement->backup.path = xformat("%s", replacement->backup.path);
	member->replacement = *replacement;
	temp_move(&member->replacement.backup.temp, &replacement->backup.temp);
	temp_move(&member->replacement.temp, temp);
	group.count++;
	postponed_work = commit_group;
	return true;
}

bool group_take(struct replacement *replacement, bool may_be_followed)
{
	bool is_changed = !is_unchanged(replacement);

	if (is_changed && (may_be_followed || group.count) && join(replacement)) {
		if (group.count == MOST_MEMBERS)
			commit_group();
		return true;
	}
	if (!is_changed && !replacement->backup.path)
		return false;
	finish_postponed_work();
	group.bytes = 0;
	if (is_changed && !store_file(&replacement->temp))
		die_cannot_write(replacement->original.path);
	return false;
}

/*
 * A name that leads nowhere may be that of a backup to come. Another file system may show the same
 * files under other numbers. And a large file would keep the group waiting.
 */
static bool is_apart_from_group(const char *path)
{
	struct stat file;

	if (stat(path, &file) || file.st_dev != members[0].file.st_dev || file.st_size > MOST_BYTES)
		return false;
	for (unsigned i = 0; i < group.count; i++)
		if (same_file(&file, &members[i].file) || same_file(&file, &members[i].old_backup))
			return false;
	return true;
}

void replace_expect(const char *path)
{
	if (group.count && !is_apart_from_group(path))
		commit_group();
}
