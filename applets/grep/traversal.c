/*
 * The traversal returns to a parent by opening "..", and checks that this is the directory that it left.
 * The check fails if the child was reached through a link, has been moved, or may not be searched. The
 * parent is then found again from the root, with the same check at each level.
 */
#include "applets/grep/traversal.h"

#include <errno.h>
#include <unistd.h>

#include "libbb/io/file.h"

struct level {
	dev_t device;
	ino_t inode;
	size_t current, next, end; /* offsets in the listings */
	size_t path_len;           /* of the directory's own path */
};

static size_t depth_of(const struct traversal *traversal)
{
	return traversal->levels.len / sizeof(struct level);
}

static struct level *level_at(const struct traversal *traversal, size_t depth)
{
	return (struct level *)traversal->levels.data + depth;
}

static struct level *last_level(const struct traversal *traversal)
{
	return level_at(traversal, depth_of(traversal) - 1);
}

static void keep_levels(struct traversal *traversal, size_t count)
{
	traversal->levels.len = count * sizeof(struct level);
	traversal->listings.len = count ? last_level(traversal)->end : 0;
}

static bool is_in_finished_level(const struct traversal *traversal)
{
	return depth_of(traversal) && last_level(traversal)->next == last_level(traversal)->end;
}

static bool is_level(const struct level *level, const struct stat *status)
{
	return level->device == status->st_dev && level->inode == status->st_ino;
}

/* Closing a directory cannot lose data, so a failure is ignored. */
static void move_to(struct traversal *traversal, int fd)
{
	if (traversal->fd >= 0)
		(void)close(traversal->fd);
	traversal->fd = fd;
}

/*
 * Move to fd, the result of an open, if it is the directory of this level. Otherwise return false, and set
 * errno as traversal_next does.
 */
static bool return_to(struct traversal *traversal, int fd, const struct level *level)
{
	struct stat status;

	if (fd < 0)
		return false;
	int error = fstat(fd, &status) ? errno : 0;

	if (!error && is_level(level, &status)) {
		move_to(traversal, fd);
		return true;
	}
	(void)close(fd);
	errno = error;
	return false;
}

static const char *root_name(const struct traversal *traversal)
{
	return *traversal->root ? traversal->root : ".";
}

static int open_from_above(const struct traversal *traversal, size_t depth)
{
	if (!depth)
		return open_file(root_name(traversal), O_RDONLY | O_DIRECTORY, 0);
	const char *name = listed_entry(&traversal->listings, level_at(traversal, depth - 1)->current).name;

	return open_file_at(traversal->fd, name,
	                    O_RDONLY | O_DIRECTORY | (traversal->follows_links ? 0 : O_NOFOLLOW));
}

/*
 * Open each level again from the root. Returns false if one is gone or was replaced. The path then names
 * that level, and the traversal stands in its parent.
 */
static bool retrace(struct traversal *traversal)
{
	for (size_t depth = 0; depth < depth_of(traversal); depth++) {
		const struct level *level = level_at(traversal, depth);

		if (!return_to(traversal, open_from_above(traversal, depth), level)) {
			traversal->path.data[level->path_len] = '\0';
			keep_levels(traversal, depth);
			return false;
		}
	}
	return true;
}

static bool leave_finished_levels(struct traversal *traversal)
{
	bool knows_place = true;

	while (is_in_finished_level(traversal)) {
		keep_levels(traversal, depth_of(traversal) - 1);
		knows_place =
			knows_place && depth_of(traversal) &&
			return_to(traversal, open_file_at(traversal->fd, "..", O_RDONLY | O_DIRECTORY),
		                  last_level(traversal));
	}
	return knows_place || retrace(traversal);
}

bool traversal_enter(struct traversal *traversal, int fd, const struct stat *status)
{
	size_t start = traversal->listings.len;

	if (!depth_of(traversal))
		buffer_append(&traversal->path, without_final_slashes(traversal->root));
	struct level *level = buffer_push(&traversal->levels, sizeof(*level));

	move_to(traversal, fd);
	bool is_read = read_directory(fd, &traversal->listings);

	*level = (struct level){ status->st_dev, status->st_ino,          start,
		                 start,          traversal->listings.len, traversal->path.len };
	return is_read;
}

enum traversal_step traversal_next(struct traversal *traversal)
{
	if (!leave_finished_levels(traversal))
		return TRAVERSAL_LOST;
	if (!depth_of(traversal))
		return TRAVERSAL_END;
	struct level *level = last_level(traversal);

	level->current = level->next;
	traversal->entry = listed_entry(&traversal->listings, level->current);
	level->next = traversal->entry.next;
	traversal->path.len = level->path_len;
	if (traversal->path.len || *traversal->root)
		buffer_append_byte(&traversal->path, '/');
	buffer_append(&traversal->path, text_of(traversal->entry.name));
	buffer_string(&traversal->path);
	return TRAVERSAL_ENTRY;
}

const char *traversal_path(const struct traversal *traversal)
{
	return depth_of(traversal) && traversal->entry.name ? traversal->path.data : root_name(traversal);
}

bool traversal_is_inside(const struct traversal *traversal, const struct stat *directory)
{
	for (size_t depth = 0; depth < depth_of(traversal); depth++)
		if (is_level(level_at(traversal, depth), directory))
			return true;
	return false;
}

void traversal_release(struct traversal *traversal)
{
	move_to(traversal, -1);
	buffer_release(&traversal->levels);
	buffer_release(&traversal->listings);
	buffer_release(&traversal->path);
}
