/* A backup is a second name for the old file, or a copy where there can be no such link. */
#include <stdio.h>
#include <unistd.h>

#include "libbb/file.h"
#include "libbb/message.h"
#include "libbb/replace/steps.h"

void xmake_backup(const struct original *original, const char *backup)
{
	struct temp_file temp;
	struct stat existing;

	/* The name may be the file's own, or that of the file a symlink leads to. */
	if (!lstat(backup, &existing) && same_file(&existing, &original->status))
		return;
	if (!temp_link(&temp, backup, original->path)) {
		if (!temp_create(&temp, backup, false) || !copy_range(original->fd, 0, TO_THE_END, temp.fd))
			die_cannot("write", backup);
		xfinish_file(&temp, original, true);
	}
	if ((temp.fd >= 0 && close(temp.fd)) || rename(temp.path, backup))
		die_cannot("write", backup);
	/* rename leaves both names if they were already links to one file. */
	temp_forget(&temp, true);
	xsync_folder(backup);
}
