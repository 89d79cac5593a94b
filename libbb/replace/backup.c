/* A backup is a second name for the old file, or a copy where there can be no such link. */
#include <stdio.h>
#include <unistd.h>

#include "libbb/base/alloc.h"
#include "libbb/io/file.h"
#include "libbb/process/message.h"
#include "libbb/replace/steps.h"

const char *backup_name(const char *path, const char *suffix, bool is_literal)
{
	static struct buffer name;

	if (!suffix)
		return NULL;
	name.len = 0;
	if (is_literal || !find_in(suffix, '*'))
		buffer_append(&name, text_of(path));
	for (; *suffix; suffix++) {
		if (*suffix == '*' && !is_literal)
			buffer_append(&name, text_of(path));
		else
			buffer_append_byte(&name, *suffix);
	}
	return same_string(buffer_string(&name), path) ? NULL : name.data;
}

/* In a sticky directory, a link to another user's file can be made, but not renamed or removed. */
static bool could_remove_link(const char *backup, const struct original *original)
{
	char *path = path_beside(backup, ".");
	struct stat directory;

	if (stat(path, &directory))
		die_cannot_write(backup);
	release(path);
	return !(directory.st_mode & S_ISVTX) || original->status.st_uid == geteuid();
}

void xprepare_backup(struct backup *backup, const struct original *original, bool is_replaced)
{
	static struct buffer dropped;
	struct temp_file *temp = &backup->temp;
	struct stat existing;

	/* The name may be a link to the file already, or that of the file a symlink leads to. */
	backup->is_link = (!lstat(backup->path, &existing) && same_file(&existing, &original->status)) ||
	                  (is_replaced && could_remove_link(backup->path, original) &&
	                   temp_link(temp, backup->path, original->path));
	if (backup->is_link)
		return;
	if (!temp_create(temp, backup->path, false) || !copy_range(original->fd, 0, TO_THE_END, temp->fd))
		die_cannot_write(backup->path);
	xfinish_file(temp, original, &dropped, false);
	report_dropped(backup->path, &dropped);
}

void xcommit_backup(struct backup *backup)
{
	if (!backup->temp.path)
		return;
	xenter_directory(backup->path);
	if (rename(backup->temp.path, backup->path))
		die_cannot_write(backup->path);
	/* rename leaves both names if they were already links to one file. */
	temp_forget(&backup->temp, backup->is_link);
	xsync_new_name(backup->path);
}
