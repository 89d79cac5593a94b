/* Keeping the old text under another name, without the original's name ever being away. */
#ifndef LIBBB_REPLACE_BACKUP_H
#define LIBBB_REPLACE_BACKUP_H

#include "libbb/replace/original.h"
#include "libbb/replace/temp.h"

struct backup {
	const char *path; /* borrowed; NULL for no backup */
	struct temp_file temp;
	bool is_link; /* to the original, and so no copy of it */
};

/* While the original is open: put its text under a temporary name. A file that stays gets a copy. */
void xprepare_backup(struct backup *backup, const struct original *original, bool is_replaced);

/* Once it is closed: give that the backup's name. */
void xcommit_backup(struct backup *backup);

#endif
